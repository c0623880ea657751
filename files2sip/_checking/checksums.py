"""Reads a package's files back: checksum and content in one pass. Runs in worker processes."""

import hashlib
import zlib
from typing import NamedTuple

from files2sip._formats.examine import Wanted, examine
from files2sip._standard.facts import Facts
from files2sip._standard.limits import ALGORITHMS
from files2sip._system.files import cause_of, machine_error
from files2sip._system.reading import CHUNK, Unreadable
from files2sip._system.stored import DAMAGE, Address, open_stored
from files2sip._system.worker import scratch_folder, tick


class Reading(NamedTuple):
    """What one pass over a file gives. `head` is its first chunk."""

    checksum: str
    crc: int
    head: bytes


def read_through(address: Address, algorithm: str) -> Reading:
    """Raises one of DAMAGE unless the file has its size, and in a ZIP its CRC."""
    digest = hashlib.new(ALGORITHMS.get(algorithm, "sha256"), usedforsecurity=False)
    crc, size, head = 0, 0, b""
    with open_stored(address) as stream:
        while chunk := stream.read(min(CHUNK, address.size + 1)):
            digest.update(chunk)
            if address.header >= 0:
                crc = zlib.crc32(chunk, crc)
            if size:
                tick(len(chunk))
            size, head = size + len(chunk), head or chunk
    if size != address.size:
        raise EOFError(f"{size} of {address.size} bytes")
    if address.crc is not None and crc != address.crc:
        raise EOFError("CRC-32")
    return Reading(digest.hexdigest(), crc, head)


def check_files(
    wanted: Wanted, files: list[tuple[Address, str, str | None]]
) -> list[tuple[str, Facts | None] | Unreadable]:
    """Items are (address, algorithm, extension); without an extension, only the checksum."""
    return [_check(*file, wanted) for file in files]


def _check(
    address: Address, algorithm: str, extension: str | None, wanted: Wanted
) -> tuple[str, Facts | None] | Unreadable:
    try:
        checksum, _, head = read_through(address, algorithm)
    except DAMAGE as fault:
        return Unreadable(cause_of(fault))
    try:
        return checksum, None if extension is None else examine(address, extension, head, wanted)
    except OSError as fault:
        raise machine_error(fault, scratch_folder()) from None
