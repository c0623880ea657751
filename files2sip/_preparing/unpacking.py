"""Receives the entries of a container or a mail, within limits and under harmless names."""

import hashlib
import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import NamedTuple

from files2sip._formats.examine import extension_of
from files2sip._standard.findings import Unfit
from files2sip._standard.names import fold, split_extension
from files2sip._system.files import machine_error
from files2sip._system.reading import Stamp, stamp_of
from files2sip._wording.text import Text, byte_size

MAX_NESTING = 10
MAX_ENTRIES = 250_000
MAX_LEVELS = 64  # of folders, counted from the outermost container
FREE_BYTES, GROWTH = 250_000_000, 200
_NAME_LENGTH = 500
_DRIVE = re.compile(r"[A-Za-z]:")


class Allowance(NamedTuple):
    """What is left of the limits for one file of the source, with all that is nested in it."""

    entries: int
    size: int
    levels: int = MAX_LEVELS


def allowance_for(packed: int) -> Allowance:
    return Allowance(MAX_ENTRIES, FREE_BYTES + GROWTH * packed)


def too_much(left: Allowance) -> Text | None:
    if left.entries < 0:
        return Text("open.too-many", limit=MAX_ENTRIES)
    if left.size < 0:
        return Text("open.too-large", free=byte_size(FREE_BYTES), growth=GROWTH)
    return None


class Entry(NamedTuple):
    """`kind` is file, folder, link or special; only a file is stored."""

    parts: list[str]
    kind: str
    path: str = ""
    stamp: Stamp = (0, 0, 0)
    checksum: str = ""


class Entries:
    """A name is a path with `/` or `\\`, or a list of names that are taken as they are.

    No name reaches the file system: entries are stored under numbers.
    """

    def __init__(self, folder: str, allowance: Allowance, modified_ns: int) -> None:
        self._folder, self._allowance, self._modified_ns = folder, allowance, modified_ns
        self._size = 0
        self.listed: list[Entry] = []
        self.losses: list[Text] = []
        """What opening drops or changes; each becomes a warning."""

    def expect(self, count: int, size: int) -> None:
        """Refuse at once what a table of contents shows to be past the limits."""
        if text := too_much(
            Allowance(self._allowance.entries - count, self._allowance.size - size)
        ):
            raise Unfit(text.key, **text.values)

    def file(
        self,
        name: str | Sequence[str],
        data: bytes | Iterable[bytes],
        modified: float | None = None,
    ) -> None:
        with self.receiving(name, modified) as take:
            for chunk in [data] if isinstance(data, bytes) else data:
                take(chunk)

    @contextmanager
    def receiving(
        self, name: str | Sequence[str], modified: float | None = None
    ) -> Iterator[Callable[[bytes], None]]:
        """`modified` is in seconds since 1970; without it, the entry has its container's time."""
        parts, digest = self._parts(name), hashlib.sha256()
        path = os.path.join(self._folder, f"{len(self.listed)}{plain_ending(parts[-1])}")
        self._write(path, b"", "wb")

        def take(chunk: bytes) -> None:
            self._size += len(chunk)
            self.expect(0, self._size)
            digest.update(chunk)
            self._write(path, chunk, "ab")

        yield take
        for moment in (self._modified_ns, None if modified is None else int(modified) * 10**9):
            with suppress(OverflowError, OSError):  # a time that the file system cannot hold
                if moment is not None:
                    os.utime(path, ns=(moment, moment))
        self.listed.append(Entry(parts, "file", path, stamp_of(os.stat(path)), digest.hexdigest()))

    def other(self, name: str | Sequence[str], kind: str) -> None:
        """A folder, or a link or special file, which is listed and never created."""
        if kind != "folder" or not isinstance(name, str) or name.strip("./\\"):
            self.listed.append(Entry(self._parts(name), kind))

    def _write(self, path: str, chunk: bytes, mode: str) -> None:
        try:
            with open(path, mode) as file:
                file.write(chunk)
        except OSError as fault:
            raise machine_error(fault, self._folder) from None

    def _parts(self, name: str | Sequence[str]) -> list[str]:
        self.expect(len(self.listed) + 1, 0)
        if isinstance(name, str):
            given = [part for part in re.split(r"[/\\]", name) if part not in ("", ".")]
            parts = [p for n, p in enumerate(given) if p != ".." and (n or not _DRIVE.fullmatch(p))]
            if parts != given:
                self.losses.append(Text("open.outside", name=name))
        else:
            parts = [re.sub(r"[/\\]", "_", part) for part in name]
        if len(parts) > self._allowance.levels:
            raise Unfit("open.too-many-levels", limit=MAX_LEVELS)
        return [_shortened(part) if part.strip(".") else "_" for part in parts] or ["_"]

    def with_unique_names(self) -> list[Entry]:
        """A container may hold one name twice; the later entry gets a number."""
        taken = {
            fold("/".join(entry.parts[:end]))
            for entry in self.listed
            for end in range(1, len(entry.parts) + (entry.kind == "folder"))
        }
        counters: dict[str, int] = {}
        for entry in (entry for entry in self.listed if entry.kind != "folder"):
            wish, (stem, extension) = fold("/".join(entry.parts)), split_extension(entry.parts[-1])
            while (path := fold("/".join(entry.parts))) in taken:
                counters[wish] = counters.get(wish, 1) + 1
                entry.parts[-1] = f"{stem} ({counters[wish]}){extension}"
            taken.add(path)
        return self.listed


def plain_ending(name: str) -> str:
    """The extension with its dot, if any program can take it in a path."""
    extension = extension_of(name)
    return f".{extension}" if extension and extension.isascii() else ""


def _shortened(name: str) -> str:
    stem, extension = split_extension(name)
    return stem[:_NAME_LENGTH] + extension
