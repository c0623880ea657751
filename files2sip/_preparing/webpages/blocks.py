"""All that a printed page or mail can consist of. Lengths are CSS pixels, 96 to the inch."""

from dataclasses import dataclass, field
from typing import NamedTuple

from files2sip._preparing.webpages.page_pictures import Picture
from files2sip._preparing.webpages.styles import Style


class Phrase(NamedTuple):
    """Text in one style; `link` is the address that it leads to."""

    text: str
    style: Style = Style()
    link: str = ""


class Image(NamedTuple):
    """A picture at the size in which the page shows it."""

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
    items: list[Phrase | Image] = field(default_factory=list)
    setting: Setting = field(default_factory=Setting)


@dataclass
class PrintCell:
    """`span` counts its columns."""

    paragraphs: list[Paragraph] = field(default_factory=list)
    span: int = 1
    background: str = ""


@dataclass
class PrintTable:
    """A table to be printed; `ruled` draws lines around its cells."""

    rows: list[list[PrintCell]] = field(default_factory=list)
    ruled: bool = False


Block = Paragraph | PrintTable
