"""A look at a few places of a file, which is opened only if its two ends do not suffice."""

import io
import tempfile
from contextlib import ExitStack
from typing import IO

from files2sip._system.reading import CHUNK
from files2sip._system.stored import Address, open_stored
from files2sip._system.worker import scratch_folder

_IN_MEMORY = 32 << 20


class Peek:
    """`head` and `tail` are what the caller has read anyway. Close it after use."""

    __slots__ = ("_opened", "_stream", "address", "head", "size", "tail")

    def __init__(self, address: Address, head: bytes, tail: bytes = b"") -> None:
        self.address, self.size, self.head, self.tail = address, address.size, head, tail
        self._stream: IO[bytes] | None = None
        self._opened: ExitStack | None = None

    def at(self, offset: int, length: int) -> bytes:
        end = min(offset + length, self.size)
        if offset < 0 or offset >= end:
            return b""
        if end <= len(self.head):
            return self.head[offset:end]
        if (start := offset - self.size + len(self.tail)) >= 0:
            return self.tail[start : start + length]
        stream = self.stream()
        stream.seek(offset)
        return stream.read(end - offset)

    def stream(self) -> IO[bytes]:
        """The whole file, seekable and at its start."""
        if self._stream is None:
            self._stream = io.BytesIO(self.head) if len(self.head) == self.size else self._open()
        self._stream.seek(0)
        return self._stream

    def _open(self) -> IO[bytes]:
        self._opened = ExitStack()
        stream = self._opened.enter_context(open_stored(self.address))
        if self.address.deflated_size is None:
            return stream
        spool = tempfile.SpooledTemporaryFile(_IN_MEMORY, dir=scratch_folder())  # noqa: SIM115
        self._opened.enter_context(spool)
        while chunk := stream.read(CHUNK):  # seeking back would inflate it all again
            spool.write(chunk)
        return spool

    def close(self) -> None:
        if self._opened:
            self._opened.close()
