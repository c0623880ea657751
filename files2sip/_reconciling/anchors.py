"""Finds the folder of the source that a delivery was made from.

It is the source itself, under whatever name it has now; one of its folders, after a batch; or a
folder above it. A delivery vouches for one folder only, even if another has the same files.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from files2sip._reconciling.deliveries import Delivery
from files2sip._sources.inventory import File, Folder
from files2sip._wording.text import visible

_SAMPLE = 2000  # paths of a delivery that are looked up under each candidate
_FIRST_NAMES = 5  # of its top entries, whose folders are candidates


class Anchor(NamedTuple):
    """What the source has below `inside`, the delivery has below `start`. Both are prefixes."""

    delivery: Delivery
    inside: str
    start: str

    def in_delivery(self, label: str) -> str:
        return self.start + label[len(self.inside) :]

    def in_source(self, label: str) -> str | None:
        return self.inside + label[len(self.start) :] if label.startswith(self.start) else None


def prefix_of(folder: Folder) -> str:
    return visible(folder.label_of(""))


@dataclass
class Anchoring:
    """Finds the anchors in one source. `checksums` has those of its files for each algorithm."""

    source: Path
    root: Folder
    checksums: dict[str, dict[File, str]]
    _taken: set[str] = field(default_factory=set)

    @cached_property
    def _files(self) -> dict[str, File]:
        return {visible(file.label): file for folder in self.root.walk() for file in folder.files}

    @cached_property
    def _parents(self) -> dict[str, list[Folder]]:
        """For each name, the folders that have a file or folder of it."""
        parents: dict[str, list[Folder]] = {}
        for folder in self.root.walk():
            for name in [file.name for file in folder.files] + [f.name for f in folder.folders]:
                parents.setdefault(visible(name), []).append(folder)
        return parents

    @cached_property
    def _named(self) -> dict[str, list[Folder]]:
        named: dict[str, list[Folder]] = {}
        for folder in self.root.walk():
            named.setdefault(visible(folder.name), []).append(folder)
        return named

    def find(self, delivery: Delivery, start: str) -> Anchor | None:
        """`start` is one of the delivery's tops."""
        labels = [label for label in delivery.holdings if label.startswith(start)]
        sample = labels[:: len(labels) // _SAMPLE + 1]
        ranked = (
            ((self._score(anchor, sample), is_named, anchor.inside not in self._taken), anchor)
            for anchor, is_named in self._candidates(delivery, start, sample)
        )
        (score, is_named, _), best = max(ranked, key=lambda pair: pair[0])
        if not score and not is_named:
            return None
        self._taken.add(best.inside)
        return best

    def _candidates(
        self, delivery: Delivery, start: str, sample: list[str]
    ) -> Iterator[tuple[Anchor, bool]]:
        """Each with whether the delivery names that folder, as its top or as left out."""
        top = delivery.tops[start]
        yield from ((Anchor(delivery, prefix_of(f), start), True) for f in self._named.get(top, ()))
        yield Anchor(delivery, "", start), False
        names = [visible(name) for name in self.source.parts]
        for depth, name in enumerate(names[:-1], 1):
            if top in (name, ""):
                below = start + "/".join(names[depth:])
                yield Anchor(delivery, "", f"{below}/"), below in delivery.left_out
        if not top:  # a GEVER package or a single file does not name its source folder
            firsts = dict.fromkeys(label[len(start) :].partition("/")[0] for label in sample)
            found = (self._parents.get(name, ()) for name in islice(firsts, _FIRST_NAMES))
            for folder in dict.fromkeys(folder for folders in found for folder in folders):
                yield Anchor(delivery, prefix_of(folder), start), False

    def _score(self, anchor: Anchor, sample: list[str]) -> int:
        """A point for each path that is there, and one more for the same content."""
        score = 0
        for label in sample:
            if file := self._files.get(anchor.in_source(label) or ""):
                held = anchor.delivery.holdings[label][0]
                score += 1 + (self.checksums.get(held.algorithm, {}).get(file) == held.checksum)
        return score
