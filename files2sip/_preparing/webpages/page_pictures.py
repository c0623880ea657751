"""The pictures of a page, in a form that LibreOffice shows without reading anything else."""

import io
import re
import struct
from typing import NamedTuple

from files2sip._preparing.graphics import metafiles

_SVG = re.compile(rb"<svg\b[^>]*>")
# An SVG could have further files read. Only references within itself are let through.
_REACHES_OUT = re.compile(
    rb"""href\s*=\s*["'](?!#|data:image/(?:png|jpeg|gif);base64,(?:iVBOR|/9j/|R0lGOD))"""
    rb"""|url\(\s*["']?(?!#)[^"'\s]|@import|<!ENTITY|<\?xml-stylesheet|\0""",
    re.IGNORECASE,
)
_RASTER = ("PNG", "JPEG", "GIF", "BMP", "DIB", "TIFF", "WEBP", "ICO")
_USUAL_SIZE, _ORIENTATION = (400, 300), 0x0112


class Picture(NamedTuple):
    """`is_whole` is false where a print shows less than the file holds, as of an animation."""

    data: bytes
    width: int
    height: int
    is_raster: bool = False
    is_whole: bool = False


def picture_of(data: bytes) -> Picture | None:
    """None for what is no picture, or a damaged one."""
    if metafiles.extension_for(data):
        return Picture(data, *_metafile_size(data), is_whole=True)
    if data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<") and (root := _SVG.search(data)):
        return None if _REACHES_OUT.search(data) else Picture(data, *_svg_size(root[0]))
    try:
        return _raster(data)
    except MemoryError:
        raise
    except Exception:  # Pillow raises what the damage leads to
        return None


def _raster(data: bytes) -> Picture:
    from PIL import Image, ImageOps

    with Image.open(io.BytesIO(data), formats=_RASTER) as opened:
        is_whole = getattr(opened, "n_frames", 1) == 1 or opened.format == "MPO"
        opened.load()
        is_upright = opened.getexif().get(_ORIENTATION, 1) == 1
        if opened.format in ("PNG", "JPEG") and is_upright and opened.mode != "CMYK":
            return Picture(data, *opened.size, True, is_whole)
        image, plain = ImageOps.exif_transpose(opened), io.BytesIO()
        image.convert("RGBA" if image.has_transparency_data else "RGB").save(plain, "PNG")
        return Picture(plain.getvalue(), *image.size, True, is_whole)


def _metafile_size(data: bytes) -> tuple[int, int]:
    if metafiles.extension_for(data) == "emf":
        left, top, right, bottom, inch = *struct.unpack_from("<4i", data, 24), 2540
    elif data.startswith(metafiles.PLACEABLE) and len(data) > 16:
        left, top, right, bottom, inch = struct.unpack_from("<4hH", data, 6)
    else:
        return _USUAL_SIZE
    width, height = (abs(side) * 96 // (inch or 1440) for side in (right - left, bottom - top))
    return (width, height) if width and height else _USUAL_SIZE


def _svg_size(root: bytes) -> tuple[int, int]:
    stated = [
        re.search(rb"""\s%b=["'](\d{1,5})[\d.]*(px)?["']""" % s, root)
        for s in (b"width", b"height")
    ]
    box = re.search(rb"viewBox=.(?:[-\d.]+[ ,]+){2}(\d{1,5})[\d.]*[ ,]+(\d{1,5})", root)
    sides = [found[1] for found in stated if found] if all(stated) else box.groups() if box else ()
    return (max(int(sides[0]), 1), max(int(sides[1]), 1)) if sides else _USUAL_SIZE
