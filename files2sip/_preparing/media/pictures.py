"""Converts pictures to TIFF, and compares the two."""

import hashlib
import logging
import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import PIL
from PIL import Image, ImageOps

from files2sip._mapping.profile import FormatList
from files2sip._preparing.media.frames import PALETTE, Frame, frames_of, pillow_frames
from files2sip._preparing.media.picture_tags import ASCII, GEO_KEYS, GEO_TAGS, Tags, name_of
from files2sip._preparing.media.tiff_writing import TiffWriter
from files2sip._preparing.route import Comparison, Draft, Source
from files2sip._wording.text import Text

_GEOTIFF = "fmt/155"
_GLANCE, _ROUNDING = 64, 3
_SHOWN_ALIKE = ("1", "L", "LA", "P", "RGB", "RGBA")


class _Summary(NamedTuple):
    """Stands for a frame in the comparison, so that no two need be in memory together."""

    size: str
    digest: bytes
    tags: Tags


@contextmanager
def _quietly() -> Iterator[None]:
    """The libraries would print what they find odd; the comparison judges that."""
    for library in ("tifffile", "imagecodecs", "PIL"):
        logging.getLogger(library).setLevel(logging.CRITICAL)
    with warnings.catch_warnings(action="ignore"):
        yield


def _frames(source: Source, decoded: list[str]) -> Iterator[Frame]:
    for path in decoded or [source.path]:
        yield from frames_of(path, source.formats.baseline_tiff, turned=bool(decoded))


@_quietly()
def convert(source: Source, decoded: list[str]) -> Draft:
    """One TIFF of all frames. Where the archive takes no GeoTIFF, a text holds those tags.

    `decoded` are the upright pictures that an outside program has made of the source, if any.
    """
    stem = source.path
    draft, places = Draft({".tif": f"{stem}.tif"}, f"Pillow {PIL.__version__}"), list[str]()
    with open(draft.files[".tif"], "wb") as file:
        writer = TiffWriter(file)
        for frame in _frames(source, decoded):
            places += _take_geo_keys(frame.tags, source.formats)
            writer.add(frame)
            draft.losses += frame.losses
    if places:
        draft.files[".geo.txt"] = f"{stem}.geo.txt"
        Path(draft.files[".geo.txt"]).write_bytes("".join(places).encode())
        draft.losses.append(Text("loss.geo-keys"))
    return draft


def _take_geo_keys(tags: Tags, formats: FormatList) -> list[str]:
    """The keys make a TIFF a GeoTIFF. Scale and tie points do not, and stay in it too."""
    if _GEOTIFF in formats.accepted or GEO_KEYS[0] not in tags[0]:
        return []
    lines = []
    for tag in filter(tags[0].__contains__, GEO_TAGS):
        field = tags[0].pop(tag) if tag in GEO_KEYS else tags[0][tag]
        text = field.data.rstrip(b"\0").decode(errors="replace")
        value = text if field.type == ASCII else " ".join(map(repr, field.numbers))
        lines.append(f"{name_of(tag)} ({tag}): {value}\n")
    return lines


@_quietly()
def compare(source: Source, decoded: list[str], result: str) -> Comparison:
    """Both are decoded afresh for every bit, then shown by Pillow alone for the overall look."""
    before = list(map(_summary, _frames(source, decoded)))
    after = list(map(_summary, frames_of(result)))
    if len(before) != len(after):
        return Comparison([Text("convert.differs-frames", before=len(before), after=len(after))])
    comparison, missing = Comparison(checked=not decoded), list[str]()
    looks = dict(
        enumerate(zip(() if decoded else _looks(source.path), _looks(result), strict=False))
    )
    for number, (old, new) in enumerate(zip(before, after, strict=True)):
        if old.size != new.size:
            text = Text("convert.differs-size", frame=number + 1, before=old.size, after=new.size)
            comparison.differences.append(text)
        elif old.digest != new.digest or not _alike(*looks.get(number, (None, None))):
            comparison.differences.append(Text("convert.differs-pixels", frame=number + 1))
        _take_geo_keys(old.tags, source.formats)
        missing += old.tags.missing_in(new.tags)
    if missing:
        comparison.losses.append(Text("loss.named-tags", names=", ".join(dict.fromkeys(missing))))
    return comparison


def _summary(frame: Frame) -> _Summary:
    pixels = frame.pixels
    digest = hashlib.sha256(repr((frame.colours, frame.extra, pixels.dtype.name)).encode())
    for row in chain(pixels, frame.palette if frame.colours == PALETTE else ()):
        digest.update(row.astype(row.dtype.newbyteorder("<")).tobytes())
    return _Summary(f"{pixels.shape[1]} × {pixels.shape[0]}", digest.digest(), frame.tags)


def _looks(path: str) -> Iterator[Any]:
    """Each frame small and upright, as a viewer shows it; None where Pillow is no judge."""
    try:
        for image in pillow_frames(path):
            deep = any(";16" in str(tile[3]) for tile in getattr(image, "tile", ()))
            if deep or image.mode not in _SHOWN_ALIKE or image.format == "PSD":
                yield None
                continue
            shown = (ImageOps.exif_transpose(image) or image).convert("RGBA")
            size = min(shown.width, _GLANCE), min(shown.height, _GLANCE)
            yield np.asarray(shown.convert("RGBa").resize(size, Image.Resampling.BOX), int)
    except (OSError, ValueError, SyntaxError, EOFError, TypeError, struct.error):
        return


def _alike(one: Any, other: Any) -> bool:
    if one is None or other is None:
        return True
    return bool(one.shape == other.shape and abs(one - other).max() <= _ROUNDING)
