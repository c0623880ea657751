"""What the report and the receipt say of left-out and converted files."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from files2sip._planning.item import Item
from files2sip._planning.plan import Omission
from files2sip._reporting.ledger import folders_above
from files2sip._sources.inventory import Converted, File, Replaced
from files2sip._sources.outcomes import DIFFERS, REDUCED, SAME, UNCHECKED
from files2sip._wording.text import Text, visible

_WITH_CAUSES = ("unreadable", "encrypted", "unaccepted", "duplicate")
_OUTCOMES = (DIFFERS, REDUCED, UNCHECKED, "planned", "replaced", SAME, "opened")


@dataclass(slots=True)
class Line:
    """A folder stands for all that is left out below it for the same reason."""

    path: str
    cause: str
    files: int = 0
    size: int = 0


@dataclass
class Heading:
    """One reason for leaving out, with its lines by path."""

    heading: str
    entries: dict[str, Line] = field(default_factory=dict)

    @property
    def files(self) -> int:
        return sum(entry.files for entry in self.entries.values())

    @property
    def size(self) -> int:
        return sum(entry.size for entry in self.entries.values())


def by_reason(omissions: Iterable[Omission], language: str) -> list[Heading]:
    """The largest first. System files of one name share a line."""
    reasons: dict[str, Heading] = {}
    for one in sorted(omissions, key=lambda omission: omission.path):
        heading, cause = one.detail.render(language), ""
        if one.reason in _WITH_CAUSES:
            heading, cause = Text(f"reason.{one.reason}").render(language), heading
        entries = reasons.setdefault(heading, Heading(heading[:1].upper() + heading[1:])).entries
        above = next((path for path in folders_above(one.path) if f"{path}/" in entries), None)
        path = f"{above or one.path}/" if above or one.kind == "folder" else one.path
        if one.reason == "system-file":
            name = one.path.rpartition("/")[2]
            path = f"{name[:2]}…" if name.startswith(("._", "~$")) else name
        entry = entries.setdefault(path, Line(path, cause))
        entry.files += one.kind == "file"
        entry.size += one.size or 0
    return sorted(reasons.values(), key=lambda reason: -reason.size)


class Change(NamedTuple):
    """A file that the package holds in another form. `outcome` is its comparison, if it has one."""

    source: str
    format: str
    results: str
    target: str
    outcome: str
    program: str


def changes(items: Iterable[Item], opened: Iterable[File], language: str) -> list[Change]:
    """Those that need a look come first."""
    results: dict[File, list[str]] = {file: [] for file in opened}
    for item in items:
        if item.source.outcome and isinstance(item.source.outcome, Converted | Replaced):
            names = results.setdefault(item.source, [])
            names += [item.name] * (item.payload is not item.source)
    found = (_change(file, names, language) for file, names in results.items())
    return sorted(found, key=lambda change: _OUTCOMES.index(change.outcome))


def _change(file: File, names: list[str], language: str) -> Change:
    facts, made = file.basis.facts, file.converted.made if file.converted else None
    target, outcome = "", "opened" if made else "replaced"
    if made and made.outputs:
        target, outcome = made.target.render(language), made.comparison or "planned"
    source, program = visible(file.label), made.program if made else ""
    return Change(source, facts.format if facts else "", ", ".join(names), target, outcome, program)


def by_outcome(found: list[Change]) -> Iterator[tuple[str, int, list[tuple[str, int]]]]:
    """Each outcome with its count, and the counts of its pairs of formats."""
    for outcome in dict.fromkeys(change.outcome for change in found):
        pairs = Counter(
            " → ".join(filter(None, (c.format, c.target))) for c in found if c.outcome == outcome
        )
        yield outcome, pairs.total(), pairs.most_common()
