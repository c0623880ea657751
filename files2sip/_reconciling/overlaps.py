"""Tells deliveries that complement each other from rivals, of which the archive gets only one.

Rivals come from building again without removing the earlier package. Nothing records which of them
was delivered, so one counts on its own only if it is plainly the later.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations

from files2sip._reconciling.anchors import Anchor
from files2sip._reconciling.deliveries import Delivery
from files2sip._reconciling.saved_list import Row
from files2sip._reporting.ledger import folders_above
from files2sip._standard.findings import Finding, note, warning
from files2sip._standard.limits import DOCUMENTATION

_RULE = "overlap"


@dataclass
class _Extent:
    """A delivery under paths that compare with those of others. Its top folder is `base`."""

    delivery: Delivery
    start: str
    base: str

    def _path(self, label: str) -> str:
        return self.base + label[len(self.start) :]

    @cached_property
    def held(self) -> dict[str, str]:
        """With the checksum of each source file."""
        holdings = self.delivery.holdings.items()
        return {self._path(k): held[0].checksum for k, held in holdings if k.startswith(self.start)}

    @cached_property
    def left_out(self) -> dict[str, Row]:
        rows = self.delivery.left_out.items()
        return {self._path(label): row for label, row in rows if label.startswith(self.start)}

    def leaves_to(self, other: "_Extent") -> set[str]:
        """The files that it leaves out and the other holds."""
        paths = self.left_out.keys() & other.held.keys()
        return {path for path in paths if self.left_out[path].reason != "unreferenced"}

    def forks(self, other: "_Extent") -> set[str]:
        """The folders above those that a rule leaves to the other."""
        folders = {above for path in self.leaves_to(other) for above in folders_above(path)}
        skipped = (f for f in folders & self.left_out.keys() if self.left_out[f].reason == "rule")
        return {above for folder in skipped for above in folders_above(folder)}


def _extents(anchors: list[Anchor], source: str) -> Iterator[_Extent]:
    """Several databases may well have the same documentation."""
    for delivery, inside, start in anchors:
        top = next(top for top in delivery.tops if start.startswith(top))
        if top != f"{DOCUMENTATION}/":
            yield _Extent(delivery, top, (source + inside).removesuffix(start[len(top) :]))


def _divide_the_source(one: _Extent, other: _Extent) -> bool:
    """Each leaves something to the other, and both hold at most the loose files above that."""
    homes = {path.rpartition("/")[0] for path in one.held.keys() & other.held.keys()}
    is_mutual = bool(one.leaves_to(other) and other.leaves_to(one))
    return is_mutual and homes <= one.forks(other) & other.forks(one)


def _are_rivals(one: _Extent, other: _Extent) -> bool:
    """Under different names it takes more, since the folders of a batch can have files alike."""
    shared = one.held.keys() & other.held.keys()
    disagree = bool(one.leaves_to(other) or other.leaves_to(one))
    if one.delivery.identity == other.delivery.identity:
        return bool(shared) or disagree
    if one.delivery.algorithms == other.delivery.algorithms:
        shared = {path for path in shared if one.held[path] == other.held[path]}
    is_most = 2 * len(shared) > min(len(one.held), len(other.held))
    return bool(shared) and (is_most or disagree or one.base != other.base)


def _is_later(one: Delivery, other: Delivery) -> bool:
    """The date can be set at will, and copying changes the time, so neither decides alone."""
    if not (one.day and other.day) or one.built_at < other.built_at:
        return False
    return (one.day, not one.absent_parts) > (other.day, not other.absent_parts)


@dataclass
class Overlaps:
    """`superseded` deliveries do not count. One with `peers` counts as far as they all agree."""

    superseded: set[Delivery] = field(default_factory=set)
    peers: dict[Delivery, list[Delivery]] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)

    @property
    def has_rivals(self) -> bool:
        return bool(self.superseded or self.peers)


def find_overlaps(anchors: list[Anchor], source: str) -> Overlaps:
    """`source` is the whole path of the source folder, as a prefix."""
    rivals: list[tuple[Delivery, Delivery]] = []
    partners: list[tuple[Delivery, Delivery, bool]] = []
    for one, other in combinations(_extents(anchors, source), 2):
        if not (one.base.startswith(other.base) or other.base.startswith(one.base)):
            continue
        divide = _divide_the_source(one, other)
        for a, b in ((one, other), (other, one)):
            if not divide and _are_rivals(a, b):
                rivals.append((a.delivery, b.delivery))
            elif b.leaves_to(a):
                partners.append((a.delivery, b.delivery, divide))

    successors = {old: new for old, new in rivals if _is_later(new, old)}
    found = Overlaps(set(successors))
    for old, new in successors.items():
        found.findings.append(warning(_RULE, old.shown, "reconcile.superseded", other=new.shown))
    for own, peer in rivals:
        if found.superseded.isdisjoint((own, peer)):
            found.peers.setdefault(own, []).append(peer)
    for own, peers in found.peers.items():
        names = [peer.shown for peer in peers]
        found.findings.append(warning(_RULE, own.shown, "reconcile.rivals", others=names))
    needed = {a: (b, divide) for a, b, divide in partners if found.superseded.isdisjoint((a, b))}
    for own, (partner, divide) in needed.items():
        say = note if divide else warning
        found.findings.append(say(_RULE, own.shown, "reconcile.complements", other=partner.shown))
    return found
