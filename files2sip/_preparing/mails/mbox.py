"""Cuts an MBOX into its mails (RFC 4155), without holding any of them in memory."""

import re
from collections.abc import Iterator
from typing import IO

from files2sip._formats.mail_signs import MBOX_LINE
from files2sip._preparing.mails.message import damaged

_CHUNK, _LOOK = 1 << 20, 1024
_QUOTED = re.compile(rb"(?<=\n)>(?=>*From )")


def with_line_feeds(path: str) -> str:
    """The file itself, or a copy if its lines end as on an old Macintosh."""
    with open(path, "rb") as file:
        if b"\n" in file.read(_LOOK):
            return path
        file.seek(0)
        with open(f"{path}-lines", "wb") as copy:
            while chunk := file.read(_CHUNK):
                copy.write(chunk.replace(b"\r", b"\n"))
        return copy.name


def spans(file: IO[bytes]) -> Iterator[tuple[int, int]]:
    """Where each mail starts and ends. A "From " line counts if a header follows it."""
    start, offset, size = None, 0, file.seek(0, 2)
    while offset < size:
        file.seek(max(offset - 1, 0))
        chunk = b"\n" * (not offset) + file.read(_CHUNK + _LOOK)
        at = chunk.find(b"\nFrom ") if offset else 0
        while 0 <= at < _CHUNK:
            if MBOX_LINE.match(chunk, at + 1):
                if start is not None:
                    yield start, offset + at
                start = offset + at
            at = chunk.find(b"\nFrom ", at + 1)
        if not offset and not MBOX_LINE.match(chunk, 1):
            raise damaged("From")
        offset += _CHUNK
    if start is not None:
        yield start, size


def content(file: IO[bytes], start: int, end: int) -> Iterator[bytes]:
    """The mail before its "From " lines were quoted. The line that began it becomes a header."""
    yield b"X-Mbox-From: "
    file.seek(start)
    start += file.read(8).index(b"From ") + len(b"From ")
    file.seek(max(start, end - 4))
    last = file.read(end - file.tell())
    end -= 2 if last == b"\r\n\r\n" else last.endswith(b"\n\n")
    while start < end:
        file.seek(start - 1)
        chunk = file.read(min(end - start, _CHUNK) + 1)
        chunk += file.readline(min(end - file.tell(), _CHUNK))
        start += len(chunk) - 1
        yield _QUOTED.sub(b"", chunk)[1:] if b">From " in chunk else chunk[1:]
