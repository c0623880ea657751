"""All that a printed page or mail can consist of. Lengths are CSS pixels, 96 to the inch."""

from dataclasses import dataclass, field
from typing import NamedTuple

from files2sip._preparing.webpages.page_pictures import Picture
from files2sip._preparing.webpages.styles import Style


class Run(NamedTuple):
    text: str
    style: Style = Style()
    link: str = ""


class Image(NamedTuple):
    picture: Picture
    width: float
    height: float


class Setting(NamedTuple):
    """Of a paragraph. `hanging` leaves room for a list's label; `rule` is a line above it."""

    align: str = "left"
    indent: float = 0
    space: float = 0
    hanging: bool = False
    quoted: bool = False
    rule: bool = False
    heading: bool = False


@dataclass
class Paragraph:
    items: list[Run | Image] = field(default_factory=list)
    setting: Setting = field(default_factory=Setting)


@dataclass
class Cell:
    paragraphs: list[Paragraph] = field(default_factory=list)
    span: int = 1
    background: str = ""


@dataclass
class Table:
    rows: list[list[Cell]] = field(default_factory=list)
    ruled: bool = False


Block = Paragraph | Table
