"""Decodes a picture into upright frames with all their bits.

Pillow cuts colour to 8 bits, so tifffile reads TIFF and imagecodecs the other deep pictures.
"""

import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import imagecodecs
import numpy as np
import tifffile
from PIL import Image, ImageCms

from files2sip._formats.tiff import Directories
from files2sip._preparing.media.colours import srgb_profile
from files2sip._preparing.media.picture_tags import PROFILE, UNDEFINED, Tags, tags_of, tags_of_tiff
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

WHITE_IS_ZERO, GREY, RGB, PALETTE, MASK, CMYK, Y_CB_CR = range(7)
ALPHA = 2

_MOST_PIXELS = 500_000_000
_READABLE = "AVIF BMP DCX DDS GIF ICO JPEG JPEG2000 PCX PNG PPM PSD SGI SUN TIFF WEBP XBM XPM TGA"
_MODES = {"1": GREY, "L": GREY, "LA": GREY, "P": PALETTE, "RGB": RGB, "RGBA": RGB, "CMYK": CMYK}
_OF_STILLS = ("PSD", "MPO", "DCX")  # their frames are layers, views or pages
_CHANNELS = {RGB: 3, CMYK: 4}
_JPEG, _OLD_JPEG = 7, 6
_VERSION_RESOURCE = 1057


@dataclass
class Frame:
    """`pixels` has rows, columns and channels; `extra` says what follows the colour channels."""

    pixels: Any
    colours: int
    extra: tuple[int, ...] = ()
    palette: Any = None
    tags: Tags = field(default_factory=Tags)
    losses: list[Text] = field(default_factory=list)


def frames_of(path: str, baseline: bool = False, turned: bool = False) -> Iterator[Frame]:
    """With `baseline`, they stay within KOST-Val's colours and depths.

    `turned` says that the pixels are upright already, whatever the tags say.
    """
    with open(path, "rb") as file:
        is_tiff = file.read(4).strip(b"IM\0") in (b"*", b"+")
    for frame in _of_tiff(path) if is_tiff else _of_other(path):
        orientation = frame.tags.take_orientation()
        if not turned:
            frame.pixels = _upright(frame.pixels, orientation)
        if baseline:
            _limit(frame)
        yield frame


def pillow_frames(path: str) -> Iterator[Any]:
    Image.MAX_IMAGE_PIXELS = _MOST_PIXELS
    Image.init()
    formats = [name for name in _READABLE.split() if name in Image.OPEN]
    with open(path, "rb") as file:
        image: Any = Image.open(file, formats=formats)
        if image.format == "ICO":
            yield from map(image.ico.frame, range(image.ico.nb_items))
            return
        for number in range(1 if image.format == "PSD" else getattr(image, "n_frames", 1)):
            if number:
                image.seek(number)
            _check_size(image.width * image.height)
            yield image


def _check_size(pixels: int) -> None:
    if pixels > _MOST_PIXELS:
        raise Unfit("convert.picture-too-large", limit=_MOST_PIXELS // 1_000_000)


def _of_tiff(path: str) -> Iterator[Frame]:
    with open(path, "rb") as file, tifffile.TiffFile(path) as tiff:
        for number, tags in enumerate(tags_of_tiff(Directories(file))):
            page: Any = tiff.pages[number].aspage()
            _check_size(page.size // page.samplesperpixel)
            if page.compression != _OLD_JPEG and (
                page.photometric <= CMYK or (page.photometric, page.compression) == (Y_CB_CR, _JPEG)
            ):
                frame = _of_page(page)
            else:
                with Image.open(path) as image:
                    image.seek(number)
                    frame = _of_image(image)
                tags.take_orientation()  # Pillow has turned it
                if image.mode == "LAB":
                    tags[0].pop(PROFILE, None)
            frame.tags = tags
            yield frame


def _of_page(page: Any) -> Frame:
    pixels = page.asarray(maxworkers=1)
    if page.axes.startswith("S"):
        pixels = np.moveaxis(pixels, 0, -1)
    pixels = pixels.reshape(page.imagelength, page.imagewidth, page.samplesperpixel)
    colours = {MASK: GREY, Y_CB_CR: RGB}.get(page.photometric, int(page.photometric))
    extra = (*map(int, page.extrasamples), *[0] * pixels.shape[2])
    frame = Frame(pixels, colours, extra[: pixels.shape[2] - _CHANNELS.get(colours, 1)])
    if colours == PALETTE:
        frame.pixels = pixels.astype("u2" if pixels.itemsize > 1 else "u1", copy=False)
        frame.palette = _padded(page.colormap, frame.pixels)
    elif pixels.dtype.kind == "u" and isinstance(page.bitspersample, int):
        frame.pixels = _widened(pixels, page.bitspersample)
    return frame


def _widened(pixels: Any, bits: int) -> Any:
    """Such as 4 or 12 bits, spread over 8 or 16. No two values become one."""
    if bits >= 8 * pixels.itemsize or pixels.itemsize > 2:
        return pixels
    scale = np.linspace(0, np.iinfo(pixels.dtype).max, 1 << bits)
    return scale.round().astype(pixels.dtype)[pixels]


def _padded(palette: Any, pixels: Any) -> Any:
    return np.pad(palette, ((0, 0), (0, 256**pixels.itemsize - palette.shape[1])))


def _of_other(path: str) -> Iterator[Frame]:
    for image in pillow_frames(path):
        bits = _bits(image, path)
        animated = getattr(image, "is_animated", False) and image.format not in _OF_STILLS
        frame = _of_deep(image, path, bits) if bits > 8 and not animated else None
        if frame is None:
            frame = _of_image(_flattened(image) if image.format == "PSD" else image)
            frame.losses += [Text("loss.depth")] if bits > 8 * frame.pixels.itemsize else []
        frame.losses += [Text("loss.animation")] if animated else []
        if image.format == "PSD" and (image.layers or _header(path)[13] > frame.pixels.shape[2]):
            frame.losses.append(Text("loss.picture-layers"))
        frame.tags = tags_of(image)
        yield frame


def _header(path: str) -> bytes:
    with open(path, "rb") as file:
        return file.read(1 << 20)


def _bits(image: Any, path: str) -> int:
    """Of one sample, as the file's header states it, where that can be more than 8."""
    if image.format not in ("PNG", "SGI", "JPEG2000", "AVIF", "PPM") or image.mode == "1":
        return 8
    head = _header(path)
    if image.format == "JPEG2000":
        return (head[head.index(b"\xff\x4f\xff\x51") + 42] & 0x7F) + 1
    if image.format == "AVIF":
        flags = head[head.index(b"av1C") + 6]
        return 12 if flags & 0x20 else 10 if flags & 0x40 else 8
    if image.format == "PPM":
        decoder, _, _, arguments = image.tile[0]
        return 8 if decoder == "raw" else int(arguments[-1]).bit_length()
    return head[24] if image.format == "PNG" else 8 * head[3]


def _of_deep(image: Any, path: str, bits: int) -> Frame | None:
    decoders: dict[str, Any] = {
        "PNG": imagecodecs.png_decode,
        "JPEG2000": imagecodecs.jpeg2k_decode,
        "AVIF": imagecodecs.avif_decode,
    }
    if image.format in decoders and image.mode != "CMYK":
        pixels = _widened(decoders[image.format](Path(path).read_bytes()), bits)
    elif image.format == "PPM" and image.tile[0][0] == "ppm" and image.mode == "RGB":
        _, _, offset, (_, most) = image.tile[0]
        values = np.fromfile(path, ">u2", 3 * image.width * image.height, offset=offset)
        pixels = (values * (65535 / most)).round().astype("u2").reshape(image.height, -1, 3)
    else:
        return None
    pixels = np.atleast_3d(pixels)
    return Frame(pixels, RGB if pixels.shape[2] > 2 else GREY, (ALPHA,) * (1 - pixels.shape[2] % 2))


def _flattened(image: Any) -> Any:
    """Photoshop's own rendering of all layers. Its fourth channel may be a mere selection."""
    if any(n == _VERSION_RESOURCE and data[4:5] == b"\0" for n, _, data in image.resources):
        raise Unfit("convert.layers-only")
    return image.convert("RGB") if image.mode == "RGBA" else image


def _of_image(image: Any) -> Frame:
    if image.mode.startswith(("I", "F")):
        pixels = np.atleast_3d(np.asarray(image))
        return Frame(_as_16_bits(pixels) if image.mode != "F" else pixels, GREY)
    losses = [Text("loss.colours")] if image.mode in ("LAB", "YCbCr", "HSV") else []
    if image.has_transparency_data:
        image = image.convert("LA" if image.mode in ("1", "L", "LA") else "RGBA")
        if image.getextrema()[-1][0] == 255:
            image = image.convert(image.mode[:-1])
    elif image.mode not in _MODES:
        image = image.convert("RGB")
    pixels = np.atleast_3d(np.asarray(image))
    frame = Frame(pixels, _MODES[image.mode], (ALPHA,) * image.mode.endswith("A"), losses=losses)
    if image.mode == "1":
        frame.pixels = pixels.view("u1") != 0  # Pillow's true is 255
    elif image.mode == "P":
        frame.palette = _padded(np.array(image.getpalette(), "u2").reshape(-1, 3).T * 257, pixels)
    return frame


def _as_16_bits(pixels: Any) -> Any:
    """Only if every value stays what it is."""
    with np.errstate(invalid="ignore"):
        narrow = pixels.astype("u2")
    return narrow if np.array_equal(narrow, pixels) else pixels


def _upright(pixels: Any, orientation: int) -> Any:
    if orientation in (5, 6, 7, 8):
        pixels = pixels.swapaxes(0, 1)
    if orientation in (2, 3, 6, 7):
        pixels = pixels[:, ::-1]
    return pixels[::-1] if orientation in (3, 4, 7, 8) else pixels


def _limit(frame: Frame) -> None:
    if frame.pixels.itemsize > 2:  # measured values: narrowed, they would be another picture
        raise Unfit("convert.deep-values", bits=8 * frame.pixels.itemsize)
    if frame.colours != CMYK:
        return
    inks, frame.losses = frame.pixels, [*frame.losses, Text("loss.colours")]
    if inks.itemsize > 1:
        inks, frame.losses = (inks >> 8).astype("u1"), [*frame.losses, Text("loss.depth")]
    image: Any = Image.frombytes("CMYK", inks.shape[1::-1], inks[..., :4].tobytes())
    if profile := frame.tags[0].pop(PROFILE, None):
        own, srgb = (io.BytesIO(data) for data in (profile.data, srgb_profile()))
        image = ImageCms.profileToProfile(image, own, srgb, outputMode="RGB")
        frame.tags.put(PROFILE, UNDEFINED, srgb_profile())
    frame.pixels, frame.colours = np.dstack([image.convert("RGB"), inks[..., 4:]]), RGB
