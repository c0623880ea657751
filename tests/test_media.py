"""Pictures, sound and video: what is kept, what is declined, and what the comparison notices."""

import io
import json
import os
import shutil
import struct
import subprocess
import wave
from collections import defaultdict

import imagecodecs
import numpy as np
import pytest
import tifffile
from conversions import losses, record
from PIL import Image, ImageCms, ImageOps, ImageSequence, PngImagePlugin
from support import BAR, SHARED, Office, found, linux_only, needs, needs_shared

import files2sip
from files2sip._preparing.media.tracks import probe
from files2sip._standard.findings import Unfit

CAPTION = "Brücke über die Aare"
NOISE = np.random.default_rng(1).integers(0, 1 << 16, (6, 10, 4), "u2")
COLOURS = (NOISE >> 8).astype("u1")
PHOTO = Image.fromarray(COLOURS[..., :3])
PROFILE = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
IPTC = b"\x1c\x02\x00\x00\x02\x00\x04\x1c\x02\x78\x00\x14Einweihung Schulhaus"
GEO = [(33550, "d", 3, (0.5, 0.5, 0)), (34735, "H", 8, (1, 1, 0, 1, 3072, 0, 1, 2056))]
SKIP = {"convert": True, "policy": {"unaccepted": "skip"}}
with_ffmpeg = needs("ffmpeg", "ffprobe")


def reasons(result):
    said = defaultdict(str)
    for finding in found(result):
        said[finding.path] += str(finding)
    return said


def unsaid(printed, expected):
    """The files whose findings lack the expected words, with what was said instead."""
    said = defaultdict(str)
    for finding in printed["findings"]:
        said[finding["path"]] += finding["message"]
    return {name: said[name] for name, words in expected.items() if words not in said[name]}


def picture(sip, name):
    return Image.open(io.BytesIO(record(sip, f"{name}.tif")))


def pixels(sip, name):
    return tifffile.imread(io.BytesIO(record(sip, f"{name}.tif")))


def photographs(share):
    for turn in range(1, 9):
        exif = Image.Exif()
        exif[274] = turn
        PHOTO.save(share / f"turn{turn}.png", exif=exif)
    exif = Image.Exif()
    exif.update({270: CAPTION.encode(), 274: 6})
    exif[0x8769] = {0x9000: b"0220", 0x9003: "1998:04:03 10:00:00"}
    exif[0x8825] = {1: "N", 2: (46.0, 57.0, 3.5)}
    xmp = b'<x tiff:Orientation="6">Aare</x>'
    PHOTO.save(share / "exif.jpg", exif=exif, xmp=xmp, comment="Südseite")
    PHOTO.save(plain := io.BytesIO(), "JPEG")
    block = b"Photoshop 3.0\x008BIM\x04\x04\0\0" + struct.pack(">I", len(IPTC)) + IPTC + b"\0"
    jpeg, segment = plain.getvalue(), b"\xff\xed" + struct.pack(">H", len(block) + 2) + block
    (share / "iptc.jpg").write_bytes(jpeg[:20] + segment + jpeg[20:])
    (texts := PngImagePlugin.PngInfo()).add_text("Title", CAPTION)
    PHOTO.save(share / "foto.png", dpi=(300, 300), icc_profile=PROFILE, pnginfo=texts)
    PHOTO.save(share / "xmp.jpg", xmp=xmp)
    PHOTO.save(share / "kaputt.jpg", exif=b"Exif\0\0II*\0\xff\xff\0\0")


@pytest.fixture(scope="module")
def album(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("album"))
    photographs(share := office.share)
    frames = [Image.new("RGB", (6, 4), colour) for colour in ("red", "lime", "blue")]
    frames[0].save(share / "film.gif", save_all=True, append_images=frames[1:])
    Image.fromarray(COLOURS).save(share / "glas.png")
    PHOTO.quantize(9).save(share / "palette.png")
    PHOTO.quantize(9).save(share / "loch.gif", transparency=0)
    PHOTO.convert("1").save(share / "fax.bmp")
    PHOTO.convert("CMYK").save(share / "druck.jpg")
    PHOTO.resize((32, 32)).save(share / "symbol.ico", bitmap_format="bmp")
    PHOTO.save(share / "neu.avif")
    (share / "tief.png").write_bytes(imagecodecs.png_encode(NOISE))
    (share / "grau.png").write_bytes(imagecodecs.png_encode(NOISE[..., 0].copy()))
    (share / "roh.ppm").write_bytes(b"P6\n10 6\n65535\n" + NOISE[..., :3].astype(">u2").tobytes())
    tifffile.imwrite(share / "gross.tif", NOISE[..., :3], bigtiff=True, byteorder=">")
    tifffile.imwrite(share / "karte.tif", COLOURS[..., :3], extratags=GEO)
    psd = b"8BPS\0\1" + bytes(6) + struct.pack(">HIIHH", 4, 6, 10, 8, 3) + bytes(14)
    (share / "plakat.psd").write_bytes(psd + COLOURS.transpose(2, 0, 1).tobytes())
    sip = office.build(convert=True, **BAR)
    sip.share = share
    return sip


def test_pictures_are_accepted_and_only_real_losses_are_named(album):
    assert files2sip.verify(album.path, profile="bar", jobs=1).ok
    assert losses(album) == [
        ("film.gif", "animation"),
        ("kaputt.jpg", "named-tags"),
        ("karte.tif", "geo-keys"),
        ("plakat.psd", "picture-layers"),
    ]
    assert {album.rows[name]["comparison"] for name in ("exif.jpg", "tief.png")} == {"same"}


def test_pictures_keep_frames_resolution_and_profile(album):
    frames = ImageSequence.Iterator(picture(album, "film"))
    colours = [frame.convert("RGB").getpixel((0, 0)) for frame in frames]
    assert colours == [(255, 0, 0), (0, 255, 0), (0, 0, 255)]
    info = picture(album, "foto").info
    assert (round(info["dpi"][0]), info["icc_profile"]) == (300, PROFILE)
    assert picture(album, "symbol").n_frames == 3


@pytest.mark.parametrize(
    "name",
    ["glas.png", "palette.png", "loch.gif", "fax.bmp", "druck.jpg", "neu.avif", "xmp.jpg"]
    + [f"turn{turn}.png" for turn in range(1, 9)],
)
def test_a_picture_looks_the_same(album, name):
    with Image.open(album.share / name) as source:
        shown = ImageOps.exif_transpose(source).convert("RGBA")
    assert np.array_equal(picture(album, name.partition(".")[0]).convert("RGBA"), shown)


def test_deep_colour_keeps_every_bit(album):
    for name, channels in {"tief": slice(4), "grau": 0, "roh": slice(3), "gross": slice(3)}.items():
        assert np.array_equal(pixels(album, name), NOISE[..., channels])


def test_captions_and_camera_data_are_kept(album):
    assert f"{CAPTION}\nSüdseite".encode() in record(album, "exif.tif")
    assert b'tiff:Orientation="1">Aare' in record(album, "exif.tif")
    assert f"Title: {CAPTION}".encode() in record(album, "foto.tif")
    assert IPTC in record(album, "iptc.tif")
    exif = picture(album, "exif").getexif()
    assert exif.get_ifd(0x8769)[0x9003] == "1998:04:03 10:00:00"
    assert exif.get_ifd(0x8825)[2] == (46, 57, 3.5)


def test_without_geotiff_the_coordinate_system_lies_beside_the_map(album):
    assert picture(album, "karte").tag_v2[33550] == (0.5, 0.5, 0)
    assert b"(34735): 1 1 0 1 3072 0 1 2056" in record(album, "karte.geo.txt")


def test_a_tiff_beyond_the_limits_is_brought_within_them_or_declined(office):
    share, rgb = office.share, COLOURS[..., :3]
    PHOTO.convert("CMYK").save(share / "druck.tif", compression="tiff_adobe_deflate")
    PHOTO.convert("LAB").save(share / "lab.tif")
    tifffile.imwrite(share / "jpeg.tif", rgb, compression="jpeg")
    tifffile.imwrite(share / "karte.tif", rgb, tile=(16, 16), extratags=GEO)
    planes = {"photometric": "rgb", "planarconfig": "separate", "extratags": [(274, "H", 1, 8)]}
    tifffile.imwrite(share / "ebenen.tif", rgb.transpose(2, 0, 1), compression="zlib", **planes)
    tifffile.imwrite(share / "fax.tif", rgb[..., 0] > 99, compression="zlib")
    tifffile.imwrite(share / "hoehen.tif", NOISE[..., 0] / np.float32(7))
    sip = office.build(profile="kost", **SKIP)
    assert losses(sip) == [("druck.tif", "colours"), ("lab.tif", "colours")]
    assert "values of 32 bits" in reasons(sip)["hoehen.tif"]
    assert len(sip.names) == 6 and files2sip.verify(sip.path, profile="kost", jobs=1).ok
    assert picture(sip, "karte").tag_v2[34735] == GEO[1][3]
    assert np.array_equal(pixels(sip, "ebenen"), np.rot90(rgb))


FAULTY_WRITER = """
from files2sip._preparing.media import frames, tiff_writing

add = tiff_writing.TiffWriter.add
frames._upright = lambda pixels, turn: pixels


def faulty(self, frame):
    if frame.pixels.itemsize == 2:
        frame.pixels = frame.pixels & 0xFFFE
    frame.tags[0].pop(270, None)
    if not (frame.losses and self._order):
        add(self, frame)


tiff_writing.TiffWriter.add = faulty
"""


def test_a_changed_picture_is_noticed(office):
    (office.root / "sitecustomize.py").write_text(FAULTY_WRITER)
    (office.share / "tief.png").write_bytes(imagecodecs.png_encode(NOISE))
    PHOTO.save(office.share / "film.gif", save_all=True, append_images=[PHOTO.rotate(180)])
    PHOTO.save(office.share / "text.jpg", comment=CAPTION)
    (exif := Image.Exif())[274] = 3
    PHOTO.save(office.share / "kopf.jpg", exif=exif)
    mapping, faulty = office.mapping(**SKIP, **BAR), {"PYTHONPATH": str(office.root)}
    expected = {
        "tief.png": "frame 1 has other pixels",
        "kopf.jpg": "frame 1 has other pixels",
        "film.gif": "1 pages or frames instead of 2",
        "text.jpg": "properties: ImageDescription",
    }
    assert not unsaid(office.json("build", mapping, "--jobs", 1, env=faulty), expected)


@needs_shared
@needs("heif-convert")
def test_heic_is_turned_once_and_unchecked(office):
    """In HEIF the container says how to turn, and the EXIF tag only repeats it."""
    sample = (SHARED / "samples/formats/heic/testHEIF.heic").read_bytes()
    tag = struct.pack("<HHI", 274, 3, 1)
    assert tag in sample
    office.file("a.heic", sample.replace(tag + b"\1", tag + b"\6"))
    sip = office.build(convert=True, **BAR)
    assert sip.rows["a.heic"]["comparison"] == "unchecked"
    assert picture(sip, "a").size == (800, 544)


SCREEN, TONE = "-f lavfi -i testsrc=s=64x48:r=10:d=1", "-f lavfi -i sine=d=1"
LOUD = "-f lavfi -i aevalsrc=3*sin(440*2*PI*t):d=1"
COVER = "-i ../cover.png -map 0 -map 1 -c:v copy -disposition:v attached_pic"


def ffmpeg(folder, line):
    command = ["ffmpeg", "-v", "error", *line.split()]
    return subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE).stdout


def saved(sip, name):
    (path := sip.share.with_name(name)).write_bytes(record(sip, name))
    return path


def probed(sip, name):
    shown = "-v error -of json -show_streams -show_format -show_chapters -show_entries frame=pts"
    command = ["ffprobe", *shown.split(), saved(sip, name)]
    return json.loads(subprocess.run(command, capture_output=True).stdout)


@pytest.fixture(scope="module")
def studio(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("studio"))
    share = office.share
    PHOTO.save(office.root / "cover.png")
    (office.root / "text.srt").write_text("1\n00:00:00,100 --> 00:00:00,900\nGuten Tag\n")
    ffmpeg(
        share,
        f"{SCREEN} {TONE} {LOUD} -i ../text.srt -f lavfi -i testsrc=s=64x48:r=5:d=4"
        " -map 4 -c:v mjpeg -movflags faststart ../ganz.mov"
        " -map 1 -ar 96000 -sample_fmt s32 fein.flac"
        " -map 2 -c:a pcm_f32le laut.wav"
        " -map 0 -map 2 -c:v mpeg4 -c:a pcm_f32le zu-laut.mov"
        " -map 0 -c:v mjpeg -pix_fmt yuvj422p kamera.avi"
        " -map 0 -map 1 -map 1 -map 3 -c:v mpeg2video -flags +ildct+ilme -top 1 -aspect 16:9"
        " -color_primaries bt470bg -color_trc gamma28 -c:a ac3 -c:s mov_text"
        " -metadata title=Brücke -metadata creation_time=1998-04-03T10:00:00Z sendung.mov"
        " -map 0 -vf select=lt(n\\,2)+gt(n\\,7) -vsync vfr -c:v qtrle pause.mov"
        " -map 0 -map 1 -c:v libx264 -pix_fmt yuv420p -c:a aac handy.mov"
        " -map 0 -c:v mjpeg -pix_fmt yuvj422p ../quer.mov"
        " -map 0 -c:v mpeg2video -r 25 ../a.ts -map 0 -c:v mpeg2video -r 25 -s 128x96"
        " -output_ts_offset 1 ../b.ts -map 1 ../a.ac3 -map 1 -ac 2 ../b.ac3",
    )
    for name, parts in {"wechsel.ts": "[ab].ts", "kanal.ac3": "[ab].ac3"}.items():
        (share / name).write_bytes(
            b"".join(p.read_bytes() for p in sorted(office.root.glob(parts)))
        )
    with (share / "laut.wav").open("ab") as loud:
        loud.write(b"iXML\4\0\0\0<a/>")
    ffmpeg(share, f"{TONE} {COVER} -metadata title=Brücke -metadata comment=Süd ton.mp3")
    upright, turned = (struct.pack(">5i", a, b, 0, -b, a) for a, b in ((65536, 0), (0, 65536)))
    movie = (office.root / "quer.mov").read_bytes()
    (share / "hoch.mov").write_bytes(turned.join(movie.rsplit(upright, 1)))
    whole = (office.root / "ganz.mov").read_bytes()
    (share / "halb.mov").write_bytes(whole[: len(whole) // 2])
    sip = office.build(**SKIP, **BAR)
    sip.share = share
    return sip


@with_ffmpeg
def test_sound_and_video_suit_both_archives(studio):
    assert losses(studio) == [("laut.wav", "named-tags")]
    assert sorted(name.removeprefix("share/") for name in studio.names) == [
        *("fein.wav", "handy.mp4", "hoch.mkv", "kamera.mkv", "laut.wav", "pause.mkv"),
        *("sendung.mkv", "ton.wav"),
    ], reasons(studio)
    assert all(files2sip.verify(studio.path, profile=name, jobs=1).ok for name in ("kost", "bar"))


@with_ffmpeg
def test_what_cannot_be_kept_is_declined_with_its_cause(studio):
    assert "peaks of 9.5 dB" in reasons(studio)["zu-laut.mov"]
    assert "changes its size at 0:00:01" in reasons(studio)["wechsel.ts"]
    assert "track 1 changes its channels" in reasons(studio)["kanal.ac3"]
    assert "instead of 4.0" in reasons(studio)["halb.mov"]


@with_ffmpeg
def test_sound_keeps_depth_peaks_tags_and_cover(studio):
    with wave.open(io.BytesIO(record(studio, "fein.wav"))) as fine:
        assert fine.getparams()[:4] == (1, 3, 96000, 96000)
    samples = ffmpeg(studio.share, f"-i ../{saved(studio, 'laut.wav').name} -f f32le -")
    assert np.frombuffer(samples, "<f4").max() > 2.99
    tags = probed(studio, "ton.wav")["format"]["tags"]
    assert (tags["title"], tags["comment"]) == ("Brücke", "Süd")
    assert studio.share.with_name("cover.png").read_bytes() in record(studio, "ton.wav")


@with_ffmpeg
def test_video_keeps_range_fields_shape_times_and_tracks(studio):
    saved(studio, "kamera.mkv")
    raw = {
        ffmpeg(studio.share, f"-i {name} -f rawvideo -") for name in ("kamera.avi", "../kamera.mkv")
    }
    assert len(raw) == 1
    show = probed(studio, "sendung.mkv")
    assert [track["codec_name"] for track in show["streams"]] == ["ffv1", "flac", "flac", "subrip"]
    facts = map(show["streams"][0].get, ("display_aspect_ratio", "color_primaries", "field_order"))
    assert list(facts) in (["16:9", "bt470bg", order] for order in ("tt", "tb"))
    assert show["format"]["tags"]["creation_time"].startswith("1998-04-03")
    assert [frame["pts"] for frame in probed(studio, "pause.mkv")["frames"]] == [0, 100, 800, 900]
    assert probed(studio, "hoch.mkv")["streams"][0]["width"] == 48


@with_ffmpeg
def test_results_repeat_and_wrong_codecs_are_converted(studio, office):
    shutil.copy(studio.share / "kamera.avi", office.share)
    dv = "-frames:v 1 -target pal-dv band.dv"
    ffmpeg(office.share, f"{SCREEN} -c:v mpeg4 alt.mp4 {dv}")
    sip = office.build(convert=True, profile="kost")
    assert record(sip, "kamera.mkv") == record(studio, "kamera.mkv")
    assert "share/alt.mkv" in sip.names
    assert losses(sip) == [("band.dv", "camera-data")]


FAULTS = {
    "-vf drawbox=w=1:h=1:enable=eq(n\\,5)": "Frame 6, at 0:00:00, has other pixels",
    "-frames:v 8": "8 pages or frames instead of 10",
    "-vf setpts=2*PTS": "comes at another time",
    "-vf setsar=2": "picture size or the sound tracks",
    "-af volume=0.99": "sound of track 1 is changed",
    "-af atrim=end=0.7": "lasts 0.7 seconds instead of 1.0",
    "-metadata title=": "embedded properties: title",
}
FAULTY_FFMPEG = """#!/bin/bash
result="${*: -1}"
case "$result" in
  *.mkv|*.raw) fault=$(grep -aoP '(?<=<<).*?(?=>>)' "${result%.*}" | head -1) ;;
esac
set -f
exec "$REAL_FFMPEG" "${@:1:$#-1}" $fault "$result"
"""


@with_ffmpeg
@linux_only
def test_changed_sound_and_video_are_noticed(office):
    """Each file's title tells the converter what to do wrong."""
    (wrapper := office.root / "ffmpeg").write_text(FAULTY_FFMPEG)
    wrapper.chmod(0o755)
    command, expected = f"ffmpeg -v error {SCREEN} {TONE}".split(), {}
    for number, (fault, words) in enumerate(FAULTS.items()):
        only, name = ("-vn", f"{number}.aiff") if "-af" in fault else ("-an", f"{number}.avi")
        command += [only, "-metadata", f"title=<<{fault}>>", name]
        expected[name] = words
    for name, fault, words, options in (
        ("spaet.avi", "-af asetpts=PTS+0.5/TB", "comes at another time", "-c:a pcm_s16le"),
        (
            "farbe.mov",
            "-color_primaries bt709",
            "color_primaries",
            "-an -c:v mpeg2video -color_primaries bt470bg",
        ),
    ):
        command += [*options.split(), "-metadata", f"title=<<{fault}>>", name]
        expected[name] = words
    subprocess.run(command, cwd=office.share, check=True)
    path = {"PATH": f"{office.root}:{os.environ['PATH']}", "REAL_FFMPEG": shutil.which("ffmpeg")}
    done = office.json("build", office.mapping(convert=True, **BAR), "--jobs", 1, env=path)
    assert not unsaid(done, expected)


@with_ffmpeg
def test_a_playlist_reads_no_other_file(studio, tmp_path, monkeypatch):
    """In a build, the neighbour would be the private copy of another record."""
    monkeypatch.setattr("files2sip._programs.running.scratch_folder", lambda: str(tmp_path))
    shutil.copy(studio.share / "kamera.avi", tmp_path / "in000")
    (tmp_path / "in001").write_text("ffconcat version 1.0\nfile in000\n")
    with pytest.raises(Unfit):
        probe(str(tmp_path / "in001"), 60)
