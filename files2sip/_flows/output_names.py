"""The names that a build takes in the output folder, and what already lies there under them."""

import os
import re
from collections.abc import Iterator
from pathlib import Path

from files2sip._flows import batch_records
from files2sip._flows.sealing import REPORT
from files2sip._mapping.mapping import Mapping
from files2sip._planning.plan import Plan
from files2sip._standard.findings import Error, Finding, error, note, warning
from files2sip._system.files import lies_in, remove

_REFUSED = ".refused.html"


def _packages(mapping: Mapping, name: str) -> list[Path]:
    """A folder and a ZIP of one name would share their report, so either takes the name."""
    return [mapping.output / name, mapping.output / f"{name}.zip"]


def _is_taken(mapping: Mapping, name: str) -> bool:
    return any(map(os.path.lexists, _packages(mapping, name)))


def claim(mapping: Mapping, name: str, *, force: bool, is_batch: bool) -> None:
    """Refuse a name that is taken, or whose package holds something that the build reads."""
    sheet = mapping.sheet.file if mapping.sheet else None
    inputs = [mapping.source, mapping.documentation, sheet, *mapping.inputs]
    for path in _packages(mapping, name):
        if os.path.lexists(path) and not force:
            known = is_batch and (mapping.output / batch_records.record_name(mapping)).exists()
            raise Error(error("exists", str(path), "batch.changed" if known else "build.exists"))
        if any(lies_in(own, path) for own in inputs if own):
            raise Error(error("exists", str(path), "build.holds-source"))


def leftovers(plan: Plan) -> Iterator[Finding]:
    """Packages of this source that are not replaced: a part too many, or one of another day."""
    mapping = plan.mapping
    own = {part.name + mapping.suffix for part in plan.parts}
    parts = r"(_\d{2,4})?" if mapping.package.split else ""
    namesake = re.compile(rf"(SIP_\d{{8}}_{re.escape(mapping.identity)}){parts}(\.zip)?")
    for name in sorted(set(os.listdir(mapping.output)) - own):
        if found := namesake.fullmatch(name):
            if found[1] == plan.whole.name:
                yield warning("exists", str(mapping.output / name), "build.leftover")
            else:  # it may be an earlier delivery, which --strict must not refuse
                yield note("exists", str(mapping.output / name), "build.other-day")


def report_of_refusal(plan: Plan) -> Path:
    """The report of an existing package is its receipt, and stays."""
    name = plan.whole.name
    return plan.mapping.output / (name + (_REFUSED if _is_taken(plan.mapping, name) else REPORT))


def remove_refusals(plan: Plan) -> None:
    """After a build has succeeded."""
    for path in {report_of_refusal(plan), plan.mapping.output / (plan.whole.name + _REFUSED)}:
        remove(str(path))
