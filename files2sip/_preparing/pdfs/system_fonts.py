"""Finds the installed fonts that can stand in for one that a PDF only names."""

import os
import re
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

from fontTools.ttLib import TTFont

from files2sip._programs import fonts

# The families that have the widths of Helvetica, Times and Courier.
STANDARD = SANS, SERIF, MONO = "arial", "timesnewroman", "couriernew"
_ALIKE = {
    SANS: "liberationsans",
    SERIF: "liberationserif",
    MONO: "liberationmono",
    "arialnarrow": "liberationsansnarrow",
    "calibri": "carlito",
    "cambria": "caladea",
}
_ALIASES = {"helvetica": SANS, "times": SERIF, "timesroman": SERIF, "courier": MONO}
_FOR_OTHER_SIGNS = (
    *("dejavusans", "seguisym", "arialunicode", "msgothic", "msyh", "malgun"),
    *("notosanscjkregular", "notosansregular", "notosanssymbols2regular"),
)
_STYLES = re.compile(r"(psmt|mt|ps|bold|italic|oblique|regular|identityh)+$")
_NO_EMBEDDING = 2


class Face(NamedTuple):
    """The outlines of an opened font, in `units` to its size."""

    glyphs: Any
    by_character: dict[int, str]
    units: int
    name: str


def _plain(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower().rpartition("+")[2])


def family_of(name: str) -> str:
    family = _STYLES.sub("", _plain(name))
    return _ALIASES.get(family, family)


def _style_of(name: str) -> tuple[bool, bool]:
    return "bold" in name.lower(), bool(re.search("italic|oblique", name.lower()))


@cache
def _files() -> dict[str, str]:
    paths = (p for p in sorted(fonts.installed()) if p.lower().endswith((".ttf", ".ttc", ".otf")))
    return {_plain(os.path.basename(path)[:-4]): path for path in paths}


@cache
def _name_in(path: str) -> str:
    with suppress(Exception), TTFont(path, fontNumber=0, lazy=True) as font:
        if font["OS/2"].fsType != _NO_EMBEDDING:
            return str(font["name"].getDebugName(6) or "")
    return ""


@cache
def _face(path: str) -> Face | None:
    with suppress(Exception):  # one damaged font is no reason to fail
        font = TTFont(path, fontNumber=0)
        symbols = font["cmap"].getcmap(3, 0)
        signs = font.getBestCmap() or symbols.cmap
        return Face(font.getGlyphSet(), signs, font["head"].unitsPerEm, _name_in(path))
    return None


@cache
def installed(family: str, styled_as: str) -> Face | None:
    """The family or its twin, in the style that the second name gives."""
    for wanted in filter(None, (family, _ALIKE.get(family))):
        for stem, path in _files().items():
            # Windows shortens the names of font files.
            name = _name_in(path) if stem.startswith(wanted[:4]) else ""
            if family_of(name) == wanted and _style_of(name) == _style_of(styled_as):
                return _face(path)
    return None


def face_with(sign: str, preferred: Face | None) -> Face | None:
    if preferred and ord(sign) in preferred.by_character:
        return preferred
    others = (_face(_files()[stem]) for stem in _FOR_OTHER_SIGNS if stem in _files())
    return next((face for face in others if face and ord(sign) in face.by_character), None)


def advance(sign: str, preferred: Face | None) -> float:
    """In thousandths of the font's size."""
    face = face_with(sign, preferred)
    return float(face.glyphs[face.by_character[ord(sign)]].width * 1000 / face.units) if face else 0
