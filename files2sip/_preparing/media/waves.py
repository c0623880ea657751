"""Sound to WAVE, with tags and cover pictures in an ID3 chunk."""

import os
import shutil
import struct
from pathlib import Path

from files2sip._preparing.media.decoding import decode
from files2sip._preparing.media.tracks import (
    Recording,
    Track,
    bits_of,
    chosen,
    cover_of,
    decodes_to_float,
    is_float,
    tags_of,
)
from files2sip._standard.findings import Unfit

_MOST_BYTES = (1 << 32) - 100
_INTEGERS, _FLOATS = 1, 3
_FRAMES = {
    **{"title": "TIT2", "artist": "TPE1", "album": "TALB", "album_artist": "TPE2"},
    **{"composer": "TCOM", "copyright": "TCOP", "publisher": "TPUB", "track": "TRCK"},
}
_NOTES = ("iXML", "axml", "_PMX", "cart")
_UTF_8, _FRONT_COVER = b"\3", b"\3"


def write_wave(recording: Recording, track: Track, ending: str) -> list[str]:
    """Beyond 16-bit stereo, ffmpeg's own header is one that `bar` refuses; so we write it."""
    kind, bits = _INTEGERS, bits_of(track)
    if is_float(track) or (
        decodes_to_float(track) and decode(recording, [(track, [])])[0].peak > 1
    ):
        kind, bits = _FLOATS, 64 if track["sample_fmt"].startswith("dbl") else 32
    form = f"{'f' if kind == _FLOATS else 's'}{bits}le"
    errors = recording.make(".raw", *chosen(track), "-fs", str(_MOST_BYTES), "-f", form)
    size = os.path.getsize(f"{recording.path}.raw")
    rate, step = int(track["sample_rate"]), track["channels"] * bits // 8
    layout = struct.pack("<HHIIHH", kind, track["channels"], rate, rate * step, step, bits)
    head, tail = b"WAVE" + _chunk(b"fmt ", layout), bytes(size % 2) + _id3(recording, track)
    if kind == _FLOATS:
        head += _chunk(b"fact", struct.pack("<I", size // step))
    if (whole := len(head) + 8 + size + len(tail)) > _MOST_BYTES:
        raise Unfit("convert.wave-too-large")
    with (
        open(f"{recording.path}.raw", "rb") as samples,
        open(recording.path + ending, "wb") as wave,
    ):
        wave.write(b"RIFF" + struct.pack("<I", whole) + head + b"data" + struct.pack("<I", size))
        shutil.copyfileobj(samples, wave)
        wave.write(tail)
    os.remove(f"{recording.path}.raw")
    return errors


def notes_in(path: str) -> list[str]:
    """The chunks of a WAVE file that hold notes which ffmpeg does not read."""
    names = []
    with open(path, "rb") as wave:
        if wave.read(12)[8:] == b"WAVE":
            while len(head := wave.read(8)) == 8 and head[:4].isascii() and any(head):
                size = int.from_bytes(head[4:], "little")
                names.append(head[:4].decode())
                wave.seek(size + size % 2, 1)
    return [name for name in _NOTES if name in names]


def _chunk(name: bytes, data: bytes) -> bytes:
    return name + struct.pack("<I", len(data)) + data + bytes(len(data) % 2)


def _id3(recording: Recording, track: Track) -> bytes:
    tags = tags_of(recording, track)
    if track["channels"] > 2 and "channel_layout" in track:  # the plain header has no place for it
        tags["channel_layout"] = track["channel_layout"]
    frames = [_text(key, text) for key, text in tags.items()]
    for number, chapter in enumerate(recording.chapters):
        span = (max(0, round(float(chapter[end]) * 1000)) for end in ("start_time", "end_time"))
        place = struct.pack(">IIii", *(min(time, _MOST_BYTES) for time in span), -1, -1)
        title = _text("title", chapter.get("tags", {}).get("title", ""))
        frames.append(_frame(b"CHAP", b"%d\0%b%b" % (number, place, title)))
    for cover in recording.of_kind("cover"):
        ending, mime = cover_of(recording, cover)
        picture = Path(recording.path + ending).read_bytes()
        about = _UTF_8 + mime.encode() + b"\0" + _FRONT_COVER + b"\0"
        frames.append(_frame(b"APIC", about + picture))
    body = b"".join(frames)
    return _chunk(b"id3 ", b"ID3\4\0\0" + _size(body) + body) if body else b""


def _text(key: str, text: str) -> bytes:
    if key in _FRAMES:
        return _frame(_FRAMES[key].encode(), _UTF_8 + text.encode())
    return _frame(b"TXXX", _UTF_8 + f"{key}\0{text}".encode())


def _frame(name: bytes, data: bytes) -> bytes:
    return name + _size(data) + bytes(2) + data


def _size(data: bytes) -> bytes:
    return bytes(len(data) >> shift & 0x7F for shift in (21, 14, 7, 0))
