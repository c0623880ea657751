import io
import subprocess
import wave

from conversions import losses, record
from PIL import Image, ImageCms, ImageSequence
from support import BAR, needs

import files2sip


def test_images_keep_frames_resolution_and_profile(office):
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    frames = [Image.new("RGB", (6, 4), colour) for colour in ("red", "lime", "blue")]
    frames[0].save(office.share / "film.gif", save_all=True, append_images=frames[1:])
    frames[0].save(office.share / "foto.png", dpi=(300, 300), icc_profile=profile)
    Image.new("RGBA", (2, 2), (0, 0, 0, 0)).save(office.share / "glas.png")
    Image.new("I;16", (2, 2), 40_000).save(office.share / "tief.png")
    Image.new("1", (9, 9)).save(office.share / "fax.bmp")
    sip = office.build(convert=True, **BAR)
    film, foto, glas, tief = (
        Image.open(io.BytesIO(record(sip, f"{n}.tif"))) for n in ("film", "foto", "glas", "tief")
    )
    assert [f.convert("RGB").getpixel((0, 0)) for f in ImageSequence.Iterator(film)] == [
        f.getpixel((0, 0)) for f in frames
    ]
    assert (round(foto.info["dpi"][0]), foto.info["icc_profile"], foto.info["compression"]) == (
        300,
        profile,
        "tiff_lzw",
    )
    assert (glas.getpixel((0, 0)), tief.getpixel((0, 0))) == ((255, 255, 255), 40_000)
    assert losses(sip) == [("film.gif", "animation"), ("glas.png", "transparency")]


def test_a_tiff_beyond_the_limits_is_brought_within_them(office):
    Image.new("CMYK", (4, 4)).save(office.share / "druck.tif", compression="tiff_adobe_deflate")
    sip = office.build(convert=True, profile="kost")
    assert losses(sip) == [("druck.tif", "colours")]
    assert files2sip.verify(sip.path, profile="kost").ok


@needs("ffmpeg", "ffprobe")
def test_sound_and_video(office):
    sine, picture = (
        ("-f", "lavfi", "-i", "sine=duration=1"),
        ("-f", "lavfi", "-i", "testsrc=duration=1:size=64x48:rate=10"),
    )
    for arguments in (
        (*sine, "ton.mp3"),
        (*sine, "-ar", "96000", "-sample_fmt", "s32", "fein.flac"),
        (*picture, *sine, "film.avi"),
    ):
        subprocess.run(["ffmpeg", "-v", "error", *arguments], cwd=office.share, check=True)
    sip = office.build(convert=True, **BAR)
    assert sip.texts("//eigenschaft[@name='puid']") == ["fmt/141", "fmt/569", "fmt/141"]
    assert wave.open(io.BytesIO(record(sip, "fein.wav"))).getparams()[:4] == (1, 3, 96000, 96000)  # noqa: SIM115
    probe = [
        "ffprobe",
        "-v",
        "error",
        "-count_frames",
        "-select_streams",
        "v",
        "-show_entries",
        "stream=codec_name,nb_read_frames",
        "-of",
        "csv=p=0",
        "-",
    ]
    assert subprocess.run(
        probe, input=record(sip, "film.mkv"), capture_output=True
    ).stdout.split() == [b"ffv1,10"]
