"""7z, with py7zr. Its own extracting would choose names and hold too much, so we only inflate."""

from collections.abc import Generator, Iterator
from contextlib import closing
from typing import IO, Any

from files2sip._preparing.containers import libarchive, times
from files2sip._preparing.containers.checked import checked
from files2sip._preparing.route import Encrypted, Source
from files2sip._preparing.unpacking import Entries
from files2sip._standard.findings import Unfit
from files2sip._system.reading import CHUNK

_SIGNATURE_BYTES = 32


def unpack(source: Source, entries: Entries) -> None:
    with open(source.path, "rb") as file:
        listed, streams = _directory(file)
        entries.expect(len(listed), sum(entry.uncompressed or 0 for entry in listed))
        # Only BCJ2, a filter for programs that py7zr lacks, has several streams in one block.
        has_bcj2 = streams and len(streams.packinfo.packsizes) > len(streams.unpackinfo.folders)
        data = libarchive.inflate(source.path) if has_bcj2 else _inflate(file, listed, streams)
        with closing(data):
            for entry, chunks in zip(listed, data, strict=False):
                _take(entry, chunks, entries)


def _directory(file: IO[bytes]) -> tuple[list[Any], Any]:
    import py7zr

    try:
        with py7zr.SevenZipFile(file) as archive:
            if not archive.needs_password():
                return list(archive.files), getattr(archive.header, "main_streams", None)
    except py7zr.PasswordRequired:
        pass
    except Exception as fault:
        raise Unfit("unpack.damaged", cause=str(fault) or type(fault).__name__) from None
    raise Encrypted("7z")


def _take(entry: Any, chunks: Iterator[bytes], entries: Entries) -> None:
    is_link = entry.is_symlink or entry.is_junction
    if is_link or (entry.is_directory and not entry.uncompressed):
        entries.other(entry.filename, "link" if is_link else "folder")
        for _ in chunks:
            pass
    else:
        data = checked(entry.filename, chunks, entry.uncompressed or 0, entry.crc32)
        entries.file(entry.filename, data, times.of_windows(int(entry.lastwritetime or 0)))


def _inflate(
    file: IO[bytes], listed: list[Any], streams: Any
) -> Generator[Iterator[bytes], None, None]:
    """Each entry's chunks, which must be read before the next entry's."""
    blocks = {id(block): n for n, block in enumerate(streams.unpackinfo.folders)} if streams else {}
    block, packed = None, 0
    for entry in listed:
        if not entry.emptystream and entry.folder is not block:
            if block:
                block.decompressor = None  # with its dictionary
            block, places = entry.folder, streams.packinfo
            file.seek(_SIGNATURE_BYTES + places.packpos + places.packpositions[blocks[id(block)]])
            packed = places.packsizes[blocks[id(block)]]
        yield iter(()) if entry.emptystream else _chunks(file, entry, packed)


def _chunks(file: IO[bytes], entry: Any, packed: int) -> Iterator[bytes]:
    left = entry.uncompressed
    try:
        inflater = entry.folder.get_decompressor(packed)
        while left > 0:
            before = file.tell()
            chunk = inflater.decompress(file, min(left, CHUNK))
            if not chunk and file.tell() == before:
                return
            left -= len(chunk)
            yield bytes(chunk)
    except Exception as fault:  # each method's library has its own
        raise Unfit("unpack.entry-damaged", name=entry.filename, cause=str(fault)[:200]) from None
