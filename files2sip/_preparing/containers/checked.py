"""Holds an entry to the size and checksum that its container's directory gives."""

import zlib
from collections.abc import Iterable, Iterator

from files2sip._standard.findings import Unfit


def checked(name: str, chunks: Iterable[bytes], size: int, crc: int | None) -> Iterator[bytes]:
    found, left = 0, size
    for chunk in chunks:
        found, left = zlib.crc32(chunk, found), left - len(chunk)
        if left < 0:
            break
        yield chunk
    if left or crc not in (None, found):
        raise Unfit("unpack.entry-damaged", name=name, cause="CRC-32")
