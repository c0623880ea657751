"""Copies files into their slots, hashing and examining them on the way. Runs in workers."""

import os
import struct
import zlib
from contextlib import suppress
from typing import NamedTuple, TypeAlias

from files2sip._checking.checksums import read_through
from files2sip._formats.examine import Wanted, examine
from files2sip._packing.zip_format import CRC_AT
from files2sip._standard.facts import Facts
from files2sip._system.digests import new_digest
from files2sip._system.files import BINARY, machine_error
from files2sip._system.reading import Changed, Patience, Stamp, Unreadable, pour
from files2sip._system.stored import DAMAGE, Address
from files2sip._system.worker import tick

Order: TypeAlias = tuple[str, Stamp, str, int, bytes, str | None, str | None]
"""Source and its stamp; the slot; the extension if the content is to be examined; and the
checksum that an earlier run recorded."""
Copied: TypeAlias = tuple[str, int, Facts | None, bool]
"""Checksum, CRC, facts, and whether an earlier copy was reused."""

_TAIL = 8192
_NEW_FILE = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | BINARY
_TIMES_BY_DESCRIPTOR = os.utime in os.supports_fd


class CopySetup(NamedTuple):
    """What holds for a whole batch. With `sync`, each file is flushed as it is written."""

    algorithm: str
    wanted: Wanted
    sync: bool


def copy_files(setup: CopySetup, orders: list[Order]) -> list[Copied | Changed | Unreadable]:
    """A fault of the source costs one file; a fault of the destination ends the batch."""
    copier = _Copier(setup)
    try:
        results = [copier.copy(*order) for order in orders]
        copier.close()
    except OSError as fault:
        raise machine_error(fault, copier.target) from None
    finally:
        copier.abandon()
    return results


class _Copier:
    """Copies one batch, and keeps a ZIP open from one of its slots to the next."""

    def __init__(self, setup: CopySetup) -> None:
        self._setup, self._patience = setup, Patience()
        self._fresh = new_digest(setup.algorithm)
        self.target, self._descriptor = "", -1

    def copy(
        self,
        source: str,
        stamp: Stamp,
        target: str,
        offset: int,
        header: bytes,
        extension: str | None,
        recorded: str | None,
    ) -> Copied | Changed | Unreadable:
        reused = recorded is not None and self._is_whole(target, stamp[0], offset, header, recorded)
        if target != self.target:
            self.close()
            self.target = target
            self._descriptor = os.open(
                target, os.O_WRONLY | BINARY if header or reused else _NEW_FILE, 0o666
            )
        self._start = offset + len(header) if header else -1
        if not reused:
            self._head = b""
            if (trouble := self._patience.attempt(self._pour, source, stamp)) is not None:
                return trouble
            recorded = self._digest.hexdigest()
        if header:
            os.lseek(self._descriptor, offset, os.SEEK_SET)
            self._write(header[:CRC_AT] + struct.pack("<L", self._crc) + header[CRC_AT + 4 :])
        else:
            self.close(stamp[1])
        facts = None
        if extension is not None:
            tail = b"" if reused or self._last is self._head else bytes(self._last[-_TAIL:])
            facts = examine(
                Address(target, stamp[0], offset), extension, self._head, self._setup.wanted, tail
            )
        return recorded or "", self._crc, facts, reused

    def _is_whole(self, target: str, size: int, offset: int, header: bytes, recorded: str) -> bool:
        address = Address(target, size, offset)
        try:
            if header:  # its lengths lead to the data
                with open(target, "rb") as file:
                    file.seek(offset)
                    if file.read(len(header))[CRC_AT + 4 :] != header[CRC_AT + 4 :]:
                        return False
            checksum, self._crc, self._head = read_through(address, self._setup.algorithm)
        except DAMAGE:
            return False
        return checksum == recorded

    def _pour(self, source: str, stamp: Stamp) -> Changed | Unreadable | None:
        if self._head or self._start >= 0:  # a second attempt, or a place in a ZIP
            os.lseek(self._descriptor, max(self._start, 0), os.SEEK_SET)
        self._digest, self._crc, self._head = self._fresh.copy(), 0, b""
        return pour(source, stamp, self._take)

    def _take(self, chunk: bytes) -> None:
        self._digest.update(chunk)
        if self._start >= 0:
            self._crc = zlib.crc32(chunk, self._crc)
        self._write(chunk)
        self._last = chunk
        if self._head:
            tick(len(chunk))
        else:
            self._head = chunk

    def _write(self, data: bytes) -> None:
        try:
            written = os.write(self._descriptor, data)
            while written < len(data):
                written += os.write(self._descriptor, data[written:])
        except OSError as fault:
            raise machine_error(fault, self.target) from None

    def close(self, mtime_ns: int | None = None) -> None:
        if self._descriptor < 0:
            return
        if mtime_ns is not None and _TIMES_BY_DESCRIPTOR:
            os.utime(self._descriptor, ns=(mtime_ns, mtime_ns))
        if self._setup.sync:
            os.fsync(self._descriptor)
        descriptor, self._descriptor = self._descriptor, -1
        os.close(descriptor)
        if mtime_ns is not None and not _TIMES_BY_DESCRIPTOR:
            os.utime(self.target, ns=(mtime_ns, mtime_ns))

    def abandon(self) -> None:
        if self._descriptor >= 0:
            with suppress(OSError):
                os.close(self._descriptor)
