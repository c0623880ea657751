"""Images to baseline TIFF, with Pillow."""

import hashlib
import io
from typing import Any

from files2sip._mapping.profile import FormatList
from files2sip._preparing.media.colours import srgb_profile
from files2sip._preparing.route import Draft, Route, Source
from files2sip._standard.findings import Unfit
from files2sip._system.worker import deadline
from files2sip._wording.text import Text

_MAX_PIXELS = 500_000_000
_KEPT_MODES = ("1", "L", "P", "RGB", "I;16", "I;16B")
_KEPT_TAGS = (270, 271, 272, 306, 315, 33432)  # description, camera, date, artist, copyright
_RICH_TAGS = (0x8769, 0x8825)  # EXIF and GPS
_CAPTIONS = ("xmp", "comment", "Title", "Description", "Author", "Copyright", "Comment")
_READABLE = ("BMP", "GIF", "JPEG", "JPEG2000", "PCX", "PNG", "TGA", "TIFF", "WEBP")


def _convert(source: str, seconds: float) -> Draft:
    from PIL import Image, ImageSequence, TiffImagePlugin, __version__

    Image.MAX_IMAGE_PIXELS = _MAX_PIXELS // 2  # Pillow refuses at twice this
    result, losses, written = f"{source}.tif", set[str](), []
    with deadline(seconds * 4):
        try:
            with (
                Image.open(source, formats=_READABLE) as image,
                open(result, "w+b") as file,
                TiffImagePlugin.AppendingTiffWriter(file, new=True) as writer,
            ):
                for frame in ImageSequence.Iterator(image):
                    written.append(_write_frame(frame, writer, losses))
                if len(written) > 1 and image.format != "TIFF":
                    losses.add("animation")
            with Image.open(result) as image:
                read_back = [_fingerprint(frame) for frame in ImageSequence.Iterator(image)]
        except Exception as fault:
            if getattr(fault, "errno", None):
                raise  # the disk's fault, not the image's
            raise Unfit("convert.failed", program="Pillow", cause=str(fault)[:200]) from None
    if read_back != written:
        raise Unfit("convert.differs-pixels")
    return Draft(
        {".tif": result}, f"Pillow {__version__}", [Text(f"loss.{loss}") for loss in sorted(losses)]
    )


def _fingerprint(frame: Any) -> tuple[tuple[int, int], bytes]:
    plain = frame.convert("I") if frame.mode.startswith("I;") else frame
    return frame.size, hashlib.sha256(plain.tobytes()).digest()


def _write_frame(frame: Any, writer: Any, losses: set[str]) -> tuple[tuple[int, int], bytes]:
    from PIL import ImageOps

    if not frame.mode.startswith("I") and any(";16" in str(tile[3]) for tile in frame.tile):
        losses.add("depth")
    exif, info = frame.getexif(), dict(frame.info)
    if any(tag in exif for tag in _RICH_TAGS) or any(map(info.get, _CAPTIONS)):
        losses.add("metadata")
    tags = {tag: exif[tag] for tag in _KEPT_TAGS if isinstance(exif.get(tag), str)}
    plain, profile = _plain_colours(ImageOps.exif_transpose(frame), info.get("icc_profile"), losses)
    plain.info.clear()
    options = {"dpi": info["dpi"]} if all(info.get("dpi", (0,))) else {}
    compression = "group4" if plain.mode == "1" else "tiff_lzw"
    plain.save(
        writer, "TIFF", compression=compression, icc_profile=profile, tiffinfo=tags, **options
    )
    writer.newFrame()
    return _fingerprint(plain)


def _plain_colours(frame: Any, profile: bytes | None, losses: set[str]) -> tuple[Any, bytes | None]:
    """The frame as grey, RGB or palette, with the colour profile that describes it."""
    from PIL import Image, ImageCms

    if frame.has_transparency_data and not frame.mode.startswith("I"):
        colours = frame.convert("RGBA")
        if colours.getextrema()[3][0] < 255:
            losses.add("transparency")
        flat = Image.alpha_composite(Image.new("RGBA", frame.size, "white"), colours)
        return flat.convert("L" if frame.mode in ("1", "L", "LA") else "RGB"), profile
    if frame.mode in _KEPT_MODES:
        return frame, profile
    if frame.mode in ("I", "F"):
        raise ValueError(f"mode {frame.mode}")
    losses.add("colours")
    if frame.mode == "CMYK" and profile:
        own, srgb = (ImageCms.ImageCmsProfile(io.BytesIO(p)) for p in (profile, srgb_profile()))
        return ImageCms.profileToProfile(frame, own, srgb, outputMode="RGB"), srgb_profile()
    return frame.convert("RGB"), None


class _Images(Route):
    def makes(self, formats: FormatList) -> str:
        return ".tif"

    def convert(self, source: Source) -> Draft:
        return _convert(source.path, source.seconds)


ROUTE = _Images()
