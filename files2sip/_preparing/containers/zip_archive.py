"""ZIP. `zipfile` reads the directory; we inflate, as it lacks Deflate64 and a memory bound."""

import bz2
import lzma
import stat
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator
from typing import IO

from files2sip._preparing.containers import times
from files2sip._preparing.containers.checked import checked
from files2sip._preparing.route import Encrypted, Source
from files2sip._preparing.unpacking import Entries
from files2sip._standard.findings import Unfit
from files2sip._system.reading import CHUNK
from files2sip._system.stored import DAMAGE, Address, open_stored
from files2sip._system.xml import chunks
from files2sip._wording.text import Text

_UTF_8, _UNIX = 0x800, 3
_UNICODE_PATH, _NTFS_TIMES, _UNIX_TIMES = 0x7075, 0x000A, 0x5455
_DEFLATE_64 = 9
_END, _END_BYTES, _IN_ZIP64 = b"PK\x05\x06", 22 + 0xFFFF, 0xFFFF
_METHODS = {1: "Shrink", 6: "Implode", 93: "Zstandard", 95: "XZ", 96: "JPEG", 98: "PPMd"}
_OWN_EXTENSIONS = ("zip", "zipx", "")
_OTHER_EXTENSIONS = (
    "siard docx docm dotx xlsx xlsm xlsb xltx pptx pptm ppsx vsdx odt ods odp odg odb xps oxps "
    "jar war apk epub kmz pages numbers key wacz ifczip qgz xmind mmap"
)
_OTHER_FORMATS = ("[Content_Types].xml", "mimetype", "META-INF/MANIFEST.MF", "header/metadata.xml")
_USUAL_LETTERS = set("äöüÄÖÜéèêëàâçîïôùûÉÈÀÇßìòñ°§")


def unpack(source: Source, entries: Entries) -> None:
    try:
        with zipfile.ZipFile(source.path) as archive:
            listed, comment = archive.infolist(), archive.comment
    except (*DAMAGE, ValueError, NotImplementedError) as fault:
        raise Unfit("unpack.damaged", cause=str(fault)) from None
    _refuse_what_is_no_plain_zip(source, listed)
    entries.expect(len(listed), sum(entry.file_size for entry in listed))
    page = _code_page(listed, source.encoding)
    if page:
        entries.losses.append(Text("unpack.code-page", page=page))
    for said in filter(bytes.strip, (comment, *(entry.comment for entry in listed))):
        quoted = " ".join(said.decode(page or "utf-8", "replace").split())[:500]
        entries.losses.append(Text("unpack.comment", comment=quoted))
    for entry in listed:
        name = _name(entry) or _raw_name(entry).decode(page or "utf-8", "replace")
        mode = entry.external_attr >> 16 if entry.create_system == _UNIX else 0
        if stat.S_ISLNK(mode):
            entries.other(name, "link")
        elif not entry.file_size and (name.endswith(("/", "\\")) or entry.external_attr & 0x10):
            entries.other(name, "folder")
        else:
            data = checked(name, _data(source.path, entry, name), entry.file_size, entry.CRC)
            entries.file(name, data, _modified(entry))


def _refuse_what_is_no_plain_zip(source: Source, listed: list[zipfile.ZipInfo]) -> None:
    extension = source.facts.extension
    marked = any(entry.filename in _OTHER_FORMATS for entry in listed)
    if extension in _OTHER_EXTENSIONS.split() or (marked and extension not in _OWN_EXTENSIONS):
        raise Unfit("unpack.other-format")
    if any(entry.flag_bits & 1 for entry in listed):
        raise Encrypted("ZIP")
    if _holds_more(source.path, listed):
        raise Unfit("unpack.unlisted")


def _holds_more(path: str, listed: list[zipfile.ZipInfo]) -> bool:
    """`zipfile` ignores the stated number of entries, and the first of two ZIP files in one."""
    with open(path, "rb") as file:
        start = file.read(4)
        file.seek(max(0, file.seek(0, 2) - _END_BYTES))
        stated = int.from_bytes(file.read().rpartition(_END)[2][6:8], "little")
    if len(listed) < stated < _IN_ZIP64:
        return True
    if not listed:
        return start != _END
    return start.startswith(b"PK") and min(entry.header_offset for entry in listed) > len(b"PK00")


def _extra(entry: zipfile.ZipInfo, wanted: int) -> bytes:
    at = 0
    while at + 4 <= len(entry.extra):
        kind, size = struct.unpack_from("<2H", entry.extra, at)
        if kind == wanted:
            return entry.extra[at + 4 : at + 4 + size]
        at += 4 + size
    return b""


def _raw_name(entry: zipfile.ZipInfo) -> bytes:
    return entry.orig_filename.encode("utf-8" if entry.flag_bits & _UTF_8 else "cp437")


def _name(entry: zipfile.ZipInfo) -> str:
    """Empty if it takes a code page to read the name. Macs write UTF-8 without saying so."""
    raw, field = _raw_name(entry), _extra(entry, _UNICODE_PATH)
    is_current = field[1:5] == struct.pack("<L", zlib.crc32(raw))
    try:
        return (field[5:] if is_current and field[5:] else raw).decode("utf-8")
    except UnicodeDecodeError:
        return ""


def _code_page(listed: list[zipfile.ZipInfo], encoding: str) -> str:
    """In Western Europe, most programs wrote DOS's code page and some that of Windows."""
    raw = b"".join(_raw_name(entry) for entry in listed if not _name(entry))
    if not raw or encoding != "cp1252":
        return encoding if raw else ""
    return max(
        ("cp850", "cp1252"),
        key=lambda page: sum(sign in _USUAL_LETTERS for sign in raw.decode(page, "replace")),
    )


def _modified(entry: zipfile.ZipInfo) -> float | None:
    windows, unix = _extra(entry, _NTFS_TIMES), _extra(entry, _UNIX_TIMES)
    if len(windows) >= 16 and (exact := times.of_windows(int.from_bytes(windows[8:16], "little"))):
        return exact
    if len(unix) >= 5 and unix[0] & 1:
        return int.from_bytes(unix[1:5], "little")
    return times.of_clock(*entry.date_time)


def _data(path: str, entry: zipfile.ZipInfo, name: str) -> Iterator[bytes]:
    if (inflate := _INFLATERS.get(method := entry.compress_type)) is None:
        raise Unfit("unpack.method", name=name, method=_METHODS.get(method, method))
    try:
        with open_stored(Address(path, entry.compress_size, entry.header_offset)) as packed:
            yield from inflate(packed)
    except (*DAMAGE, ValueError, lzma.LZMAError) as fault:
        raise Unfit("unpack.entry-damaged", name=name, cause=str(fault)) from None


def _small_chunks(packed: IO[bytes]) -> Iterator[bytes]:
    """For the methods that cannot be told when to stop."""
    return iter(lambda: packed.read(2048), b"")


def _deflated(packed: IO[bytes]) -> Iterator[bytes]:
    inflater = zlib.decompressobj(-15)
    for chunk in chunks(packed):
        while chunk and not inflater.eof:
            yield inflater.decompress(chunk, 4 * CHUNK)
            chunk = inflater.unconsumed_tail
    yield inflater.flush()


def _deflated_64(packed: IO[bytes]) -> Iterator[bytes]:
    import inflate64

    return map(inflate64.Inflater().inflate, _small_chunks(packed))


def _bzipped(packed: IO[bytes]) -> Iterator[bytes]:
    with bz2.open(packed) as stream:
        yield from chunks(stream)


def _lzma(packed: IO[bytes]) -> Iterator[bytes]:
    inflater = zipfile.LZMADecompressor()  # type: ignore[attr-defined]
    return map(inflater.decompress, _small_chunks(packed))


_INFLATERS: dict[int, Callable[[IO[bytes]], Iterator[bytes]]] = {
    zipfile.ZIP_STORED: chunks,
    zipfile.ZIP_DEFLATED: _deflated,
    _DEFLATE_64: _deflated_64,
    zipfile.ZIP_BZIP2: _bzipped,
    zipfile.ZIP_LZMA: _lzma,
}
