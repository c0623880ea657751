"""tar, and one file or a tar inside gzip, bzip2 or XZ."""

import bz2
import gzip
import lzma
import os
import tarfile
import zlib
from collections.abc import Callable, Iterator
from typing import IO, Any

from files2sip._preparing.route import Source
from files2sip._preparing.unpacking import Entries
from files2sip._standard.findings import Unfit
from files2sip._standard.names import split_extension
from files2sip._system.reading import CHUNK
from files2sip._system.xml import chunks
from files2sip._wording.text import Text

_COMPRESSIONS: dict[bytes, Callable[..., Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ": lzma.open,
}
_PADDING = 64 << 20


def unpack(source: Source, entries: Entries) -> None:
    with open(source.path, "rb") as file:
        head = file.read(8)
    opener = next((way for sign, way in _COMPRESSIONS.items() if head.startswith(sign)), open)
    try:
        with opener(source.path, "rb") as stream:
            is_tar = _is_tar(stream.read(tarfile.BLOCKSIZE))
            stream.seek(0)
            if is_tar:
                _unpack_tar(stream, source.encoding, entries)
            elif opener is open:
                raise Unfit("convert.doubtful")
            elif opener is gzip.open:
                modified = int.from_bytes(head[4:], "little") or None
                entries.file([_inner_name(source.name)], chunks(stream), modified)
            else:
                inflater = bz2.BZ2Decompressor if opener is bz2.open else lzma.LZMADecompressor
                entries.file([_inner_name(source.name)], _every_stream(source.path, inflater))
    except (OSError, EOFError, zlib.error, lzma.LZMAError, tarfile.TarError) as fault:
        raise Unfit("unpack.damaged", cause=str(fault)) from None


def _inner_name(name: str) -> str:
    stem, extension = split_extension(name)
    return stem + {".svgz": ".svg", ".wmz": ".wmf", ".emz": ".emf"}.get(extension.lower(), "")


def _is_tar(block: bytes) -> bool:
    try:
        tarfile.TarInfo.frombuf(block, "latin-1", "strict")
    except tarfile.HeaderError:
        return False
    return True


def _every_stream(path: str, new_inflater: Callable[[], Any]) -> Iterator[bytes]:
    """Python's own readers of bzip2 and XZ stop silently at padding, and at a damaged stream."""
    with open(path, "rb") as file:
        packed = b""
        while packed := packed or file.read(CHUNK):
            if not (packed := packed.lstrip(b"\0")):
                continue
            inflater = new_inflater()
            while not inflater.eof:
                if inflater.needs_input and not (packed := packed or file.read(CHUNK)):
                    raise Unfit("unpack.unlisted")
                yield inflater.decompress(packed, CHUNK)
                packed = b""
            packed = inflater.unused_data


def _unpack_tar(stream: IO[bytes], encoding: str, entries: Entries) -> None:
    with tarfile.open(fileobj=stream, mode="r:", encoding="utf-8") as archive:
        for member in archive:
            name = _decoded(member.name, encoding, entries)
            if member.isdir():
                entries.other(name, "folder")
            elif member.issym() or member.islnk():
                entries.other(name, "link")
            elif data := archive.extractfile(member):
                entries.expect(0, member.size)
                entries.file(name, chunks(data), member.mtime)
            else:
                entries.other(name, "special")
        end = archive.offset
    # tarfile takes a damaged header for the end. Reading on also checks the compression's CRC.
    if stream.seek(0, os.SEEK_CUR) != end + tarfile.BLOCKSIZE:
        raise Unfit("unpack.unlisted")
    stream.seek(end)
    for number, chunk in enumerate(chunks(stream)):
        if chunk.strip(b"\0") or number * CHUNK > _PADDING:
            raise Unfit("unpack.unlisted")


def _decoded(name: str, encoding: str, entries: Entries) -> str:
    raw = name.encode("utf-8", "surrogateescape")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        entries.losses.append(Text("unpack.code-page", page=encoding))
        return raw.decode(encoding, "replace")
