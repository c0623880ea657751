"""Says of each entry of the source whether the deliveries hold it. In doubt, they do not."""

import re
import time
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from files2sip._packing.metadata import timestamp
from files2sip._reconciling.anchors import Anchor, prefix_of
from files2sip._reconciling.deliveries import Delivery, Holding
from files2sip._reconciling.overlaps import Overlaps
from files2sip._reconciling.saved_list import Row
from files2sip._reporting.ledger import folders_above
from files2sip._sources.inventory import File, Folder
from files2sip._sources.outcomes import DIFFERS, REDUCED, SAME
from files2sip._standard.findings import Finding, Severity, note
from files2sip._standard.names import SYSTEM_FILE
from files2sip._system.reading import Unreadable
from files2sip._wording.text import Text, visible

STATES = ("identical", "converted", "left-out", "changed", "missing")
IDENTICAL, CONVERTED, LEFT_OUT, CHANGED, MISSING = STATES
_FOREIGN = re.compile(r"(?:[^\x00-\x7f]|\?|\\x[0-9a-f]{2})+")
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_CLOCK_STEP = 2  # seconds; FAT rounds times to this
_NAMED_ENTRIES = 5


class Judgement(NamedTuple):
    """The state of one entry. `gap` says what the packages lack, or may lack, of an opened file."""

    state: str
    severity: Severity = "note"
    text: Text | None = None
    gap: Text | None = None

    def findings(self, label: str) -> Iterator[Finding]:
        if self.text:
            yield Finding(self.state, self.severity, visible(label), self.text)
        if self.gap:
            yield Finding(LEFT_OUT, "warning", visible(label), self.gap)


_HELD = Judgement(IDENTICAL)
_UNKNOWN = Judgement(MISSING, "error", Text("reconcile.missing"))
_NOT_ENTERED = Judgement(LEFT_OUT, "warning", Text("reconcile.system-folder"))
_NOT_FOLLOWED = Judgement(LEFT_OUT, "warning", Text("reconcile.special"))


def _rank(judgement: Judgement) -> tuple[int, bool]:
    return STATES.index(judgement.state), bool(judgement.gap)


@dataclass
class _Witness:
    """One delivery, asked about the entries below its anchor."""

    anchor: Anchor
    checksums: dict[str, dict[File, str]]

    def __post_init__(self) -> None:
        self.delivery: Delivery = self.anchor.delivery
        self.unasked = {
            label
            for label in (*self.delivery.holdings, *self.delivery.left_out)
            if label.startswith(self.anchor.start)
        }

    @cached_property
    def _respelled(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for label in sorted(self.unasked):
            if _FOREIGN.search(label):
                found.setdefault(_outline(label), []).append(label)
        return found

    @cached_property
    def _entries_left_out(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for label, row in self.delivery.left_out.items():
            for above in folders_above(label) if row.type != "folder" else ():
                if above in self.delivery.holdings:
                    found.setdefault(above, []).append(label[len(above) + 1 :])
        return found

    def on_file(self, file: File, label: str) -> Judgement | None:
        label = self.anchor.in_delivery(label)
        self.unasked.discard(label)
        return self._judge(file, label)

    def on_respelled(self, file: File, label: str) -> Judgement | None:
        """The build may have read the name in another code page, or Excel has lost its letters."""
        label = self.anchor.in_delivery(label)
        for other in self._respelled.get(_outline(label), ()):
            is_alike = _NOT_UTF8.search(file.path) or _composed(other) == _composed(label)
            if other in self.unasked and (is_alike or self._is_garbled(other)):
                judgement = self._judge(file, other)
                if judgement and judgement.severity != "error":
                    self.unasked.discard(other)
                    return judgement
        return self._by_its_kind(file, label)

    def _is_garbled(self, label: str) -> bool:
        return "?" in label and label not in self.delivery.holdings

    def on_other(self, label: str, kind: str) -> Judgement | None:
        row = self.delivery.left_out.get(self.anchor.in_delivery(label))
        if not row or row.type != kind:
            return None
        return _left_out(row) if kind == "folder" else _NOT_FOLLOWED

    def _by_its_kind(self, file: File, label: str) -> Judgement | None:
        """The file list cannot name the files of its own folder, nor caches that came later."""
        for row in filter(None, map(self.delivery.left_out.get, folders_above(label))):
            if row.reason == "output":
                return _left_out(row)
        if self.delivery.listed_at is not None and is_cache(file.name):
            text = Text("reconcile.left-out", detail=Text("omitted.system-file"))
            return Judgement(LEFT_OUT, "note", text)
        return None

    def _judge(self, file: File, label: str) -> Judgement | None:
        held = self.delivery.holdings.get(label, [])
        same = [h for h in held if self.checksums.get(h.algorithm, {}).get(file) == h.checksum]
        if any(holding.is_sound and not holding.derivation for holding in same):
            return _HELD
        if same and label not in self.delivery.incomplete:
            return self._derived(label, same)
        if (row := self.delivery.left_out.get(label)) and row.type == "file":
            if self._has_changed(file, row):
                return Judgement(CHANGED, "error", Text("reconcile.left-out-changed"))
            return _left_out(row)
        if not held or file.trouble:
            return None
        if label in self.delivery.incomplete:
            return Judgement(MISSING, "error", Text("reconcile.damaged"))
        return Judgement(CHANGED, "error", Text("reconcile.changed"))

    def _has_changed(self, file: File, row: Row) -> bool:
        if row.reason == "unreadable" or file.trouble or is_cache(file.name):
            return False
        if row.size.isdecimal() and row.size != str(file.size):
            return True
        seconds, listed = file.mtime_ns // 1_000_000_000, row.seconds
        if listed is None:  # earlier releases did not list the time
            return (self.delivery.listed_at or 0) + _CLOCK_STEP < seconds <= time.time()
        return abs(seconds - listed) > _CLOCK_STEP and timestamp(seconds) != row.modified

    def _derived(self, label: str, held: list[Holding]) -> Judgement:
        made = [holding.derivation for holding in held if holding.derivation]
        own, gap = [one for one in made if not one.container], self._gap(label)
        if len(own) < len(made) and self.delivery.absent_parts:
            return Judgement(MISSING, "error", Text("reconcile.spread"))
        converted = (one for one in made if one.comparison or not one.replacement)
        comparisons = {one.comparison for one in converted if one.checksum}
        said = []
        if own and own[0].replacement:
            said.append(Text("reconcile.replaced", name=own[0].replacement))
        if comparisons - {SAME}:
            worst = next((one for one in (DIFFERS, REDUCED) if one in comparisons), "unchecked")
            said.append(Text(f"reconcile.converted-{worst}"))
        elif label in self.delivery.reduced:
            said.append(Text("reconcile.opened-reduced"))
        else:
            text = said[0] if said else Text("reconcile.converted" if own else "reconcile.opened")
            return Judgement(CONVERTED, "note", text, gap)
        return Judgement(CONVERTED, "warning", Text.joined(said), gap)

    def _gap(self, label: str) -> Text | None:
        row, names = self.delivery.derived.get(label), self._entries_left_out.get(label, [])
        if names:
            more = [Text("list.more", count=len(names) - _NAMED_ENTRIES)]
            shown = names if len(names) <= _NAMED_ENTRIES else [*names[:_NAMED_ENTRIES], *more]
            return Text("reconcile.entries-left-out", names=shown)
        if row is None or row.entries_left_out not in ("", "0"):
            return Text("reconcile.entries-unknown")
        return None


def _left_out(row: Row) -> Judgement:
    severity: Severity = "note" if row.reason in ("system-file", "output") else "warning"
    return Judgement(LEFT_OUT, severity, Text("reconcile.left-out", detail=row.detail))


def is_special(text: Text | None) -> bool:
    """Whether it speaks of a link, a recycle bin or the like, which is never copied."""
    return bool(text and text.key in ("reconcile.system-folder", "reconcile.special"))


def is_cache(name: str) -> bool:
    """Such a file comes and changes whenever someone looks at its folder."""
    return bool(SYSTEM_FILE.match(name)) and not name.startswith("._")


def _composed(label: str) -> str:
    return unicodedata.normalize("NFC", label)


def _outline(label: str) -> str:
    return _FOREIGN.sub("?", _composed(label))


def _unreadable(trouble: Unreadable) -> Judgement:
    cause = trouble.why
    return Judgement(MISSING, "error", Text("reconcile.unreadable", cause=cause))


@dataclass
class Account:
    """The whole source, judged.

    `unheld` are the files that are not identical; `others` are links and unreadable folders.
    """

    identical: int = 0
    unheld: dict[File, Judgement] = field(default_factory=dict)
    others: list[tuple[str, Judgement]] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    @property
    def judged(self) -> list[tuple[str, Judgement]]:
        """All that is not identical, by its label."""
        return [*((file.label, j) for file, j in self.unheld.items()), *self.others]

    @property
    def counts(self) -> dict[str, int]:
        states = Counter(judgement.state for _, judgement in self.judged)
        return {state: states[state] for state in STATES} | {IDENTICAL: self.identical}

    def enter(self, file: File, judgement: Judgement) -> None:
        if judgement.state == IDENTICAL:
            self.identical += 1
        else:
            self.unheld[file] = judgement


def _weigh(said: list[tuple[Delivery, Judgement]], overlaps: Overlaps) -> Judgement:
    """The best that can be said whichever of the rivals the archive has."""
    if not overlaps.has_rivals:
        return min((judgement for _, judgement in said), key=_rank)
    said = sorted(said, key=lambda pair: _rank(pair[1]))
    best, (witness, hope) = dict(reversed(said)), said[0]
    lacking = _UNKNOWN
    if hope.state in (IDENTICAL, CONVERTED):
        lacking = Judgement(MISSING, "error", Text("reconcile.only-in", name=witness.shown))
    agreed = (
        max((best.get(one, lacking) for one in (own, *overlaps.peers.get(own, ()))), key=_rank)
        for own in best
        if own not in overlaps.superseded
    )
    return min(agreed, key=_rank, default=lacking)


def take_account(
    root: Folder, anchors: list[Anchor], overlaps: Overlaps, checksums: dict[str, dict[File, str]]
) -> Account:
    account, anchored = Account(), dict[str, list[_Witness]]()
    for anchor in anchors:
        anchored.setdefault(anchor.inside, []).append(_Witness(anchor, checksums))
    covering: dict[Folder | None, list[_Witness]] = {None: []}
    unknown: list[tuple[File, str]] = []
    for folder in root.walk():
        prefix = prefix_of(folder)
        witnesses = covering[folder] = covering[folder.parent] + anchored.get(prefix, [])
        for file in folder.files:
            label = prefix + visible(file.name)
            if said := [(w.delivery, j) for w in witnesses if (j := w.on_file(file, label))]:
                account.enter(file, _weigh(said, overlaps))
            else:
                unknown.append((file, label))
        account.others += _others(folder, witnesses)
    for file, label in unknown:
        witnesses = covering[file.folder]
        said = [(w.delivery, j) for w in witnesses if (j := w.on_respelled(file, label))]
        otherwise = _unreadable(file.trouble) if file.trouble else _UNKNOWN
        account.enter(file, _weigh(said, overlaps) if said else otherwise)
    for witness in (witness for some in anchored.values() for witness in some):
        if gone := sorted(witness.unasked & witness.delivery.holdings.keys()):
            values = {"count": len(gone), "example": gone[0]}
            account.findings.append(
                note("reconcile", witness.delivery.name, "reconcile.gone", **values)
            )
    return account


def _others(folder: Folder, witnesses: list[_Witness]) -> Iterator[tuple[str, Judgement]]:
    entries = [
        (folder.label_of(name), kind, _NOT_ENTERED if kind == "system-folder" else _UNKNOWN)
        for name, kind in folder.others
        if kind  # a package inside the source has none
    ]
    if folder.trouble:
        entries.append((folder.label, "folder", _unreadable(folder.trouble)))
    for label, kind, otherwise in entries:
        said = (witness.on_other(visible(label), kind) for witness in witnesses)
        yield label, next(filter(None, said), otherwise)
