"""The codecs of a Matroska or MPEG-4 file, from its track headers. No sound or picture is read."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import IO, NamedTuple

UNKNOWN = "?"

_MOST_PARTS = 10_000  # on one level, before the track headers; real files have a few dozen
_HEADER_BYTES = 512

_EBML = b"\x1a\x45\xdf\xa3"
_SEGMENT, _TRACKS, _TRACK = b"\x18\x53\x80\x67", b"\x16\x54\xae\x6b", b"\xae"
_CODEC_ID, _CODEC_PRIVATE = b"\x86", b"\x63\xa2"
_MATROSKA = {
    "V_MPEG4/ISO/AVC": "AVC",
    "V_MPEGH/ISO/HEVC": "HEVC",
    "V_MPEG4/": "MPEG-4 Visual",
    "V_MPEG": "MPEG Video",
    "A_MPEG/L3": "MP3",
    "A_MPEG/L2": "MP2",
    "A_AAC": "AAC",
    "A_AC3": "AC-3",
    "A_EAC3": "E-AC-3",
    "A_PCM": "PCM",
    "A_VORBIS": "Vorbis",
    "A_OPUS": "Opus",
}
_TAGS = {
    tag: name
    for name, tags in {
        "AVC": "avc1 avc2 avc3 avc4 h264 x264",
        "HEVC": "hvc1 hev1 hevc h265",
        "AV1": "av01",
        "FFV1": "ffv1",
        "VP9": "vp09",
        "MPEG-4 Visual": "xvid divx dx50 fmp4",
        "H.263": "s263 h263",
        "Motion JPEG": "jpeg mjpg mjpa mjpb",
        "ProRes": "apco apcs apcn apch ap4h ap4x",
        "MP3": ".mp3",
        "FLAC": "flac",
        "ALAC": "alac",
        "AC-3": "ac-3",
        "E-AC-3": "ec-3",
        "Opus": "opus",
        "AMR": "samr sawb",
        "PCM": "lpcm ipcm fpcm sowt twos in24 in32 fl32 fl64",
    }.items()
    for tag in tags.split()
}
_OBJECT_TYPES = {
    **dict.fromkeys((0x40, 0x66, 0x67, 0x68), "AAC"),
    **dict.fromkeys((0x69, 0x6B), "MP3"),
    **dict.fromkeys((*range(0x60, 0x66), 0x6A), "MPEG Video"),
    0x20: "MPEG-4 Visual",
    0x21: "AVC",
    0x23: "HEVC",
    0x6C: "Motion JPEG",
    0xA5: "AC-3",
    0xDD: "Vorbis",
}
_WAVE_FORMATS = {1: "PCM", 3: "PCM", 0x50: "MP2", 0x55: "MP3", 0xFF: "AAC", 0x2000: "AC-3"}


class _Part(NamedTuple):
    """An element or box, and where its content lies."""

    name: bytes
    start: int
    end: int


def codecs_of(stream: IO[bytes]) -> tuple[str, ...]:
    """Each sound and picture codec once, in the order of the tracks.

    Nothing if the file is of another kind, or so damaged that it shows no track.
    """
    whole = _Part(b"", 0, stream.seek(0, 2))
    tracks = _of_matroska if _read(stream, whole).startswith(_EBML) else _of_mpeg4
    return tuple(dict.fromkeys(tracks(stream, whole)))


def _read(stream: IO[bytes], part: _Part, most: int = _HEADER_BYTES) -> bytes:
    stream.seek(part.start)
    return stream.read(max(0, min(part.end - part.start, most)))


def _find(
    stream: IO[bytes], parent: _Part, header: Callable[[bytes], _Part], *path: bytes
) -> Iterator[_Part]:
    """The parts at the end of a path of names; an empty name stands for any."""
    if not path:
        yield parent
        return
    place = parent.start
    for _ in range(_MOST_PARTS):
        name, start, end = header(_read(stream, _Part(b"", place, parent.end), 16))
        if not 0 < start <= min(end, parent.end - place):
            return
        if path[0] in (name, b""):
            child = _Part(name, place + start, min(place + end, parent.end))
            yield from _find(stream, child, header, *path[1:])
        if (place := place + end) >= parent.end:
            return


def _element(data: bytes) -> _Part:
    named = 9 - int.from_bytes(data[:1]).bit_length()
    sized = 9 - int.from_bytes(data[named : named + 1]).bit_length()
    if named > 4 or sized > 8:
        return _Part(b"", 0, 0)
    unknown = (1 << 7 * sized) - 1
    size = int.from_bytes(data[named : named + sized]) & unknown
    return _Part(
        data[:named], named + sized, named + sized + (1 << 62 if size == unknown else size)
    )


def _box(data: bytes) -> _Part:
    size = int.from_bytes(data[:4])
    if size == 1:
        return _Part(data[4:8], 16, int.from_bytes(data[8:16]))
    return _Part(data[4:8], 8, size or 1 << 62)


def _of_matroska(stream: IO[bytes], whole: _Part) -> Iterator[str]:
    for tracks in islice(_find(stream, whole, _element, _SEGMENT, _TRACKS), 1):
        for track in _find(stream, tracks, _element, _TRACK):
            fields = {p.name: _read(stream, p) for p in _find(stream, track, _element, b"")}
            codec, private = fields.get(_CODEC_ID, b""), fields.get(_CODEC_PRIVATE, b"")
            if codec.startswith(b"V_MS/VFW"):
                yield _named(private[16:20])
            elif codec.startswith(b"A_MS/ACM"):
                number = int.from_bytes(private[:2], "little")
                yield _WAVE_FORMATS.get(number, f"ACM {number:#06x}")
            elif codec.startswith((b"V_", b"A_")):
                known = (name for key, name in _MATROSKA.items() if codec.startswith(key.encode()))
                yield next(known, None) or _named(codec[2:])


def _of_mpeg4(stream: IO[bytes], whole: _Part) -> Iterator[str]:
    for movie in islice(_find(stream, whole, _box, b"moov"), 1):
        for media in _find(stream, movie, _box, b"trak", b"mdia"):
            kinds = {_read(stream, part)[8:12] for part in _find(stream, media, _box, b"hdlr")}
            if not kinds & {b"vide", b"soun"}:
                continue
            for table in _find(stream, media, _box, b"minf", b"stbl", b"stsd"):
                for entry in _find(stream, table._replace(start=table.start + 8), _box, b""):
                    generic = entry.name in (b"mp4a", b"mp4v")
                    yield _described(_read(stream, entry)) if generic else _named(entry.name)


def _described(entry: bytes) -> str:
    """`mp4a` and `mp4v` stand for many codecs; the stream descriptor of ISO 14496-1 says which."""
    try:
        data = _descriptor(entry[entry.index(b"esds") + 8 :], 3)
        flags, place = data[2], 3
        place += 2 * bool(flags & 0x80)
        place += 1 + data[place] if flags & 0x40 else 0
        place += 2 * bool(flags & 0x20)
        kind = _descriptor(data[place:], 4)[0]
    except (ValueError, IndexError):
        return UNKNOWN
    return _OBJECT_TYPES.get(kind, f"MPEG-4 object {kind:#04x}")


def _descriptor(data: bytes, tag: int) -> bytes:
    if data[0] != tag:
        raise ValueError(tag)
    place = 1
    while data[place] & 0x80:
        place += 1
    return data[place + 1 :]


def _named(tag: bytes) -> str:
    text = "".join(chr(byte) for byte in tag[:40] if 32 <= byte < 127).strip()
    return _TAGS.get(text.lower(), text) or UNKNOWN
