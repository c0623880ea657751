"""Has veraPDF judge the files that declare PDF/A, where it is installed."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from files2sip._formats.pronom import PDF_A
from files2sip._programs import verapdf
from files2sip._programs.running import missing_of
from files2sip._standard.facts import Facts
from files2sip._standard.findings import Finding, note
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


def note_validity(files: Iterable[PackageFile]) -> Iterator[Finding]:
    known = (file.facts for file in files if file.facts)
    validators = Counter(f.validator for f in known if f.puid in PDF_A and not f.flaw)
    for validator, count in validators.items():
        if validator:
            yield note("pdf-a", "", "pdf-a.valid", count=count, validator=validator)
        else:
            yield note("pdf-a", "", "pdf-a.declared", count=count)
