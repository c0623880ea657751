"""Shares out the names within one folder. Files that have one stem go on having one."""

import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from files2sip._standard.model import PackageFile, PackageFolder
from files2sip._standard.names import RESERVED, fold, reshape, split_extension

Entry: TypeAlias = PackageFile | PackageFolder
_INNER_EXTENSION = re.compile(r"(?<=.)\.[A-Za-z][A-Za-z0-9]{1,4}\Z", re.DOTALL)
_ALWAYS_INNER = (".tar", ".shp", ".aux")
_LONGEST_TAIL, _SHORTEST_STEM = 24, 4


class NameClaim(NamedTuple):
    """The name that an entry would like, and the most characters that it may have."""

    entry: Entry
    wish: str
    limit: int


@dataclass
class _Family:
    """Claims with the ending that each keeps, such as `.shp.xml`."""

    members: list[tuple[NameClaim, str]]

    @property
    def room(self) -> int:
        return min(claim.limit - len(tail) for claim, tail in self.members)

    def names(self, suffix: str = "", room: int | None = None) -> list[str]:
        if len(self.members) == 1 and (self.members[0][1].count(".") < 2):
            (entry, wish, limit), tail = self.members[0]
            limit = limit if room is None else min(limit, room + len(tail))
            if not suffix and len(wish) <= limit:
                return [wish]
            return [reshape(wish, limit, suffix, is_file=isinstance(entry, PackageFile))]
        length = min(self.room, room or self.room) - len(suffix)
        return [c.wish.removesuffix(tail)[:length] + suffix + tail for c, tail in self.members]

    def stem(self, names: list[str]) -> str:
        return names[0].removesuffix(self.members[0][1]).lower()


def split_stems(names: Iterable[str]) -> list[tuple[str, str]]:
    """Each name's stem and ending. `x.shp.xml` has the stem `x`, like `x.shp` beside it."""
    plain = [split_extension(name) for name in names]
    stems = {fold(stem) for stem, _ in plain}
    return [_widened(stem, tail, stems) if "." in stem else (stem, tail) for stem, tail in plain]


def _widened(stem: str, tail: str, stems: set[str]) -> tuple[str, str]:
    best = stem, tail
    while tail and (inner := _INNER_EXTENSION.search(stem)) and len(tail) < _LONGEST_TAIL - 6:
        stem, tail = stem[: inner.start()], inner[0] + tail
        if fold(stem) in stems or inner[0].lower() in _ALWAYS_INNER or tail.endswith(".txt"):
            best = stem, tail
    return best


def share_names(
    claims: Sequence[NameClaim],
    alone: Collection[Entry] = (),
    precedence: Callable[[list[NameClaim]], bool] = lambda _: False,
) -> list[Entry]:
    """Give each entry its wish, cut to its limit. Returns those that got a suffix.

    An entry's present name tells what belongs together, unless it is to stand `alone`. Earlier
    claims win, except that a family for which `precedence` is true comes after the others.
    """
    families = sorted(_families(claims, alone), key=lambda f: precedence([c for c, _ in f.members]))
    taken, stems = {RESERVED.lower()}, dict[str, bool]()

    def take(family: _Family, names: list[str]) -> bool:
        stem, is_set = family.stem(names), len(family.members) > 1
        is_file = isinstance(family.members[0][0].entry, PackageFile)
        # No file may join a set by being renamed, and no set a file.
        is_new = any(c.entry.name != n for (c, _), n in zip(family.members, names, strict=True))
        if is_file and is_new and stem in stems and (is_set or stems[stem]):
            return False
        if any(name.lower() in taken for name in names):
            return False
        for (claim, _), name in zip(family.members, names, strict=True):
            claim.entry.name = name
            taken.add(name.lower())
        if is_file:
            stems[stem] = is_set or stems.get(stem, False)
        return True

    losers = [family for family in families if not take(family, family.names())]
    counters: dict[str, int] = {}
    for family in losers:
        # Names that are cut to one stem share a counter, or each would count from one again.
        key = family.names("_000000", len(family.stem(family.names())) + 7)[0].lower()
        counters[key] = counters.get(key, 0) + 1
        while not take(family, family.names(f"_{counters[key]}")):
            counters[key] += 1
    return [claim.entry for family in losers for claim, _ in family.members]


def _families(claims: Sequence[NameClaim], alone: Collection[Entry]) -> list[_Family]:
    files = [c.entry for c in claims if isinstance(c.entry, PackageFile) and c.entry not in alone]
    parts = dict(zip(files, split_stems(file.name for file in files), strict=True))
    exact: dict[object, _Family] = {}
    for claim in claims:
        stem, tail = parts.get(claim.entry, ("", ""))  # type: ignore[arg-type]
        fits = tail and claim.wish.endswith(tail) and claim.limit - len(tail) > 2 * _SHORTEST_STEM
        family = exact.get(stem) if fits else None
        if family and all(tail.lower() != other.lower() for _, other in family.members):
            family.members.append((claim, tail))
        elif fits:
            exact[claim.entry if family else stem] = _Family([(claim, tail)])
        else:
            tail = split_extension(claim.wish)[1] if isinstance(claim.entry, PackageFile) else ""
            exact[claim.entry] = _Family([(claim, tail)])
    return _across_case(exact)


def _across_case(exact: dict[object, _Family]) -> list[_Family]:
    """`PLAN.SHP` and `Plan.dbf` belong together on Windows, unless their endings clash."""
    merged: dict[object, _Family] = {}
    for key, family in exact.items():
        first = merged.setdefault(fold(key) if isinstance(key, str) else key, family)
        if first is family:
            continue
        tails = {tail.lower() for _, tail in first.members}
        if any(tail.lower() in tails for _, tail in family.members):
            merged[key, None] = family
        else:
            first.members += family.members
    return list(merged.values())
