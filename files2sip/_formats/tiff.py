"""Whether a TIFF stays within what KOST-Val accepts."""

from typing import IO

_COMPRESSION, _COLOURS, _TILE_WIDTH = 259, 262, 322
_PLAIN_COMPRESSION = (1, 2, 3, 4, 5, 32773)  # none, CCITT, LZW, PackBits
_COMPRESSION_NAMES = {6: "JPEG", 7: "JPEG", 8: "Deflate", 32946: "Deflate"}
_COLOUR_NAMES = {5: "CMYK", 6: "YCbCr", 8: "Lab"}


def flaw_of(stream: IO[bytes]) -> str:
    """The first feature beyond the baseline in any frame, or nothing. No pixel is decoded."""
    from PIL.TiffImagePlugin import ImageFileDirectory_v2

    stream.seek(0)
    header = stream.read(8)
    if b"+" in header[2:4]:
        return "BigTIFF"
    tags, seen = ImageFileDirectory_v2(header), set()
    while tags.next and tags.next not in seen:
        seen.add(tags.next)
        stream.seek(tags.next)
        tags.load(stream)
        compression, colours = tags.get(_COMPRESSION, 1), tags.get(_COLOURS, 0)
        if compression not in _PLAIN_COMPRESSION:
            return _COMPRESSION_NAMES.get(compression, f"Compression={compression}")
        if colours > 3:
            return _COLOUR_NAMES.get(colours, f"PhotometricInterpretation={colours}")
        if _TILE_WIDTH in tags:
            return "Tiles"
    return ""
