"""What a picture says about itself, as TIFF fields: captions, EXIF, GPS, IPTC, XMP and the like."""

import io
import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from PIL import ExifTags, TiffTags

from files2sip._formats.tiff import EXIF, GPS, Directories, Field

BYTE, ASCII, SHORT, LONG, RATIONAL, UNDEFINED = 1, 2, 3, 4, 5, 7
ORIENTATION, PROFILE, X_RESOLUTION, Y_RESOLUTION, RESOLUTION_UNIT = 274, 34675, 282, 283, 296
GEO_KEYS = (34735, 34736, 34737)
GEO_TAGS = (33550, 33922, 34264, *GEO_KEYS)

_SUBFILE, _DESCRIPTION, _CHANGED, _SUB_PICTURES, _XMP = 254, 270, 306, 330, 700
_IPTC, _PHOTOSHOP = 33723, 34377
_TEXT_TAGS = {"Author": 315, "Copyright": 33432, "Software": 305}
_CAPTIONS = ("Description", "Comment")
_RESOURCES = {1028: _IPTC, 1060: _XMP}
_EXIF_RESOURCE, _MORE_XMP = 1058, b"http://ns.adobe.com/xmp/extension/"
_XMP_TURN = re.compile(rb"""(tiff:Orientation(?:=["']|>))([2-8])""")
_STORAGE = {
    *(255, 256, 257, 258, 259, 262, 266, 273, 277, 278, 279, 280, 281, 284, 288, 289, 292, 293),
    *(317, 320, 322, 323, 324, 325, 332, 338, 339, 347, 400, *range(512, 522), *range(529, 533)),
    *(0x9000, 0xA005, 0x9216, 0xEA1C),  # padding, and claims to be an Exif or TIFF/EP file
}
"""Tags on how the source stores its pixels, which would be untrue of the result."""


@dataclass
class Tags:
    """Fields by directory: 0 for the picture's own, EXIF and GPS. They keep their byte order."""

    order: str = "<"
    groups: dict[int, dict[int, Field]] = field(default_factory=lambda: {0: {}})
    unkept: list[str] = field(default_factory=list)

    def __getitem__(self, group: int) -> dict[int, Field]:
        return self.groups.get(group, {})

    def put(self, tag: int, kind: int, data: bytes | None) -> None:
        if data:
            self[0].setdefault(tag, Field(kind, data, self.order))

    def say(self, tag: int, text: bytes) -> None:
        """Add a line to a text field."""
        earlier = self[0][tag].data.rstrip(b"\0 ") if tag in self[0] else b""
        if (text := text.replace(b"\0", b"").strip()) not in earlier:
            self[0][tag] = Field(ASCII, (earlier + b"\n" + text).lstrip() + b"\0", self.order)

    def take_orientation(self) -> int:
        """The turn that the pixels need, after which no tag may ask for it again."""
        turns = self[0].pop(ORIENTATION).numbers if ORIENTATION in self[0] else ()
        if xmp := self[0].get(_XMP):
            turns += tuple(int(digit) for _, digit in _XMP_TURN.findall(xmp.data))
            self[0][_XMP] = xmp._replace(data=_XMP_TURN.sub(rb"\g<1>1", xmp.data))
        turn = turns[0] if turns else 1
        if turn > 4 and X_RESOLUTION in self[0] and Y_RESOLUTION in self[0]:
            own = self[0]
            own[X_RESOLUTION], own[Y_RESOLUTION] = own[Y_RESOLUTION], own[X_RESOLUTION]
        return turn

    def missing_in(self, other: "Tags") -> list[str]:
        return self.unkept + [
            name_of(tag, group)
            for group, fields in self.groups.items()
            for tag, value in fields.items()
            if other[group].get(tag) != value
        ]


def name_of(tag: int, group: int = 0) -> str:
    names = ExifTags.GPSTAGS if group == GPS else TiffTags.TAGS | ExifTags.TAGS
    return str(names.get(tag, f"TIFF {tag}"))


def tags_of_tiff(tiff: Directories) -> Iterator[Tags]:
    """For each frame."""
    for fields in tiff.frames():
        tags = Tags(tiff.order, {0: fields})
        for group in (EXIF, GPS):
            try:
                tags.groups[group] = tiff.below(fields.pop(group)) if group in fields else {}
            except ValueError:
                tags.unkept.append("GPS" if group == GPS else "EXIF")
        if fields.pop(_SUB_PICTURES, None):
            tags.unkept.append("SubIFDs")
        if _SUBFILE in fields:  # a mask becomes an ordinary frame
            fields[_SUBFILE] = Field.of(LONG, tiff.order, sum(fields[_SUBFILE].numbers) & 3)
        if _CHANGED in fields and not fields[_CHANGED].data.strip(b"\0 :0"):
            del fields[_CHANGED]
        for group, own in tags.groups.items():
            told = {tag: value for tag, value in own.items() if value.data and tag not in _STORAGE}
            tags.unkept += [name_of(tag, group) for tag in told if told[tag].type > 12]
            tags.groups[group] = {tag: value for tag, value in told.items() if value.type <= 12}
        yield tags


def tags_of(image: Any) -> Tags:
    """Of the current frame of a picture that Pillow has opened."""
    info = image.info
    texts = dict(getattr(image, "text", {}))
    resources = info.get("photoshop") or {n: data for n, _, data in getattr(image, "resources", ())}
    exif = info.get("exif") or resources.get(_EXIF_RESOURCE)
    if written_out := texts.pop("Raw profile type exif", ""):
        exif = exif or bytes.fromhex("".join(written_out.split("\n")[3:]))
    tags = _of_exif(exif) if exif else Tags()
    xmp = texts.pop("XML:com.adobe.xmp", "").encode() or info.get("xmp")
    tags.put(_XMP, BYTE, xmp)
    tags.put(PROFILE, UNDEFINED, info.get("icc_profile"))
    for number, tag in _RESOURCES.items():
        tags.put(tag, BYTE if tag == _XMP else UNDEFINED, resources.get(number))
    tags.put(_PHOTOSHOP, BYTE, _resource_block(resources))
    _add_captions(tags, image, texts)
    if all(0 < dots < 1e6 for dots in info.get("dpi", (0,))):
        for tag, dots in zip((X_RESOLUTION, Y_RESOLUTION), info["dpi"], strict=True):
            tags[0][tag] = Field.of(RATIONAL, tags.order, round(float(dots) * 1000), 1000)
        tags[0][RESOLUTION_UNIT] = Field.of(SHORT, tags.order, 2)
    if abs(info.get("gamma", 0.45) - 0.45) > 0.02 and PROFILE not in tags[0]:
        tags.unkept.append("Gamma")
    if re.search(rb'(MotionPhoto|MicroVideo)="1"', xmp or b""):  # a video follows the picture
        tags.unkept.append("Motion Photo")
    return tags


def _of_exif(block: bytes) -> Tags:
    try:
        return next(tags_of_tiff(Directories(io.BytesIO(block.removeprefix(b"Exif\0\0")))))
    except (ValueError, StopIteration):
        return Tags(unkept=["EXIF"])


def _add_captions(tags: Tags, image: Any, texts: dict[str, str]) -> None:
    segments = getattr(image, "applist", ())
    comments = [data for marker, data in segments if marker == "COM"]
    for comment in comments or [image.info.get("comment"), image.info.get("id_section")]:
        if isinstance(comment, bytes):
            tags.say(_DESCRIPTION, comment)
    for key, text in texts.items():
        line = text if key in _TEXT_TAGS or key in _CAPTIONS else f"{key}: {text}"
        tags.say(_TEXT_TAGS.get(key, _DESCRIPTION), line.encode(errors="replace"))
    if any(data.startswith(_MORE_XMP) for _, data in segments):
        tags.unkept.append("Extended XMP")


def _resource_block(resources: dict[int, Any]) -> bytes:
    """Photoshop's own notes, such as paths and the copyright flag."""
    return b"".join(
        struct.pack(">4sHHI", b"8BIM", number, 0, len(data)) + data + bytes(len(data) % 2)
        for number, data in resources.items()
        if isinstance(data, bytes) and number not in (_EXIF_RESOURCE, 1039, 1060)
    )
