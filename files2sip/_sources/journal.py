"""What an interrupted build had finished, so that the next one need not repeat it."""

import hashlib
import json
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

from files2sip._sources.inventory import File
from files2sip._system.reading import Stamp


def key_of(path: str, stamp: Stamp) -> str:
    """Short, and the same only for the same state of the same file."""
    state = f"{path}|{stamp[0]}|{stamp[1]}|{stamp[2]}"
    return hashlib.blake2b(state.encode(errors="surrogatepass"), digest_size=12).hexdigest()


def file_key(file: File) -> str:
    return key_of(file.path, file.stamp)


class Journal:
    """Values for files in a given state, one JSON line for each batch. Without a path, a no-op.

    An entry is a claim, not a proof: a copy is hashed again before it is trusted.
    """

    def __init__(
        self, path: str | None, decode: Callable[[Any], Any] = lambda value: value
    ) -> None:
        self._path = path
        self._known: dict[str, Any] = {}
        with suppress(FileNotFoundError), open(path or "", "rb") as file:
            for line in file:
                with suppress(ValueError, TypeError):  # a line that a crash cut short
                    self._known.update((k, decode(value)) for k, value in json.loads(line))

    def take(self, file: File) -> Any:
        """The value for the file if it is unchanged, else None."""
        return self._known.pop(file_key(file), None) if self._known else None

    def add(self, entries: Iterable[tuple[File, object]]) -> None:
        self._append([json.dumps((file_key(file), value)) for file, value in entries])

    def add_checksums(self, rows: list[tuple[str, str]]) -> None:
        """By key. Both are hexadecimal, so the slow encoder is not needed."""
        self._append([f'["{key}","{checksum}"]' for key, checksum in rows])

    def _append(self, rows: list[str]) -> None:
        if self._path and rows:
            with open(self._path, "ab") as file:
                file.write(f"\n[{','.join(rows)}]".encode())
