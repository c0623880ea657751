"""Whether a `._` file holds anything of value. macOS writes one beside each file on a share."""

import struct
from collections.abc import Iterable

from files2sip._sources.inventory import File
from files2sip._system.pool import Pool
from files2sip._system.reading import HEAD, open_source

RECORD, FORK, REMARKS = "record", "fork", "remarks"
_MAGIC = b"\0\x05\x16\x07"
_DATA, _RESOURCES, _COMMENT = 1, 2, 4
_EMPTY_FORK = 286
_OWN_WORDS = (b"kMDItemFinderComment", b"kMDItemUserTags", b"kMDItemComment", b"kMDItemKeywords")


def worth_of(files: Iterable[File], pool: Pool) -> dict[File, str]:
    """For those that are no mere clutter: RECORD, FORK or REMARKS."""
    dotted = [file for file in files if file.name.startswith("._") and file.size]
    work = ((file, file.path, 0) for file in dotted)
    return {
        file: worth if isinstance(worth, str) else RECORD
        for batch, results in pool.map(_look_at, None, work, len(dotted))
        for file, worth in zip(batch, results, strict=True)
        if worth != ""
    }


def _look_at(_: None, paths: list[str]) -> list[str]:
    return [_worth(path) for path in paths]


def _worth(path: str) -> str:
    """What cannot be read or understood counts as a record, and meets that policy."""
    try:
        with open(open_source(path), "rb") as file:
            head = file.read(HEAD)
        magic, count = struct.unpack_from(">4s20xH", head)
        parts = [struct.unpack_from(">3L", head, 26 + 12 * number) for number in range(count)]
    except (OSError, struct.error):
        return RECORD
    if magic != _MAGIC or any(kind == _DATA and size for kind, _, size in parts):
        return RECORD
    for kind, start, size in parts:
        fork = head[start : start + size]
        # An empty fork has a map without types, whose count minus one ends it.
        if kind == _RESOURCES and size and not (size == _EMPTY_FORK and fork.endswith(b"\xff\xff")):
            return FORK
    commented = any(k == _COMMENT and head[at : at + size].strip(b"\0") for k, at, size in parts)
    return REMARKS if commented or any(word in head for word in _OWN_WORDS) else ""
