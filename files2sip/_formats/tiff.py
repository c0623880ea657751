"""The directories of a TIFF or an EXIF block, and whether KOST-Val accepts them."""

import struct
from collections.abc import Container, Iterator
from typing import IO, NamedTuple

BITS, COMPRESSION, COLOURS, TILE_WIDTH = 258, 259, 262, 322
EXIF, GPS = 0x8769, 0x8825
DAMAGED = "IFD?"

_PLAIN_COMPRESSION = (1, 2, 3, 4, 5, 32773)  # none, CCITT, LZW, PackBits
_PLAIN_BITS = (1, 4, 8, 16)
_COMPRESSION_NAMES = {6: "JPEG", 7: "JPEG", 8: "Deflate", 32946: "Deflate"}
_COLOUR_NAMES = {5: "CMYK", 6: "YCbCr", 8: "Lab"}
_UNITS = dict(enumerate("B B H I 2I b B h i 2i f d I".split(), 1)) | {16: "Q", 17: "q", 18: "Q"}  # noqa: SIM905
_MOST_FIELDS, _MOST_FRAMES = 4096, 100_000


class Field(NamedTuple):
    """A tag's value as it is stored, in the byte order `order`."""

    type: int
    data: bytes
    order: str

    @classmethod
    def of(cls, kind: int, order: str, *numbers: int) -> "Field":
        return cls(kind, struct.pack(f"{order}{len(numbers)}{_UNITS[kind][-1]}", *numbers), order)

    @property
    def length(self) -> int:
        return len(self.data) // struct.calcsize(self.order + _UNITS[self.type])

    @property
    def numbers(self) -> tuple[int, ...]:
        unit = self.order + _UNITS[self.type][-1]
        return tuple(number for (number,) in struct.iter_unpack(unit, self.data))


class Directories:
    """Reads classic TIFF and BigTIFF. Raises ValueError where the structure is damaged."""

    def __init__(self, stream: IO[bytes]) -> None:
        self._stream, self._size = stream, stream.seek(0, 2)
        head = self._read(0, 4)
        self.order = ">" if head.startswith(b"MM") else "<"
        self.big = b"+" in head[2:]
        self._offset, self._count = ("Q", "Q") if self.big else ("I", "H")

    def frames(self, wanted: Container[int] | None = None) -> Iterator[dict[int, Field]]:
        (place,), seen = self._unpack(8 if self.big else 4, self._offset), set[int]()
        while place and place not in seen and len(seen) < _MOST_FRAMES:
            seen.add(place)
            fields, place = self._directory(place, wanted)
            yield fields

    def below(self, pointer: Field, wanted: Container[int] | None = None) -> dict[int, Field]:
        """The directory that a field such as EXIF points to."""
        places = pointer.numbers
        return self._directory(int(places[0]), wanted)[0] if places and places[0] > 0 else {}

    def _directory(self, place: int, wanted: Container[int] | None) -> tuple[dict[int, Field], int]:
        (count,) = self._unpack(place, self._count)
        if count > _MOST_FIELDS:
            raise ValueError("IFD")
        room = 8 if self.big else 4
        entry = struct.Struct(f"{self.order}HH{self._offset}{room}s")
        start = place + (8 if self.big else 2)
        fields, left = {}, self._size
        for tag, kind, length, value in entry.iter_unpack(self._read(start, count * entry.size)):
            if kind in _UNITS and (wanted is None or tag in wanted):
                size = length * struct.calcsize(self.order + _UNITS[kind])
                if size > room:
                    (offset,) = struct.unpack(self.order + self._offset, value)
                    there = size <= min(left, self._size - offset)
                    value, left = (self._read(offset, size), left - size) if there else (b"", left)
                fields[tag] = Field(kind, value[:size], self.order)
        end = start + count * entry.size
        return fields, self._unpack(end, self._offset)[0] if end + room <= self._size else 0

    def _unpack(self, place: int, unit: str) -> tuple[int, ...]:
        layout = struct.Struct(self.order + unit)
        return layout.unpack(self._read(place, layout.size))

    def _read(self, place: int, size: int) -> bytes:
        if place + size > self._size:
            raise ValueError("IFD")
        self._stream.seek(place)
        return self._stream.read(size)


def flaw_of(stream: IO[bytes]) -> str:
    """The first feature beyond KOST-Val's limits in any frame, or nothing. No pixel is decoded."""
    try:
        tiff = Directories(stream)
        if tiff.big:
            return "BigTIFF"
        flaws = [_flaw(frame) for frame in tiff.frames((BITS, COMPRESSION, COLOURS, TILE_WIDTH))]
    except ValueError:
        return DAMAGED
    return next(filter(None, flaws), "") if flaws else DAMAGED


def _flaw(frame: dict[int, Field]) -> str:
    numbers = {tag: field.numbers for tag, field in frame.items()}
    for compression in numbers.get(COMPRESSION, ()):
        if compression not in _PLAIN_COMPRESSION:
            return _COMPRESSION_NAMES.get(compression, f"Compression={compression}")
    if not numbers.get(COLOURS):
        return "PhotometricInterpretation=?"
    for colours in numbers[COLOURS]:
        if colours not in range(4):
            return _COLOUR_NAMES.get(colours, f"PhotometricInterpretation={colours}")
    for bits in numbers.get(BITS, ()):
        if bits not in _PLAIN_BITS:
            return f"BitsPerSample={bits}"
    return "Tiles" if TILE_WIDTH in frame else ""
