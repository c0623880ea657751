"""Has veraPDF judge the files that declare PDF/A, where it is installed."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from files2sip._formats.pronom import PDF_A
from files2sip._programs import verapdf
from files2sip._programs.running import missing_of
from files2sip._standard.facts import Facts
from files2sip._standard.findings import Finding, note, warning
from files2sip._standard.model import PackageFile
from files2sip._system.pool import Pool
from files2sip._system.stored import Address

T = TypeVar("T")
_WEIGHT = 100_000  # small, since each batch starts Java anew


def awaits_verdict(facts: Facts | None) -> bool:
    return bool(facts and facts.puid in PDF_A and not (facts.validator or facts.flaw))


def validated(files: Sequence[tuple[T, Address, Facts]], pool: Pool) -> Iterator[tuple[T, Facts]]:
    """The owners of the files that got a verdict, each with its new facts."""
    if not files or pool.submit(missing_of, None, [verapdf.VERAPDF]).result() != [None]:
        return
    pool.progress.start("validate", _WEIGHT * len(files))
    work = ((file, file[1], _WEIGHT) for file in files)
    count = max(len(files), 20 * pool.jobs)
    for batch, verdicts in pool.map(verapdf.validate, None, work, count, verapdf.BATCH):
        for (owner, _, facts), verdict in zip(batch, verdicts, strict=True):
            if isinstance(verdict, verapdf.Verdict) and verdict.fault:
                yield owner, facts._replace(flaw="pdf-a", flaw_detail=verdict.fault)
            elif isinstance(verdict, verapdf.Verdict):
                yield owner, facts._replace(validator=verdict.validator)


def note_validity(
    files: Iterable[PackageFile], is_from_source: Callable[[Any], bool] = lambda _: False
) -> Iterator[Finding]:
    """A source's claim to be PDF/A is often false, so taking it on trust is a warning."""
    validators, on_trust = Counter[str](), 0
    for file in files:
        if (facts := file.facts) and facts.puid in PDF_A and not facts.flaw:
            if not facts.validator and is_from_source(file):
                on_trust += 1
            else:
                validators[facts.validator] += 1
    if on_trust:
        yield warning("pdf-a", "", "pdf-a.unvalidated", count=on_trust)
    for validator, count in validators.items():
        if validator:
            yield note("pdf-a", "", "pdf-a.valid", count=count, validator=validator)
        else:
            yield note("pdf-a", "", "pdf-a.declared", count=count)
