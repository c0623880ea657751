"""What is read from pictures, sound and video without decoding them."""

import io
import struct
import subprocess
import zlib

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image
from support import needs

from files2sip._formats.tiff import flaw_of
from files2sip._formats.track_codecs import codecs_of

FILMS = {
    "a.mkv": ("-c:v ffv1 -c:a flac", ("FFV1", "FLAC")),
    "b.mkv": ("-c:v libx264 -c:a ac3 -live 1", ("AVC", "AC-3")),
    "c.webm": ("-c:v libvpx -c:a libvorbis", ("VP8", "Vorbis")),
    "d.mp4": ("-c:v libx264 -c:a aac", ("AVC", "AAC")),
    "e.mp4": ("-c:v mpeg4 -c:a mp3 -movflags frag_keyframe", ("MPEG-4 Visual", "MP3")),
    "f.m4a": ("-vn -c:a alac", ("ALAC",)),
}
damage = st.lists(st.tuples(st.integers(0, 1 << 16), st.binary(max_size=4)), max_size=30)


def damaged(data, changes):
    data = bytearray(data)
    for place, new in changes:
        data[place % len(data) : place % len(data) + len(new)] = new
    return io.BytesIO(data[: changes[0][0]] if len(changes) % 4 == 1 else data)


def tiff(*modes, **options):
    first, *others = (Image.new(mode, (4, 4)) for mode in modes)
    first.save(data := io.BytesIO(), "TIFF", save_all=True, append_images=others, **options)
    return data


@pytest.fixture(scope="module")
def films(tmp_path_factory):
    folder = tmp_path_factory.mktemp("films")
    inputs = "ffmpeg -v error -f lavfi -i color=s=32x32:d=0.1 -f lavfi -i sine=d=0.1"
    outputs = " ".join(f"{options} {name}" for name, (options, _) in FILMS.items())
    subprocess.run(f"{inputs} {outputs}".split(), cwd=folder, check=True)
    return {name: (folder / name).read_bytes() for name in FILMS}


@needs("ffmpeg")
@pytest.mark.parametrize("name", FILMS)
def test_codecs_are_named(films, name):
    assert codecs_of(io.BytesIO(films[name])) == FILMS[name][1]


@needs("ffmpeg")
@given(name=st.sampled_from(list(FILMS)), changes=damage)
def test_damaged_track_headers_give_printable_names(films, name, changes):
    assert all(codec.isprintable() and codec for codec in codecs_of(damaged(films[name], changes)))


def test_each_limit_of_tiff_holds_for_every_frame():
    assert not flaw_of(tiff("1", "L", "P", "RGB", "RGBA", "I;16"))
    assert flaw_of(tiff("L", "F")) == flaw_of(tiff("I")) == "BitsPerSample=32"
    assert flaw_of(tiff("RGB", "CMYK")) == "CMYK"
    assert flaw_of(tiff("L", compression="jpeg")) == "JPEG"
    assert flaw_of(io.BytesIO(tiff("L").getvalue()[:20]))


@given(damage)
def test_a_damaged_tiff_gets_a_verdict(changes):
    assert flaw_of(damaged(tiff("RGB", "L").getvalue(), changes)).isprintable()


def test_a_huge_scan_keeps_its_date(office):
    exif, small = Image.Exif(), Image.new("L", (8, 8))
    exif[306] = "1998:04:03 10:00:00"
    for form in ("JPEG", "PNG", "TIFF"):
        small.save(saved := io.BytesIO(), form, exif=exif)
        data = saved.getvalue().replace(b"\x08\0\x08\0\x08", struct.pack(">BHH", 8, 14_000, 14_000))
        data = data.replace(b"\4\0\1\0\0\0\x08\0", b"\4\0\1\0\0\0\xb0\x36")
        if form == "PNG":
            header = b"IHDR" + struct.pack(">II", 14_000, 14_000) + data[24:29]
            data = data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:]
        office.file(f"{form}/scan.{form.lower()}", data)
    sip = office.build(dates="embedded")
    assert {sip.period(form) for form in ("JPEG", "PNG", "TIFF")} == {("1998-04-03",) * 2}
