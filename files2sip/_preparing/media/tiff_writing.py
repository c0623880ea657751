"""Writes frames as a TIFF in strips. No library writes 16-bit colour together with EXIF and GPS."""

import io
import struct
from collections.abc import Iterator
from typing import IO, Any

import imagecodecs
import numpy as np
from PIL import Image

from files2sip._formats.tiff import BITS, COLOURS, COMPRESSION, EXIF, GPS, Directories, Field
from files2sip._preparing.media.frames import PALETTE, Frame
from files2sip._preparing.media.picture_tags import (
    LONG,
    RATIONAL,
    RESOLUTION_UNIT,
    SHORT,
    X_RESOLUTION,
    Y_RESOLUTION,
)
from files2sip._standard.findings import Unfit

_WIDTH, _HEIGHT, _STRIPS, _CHANNELS, _ROWS, _STRIP_SIZES = 256, 257, 273, 277, 278, 279
_PREDICTOR, _PALETTE, _EXTRA, _NUMBER_KIND = 317, 320, 338, 339
_GROUP_4, _LZW = 4, 5
_STRIP_BYTES, _MOST_BYTES = 1 << 18, (1 << 32) - 1


class TiffWriter:
    """The file takes the byte order of the first frame's tags, since some are opaque."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file, self._order, self._link = file, "", 4

    def add(self, frame: Frame) -> None:
        if not self._order:
            self._order = frame.tags.order
            self._file.write((b"II*\0" if self._order == "<" else b"MM\0*") + bytes(4))
        fields = self._pixels(frame) | frame.tags[0]
        if X_RESOLUTION not in fields or Y_RESOLUTION not in fields:
            square = Field.of(RATIONAL, self._order, 1, 1)
            unitless = {RESOLUTION_UNIT: Field.of(SHORT, self._order, 1)}
            fields = {X_RESOLUTION: square, Y_RESOLUTION: square} | unitless | fields
        for group in (EXIF, GPS):
            if frame.tags[group]:
                fields[group] = Field.of(LONG, self._order, self._directory(frame.tags[group]))
        place = self._directory(fields)
        self._file.seek(self._link)
        self._file.write(struct.pack(self._order + "I", place))
        self._link = self._file.seek(0, 2) - 4

    def _pixels(self, frame: Frame) -> dict[int, Field]:
        pixels = frame.pixels
        height, width, channels = pixels.shape
        kind = pixels.dtype.kind
        predicted = kind == "u" and pixels.itemsize <= 2 and frame.colours != PALETTE
        rows = height if kind == "b" else max(1, _STRIP_BYTES // pixels[0].nbytes)
        strips = [_as_fax(pixels)] if kind == "b" else self._packed(pixels, rows, predicted)
        places, sizes = zip(*((self._append(strip), len(strip)) for strip in strips), strict=True)
        longs = {_WIDTH: [width], _HEIGHT: [height], _ROWS: [rows]}
        shorts = {
            BITS: [1 if kind == "b" else 8 * pixels.itemsize] * channels,
            COMPRESSION: [_GROUP_4 if kind == "b" else _LZW],
            COLOURS: [frame.colours],
            _CHANNELS: [channels],
            _PREDICTOR: [2] * predicted,
            _PALETTE: frame.palette.ravel().tolist() if frame.colours == PALETTE else [],
            _EXTRA: frame.extra,
            _NUMBER_KIND: [{"i": 2, "f": 3, "c": 6}[kind]] * channels if kind in "ifc" else [],
        }
        return {
            tag: Field.of(unit, self._order, *numbers)
            for unit, tags in (
                (LONG, {**longs, _STRIPS: places, _STRIP_SIZES: sizes}),
                (SHORT, shorts),
            )
            for tag, numbers in tags.items()
            if numbers
        }

    def _packed(self, pixels: Any, rows: int, predicted: bool) -> Iterator[bytes]:
        for top in range(0, len(pixels), rows):
            strip = pixels[top : top + rows]
            if predicted:
                strip = np.diff(strip, axis=1, prepend=np.zeros_like(strip[:, :1]))
            stored = strip.astype(strip.dtype.newbyteorder(self._order)).tobytes()
            yield bytes(imagecodecs.lzw_encode(stored))

    def _directory(self, fields: dict[int, Field]) -> int:
        """Its values, then its entries and an empty link to the next."""
        entries = []
        for tag, field in sorted(fields.items()):
            value = field.data if field.order == self._order else _swapped(field)
            if len(value) > 4:
                value = struct.pack(self._order + "I", self._append(value))
            entries.append(struct.pack(self._order + "HHI4s", tag, field.type, field.length, value))
        count = struct.pack(self._order + "H", len(entries))
        return self._append(b"".join([count, *entries, bytes(4)]))

    def _append(self, data: bytes) -> int:
        place = self._file.tell()
        if place + len(data) >= _MOST_BYTES:
            raise Unfit("convert.tiff-too-large")
        self._file.write(data + bytes(len(data) % 2))
        return place


def _swapped(field: Field) -> bytes:
    return Field.of(field.type, "<" if field.order == ">" else ">", *field.numbers).data


def _as_fax(pixels: Any) -> bytes:
    """One strip in CCITT Group 4, which Pillow encodes only as part of a file."""
    file = io.BytesIO()
    Image.fromarray(pixels[..., 0]).save(file, "TIFF", compression="group4", strip_size=1 << 40)
    fields = next(Directories(file).frames())
    file.seek(fields[_STRIPS].numbers[0])
    return file.read(fields[_STRIP_SIZES].numbers[0])
