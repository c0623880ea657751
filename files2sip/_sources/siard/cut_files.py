"""Files that are cut into `_part001`, `_part002`, …, possibly over several `seg_N` folders."""

import io
import os
import re
from bisect import bisect_right
from contextlib import suppress
from itertools import accumulate, count
from typing import IO, Any

from files2sip._standard.findings import Unfit
from files2sip._system.files import below
from files2sip._system.reading import CHUNK, open_source

_PART = re.compile(r"(.+)_part([0-9]{3,9})", re.IGNORECASE | re.DOTALL)
_SEGMENT = re.compile(r"(.*/|)([^/]*seg_)[0-9]+(/.*)", re.DOTALL)


def whole_name(name: str) -> str:
    """The name without the number of its part."""
    return found[1] if (found := _PART.fullmatch(name)) else name


def part_name(name: str, number: int) -> str:
    return f"{whole_name(name).rpartition('/')[2]}_part{number:03}"


def family(path: str) -> str:
    """Equal for the paths of all parts of one file."""
    return _SEGMENT.sub(r"\1\2\3", whole_name(path))


class PartFinder:
    """Paths have `/` and start at `base`. A folder is listed once, however often it is asked."""

    def __init__(self, base: str) -> None:
        self._base = base
        self._indexes: dict[str, dict[str, dict[int, str]]] = {}

    def of(self, path: str) -> list[str]:
        """The parts in their order, if there are any. Raises Unfit if they have a gap."""
        folder = path[: path.rfind("/") + 1]
        if (key := family(folder)) not in self._indexes:
            self._indexes[key] = self._index(folder)
        numbered = self._indexes[key].get(whole_name(path[len(folder) :]), {})
        gap = next(number for number in count(1) if number not in numbered)
        if gap < max(numbered, default=0):
            raise Unfit("siard.part-missing", name=part_name(path, gap))
        return [numbered[number] for number in sorted(numbered)]

    def _index(self, folder: str) -> dict[str, dict[int, str]]:
        folders = [folder]
        if segment := _SEGMENT.fullmatch(folder):
            above, stem, rest = segment.groups()
            siblings = (n for n in self._names(above) if re.fullmatch(rf"{re.escape(stem)}\d+", n))
            folders += [above + name + rest for name in siblings]
        index: dict[str, dict[int, str]] = {}
        for home in dict.fromkeys(folders):
            for part in filter(None, map(_PART.fullmatch, self._names(home))):
                index.setdefault(part[1], {}).setdefault(int(part[2]), home + part[0])
        return index

    def _names(self, folder: str) -> list[str]:
        with suppress(FileNotFoundError, NotADirectoryError):
            return sorted(os.listdir(below(self._base, folder)))
        return []


class _Joined(io.RawIOBase):
    """Reads across the parts, with one of them open at a time."""

    def __init__(self, paths: list[str]) -> None:
        self._file: io.FileIO | None = None
        self._paths, self._open, self._at = paths, -1, 0
        self._starts = [0, *accumulate(map(os.path.getsize, paths))]

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = 0) -> int:
        self._at = max(0, offset + (0, self._at, self._starts[-1])[whence])
        return self._at

    def readinto(self, buffer: Any) -> int:
        number = bisect_right(self._starts, self._at) - 1
        if number == len(self._paths):
            return 0
        if self._file is None or number != self._open:
            self._release()
            self._file, self._open = io.FileIO(open_source(self._paths[number])), number
        self._file.seek(self._at - self._starts[number])
        read = self._file.readinto(buffer) or 0
        self._at += read
        return read

    def _release(self) -> None:
        if self._file:
            self._file.close()

    def close(self) -> None:
        self._release()
        super().close()


def open_joined(paths: list[str]) -> IO[bytes]:
    """The files as one seekable stream."""
    if len(paths) == 1:
        return open(open_source(paths[0]), "rb")
    return io.BufferedReader(_Joined(paths), CHUNK)
