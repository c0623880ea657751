"""What a workbook holds, whichever reader found it."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from files2sip._mapping.cell_text import letters
from files2sip._standard.findings import Unfit

MOST_CELLS = 20_000_000
ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
ERRORS |= {42: "#N/A"}
CHARTS, PICTURES, SHAPES, CONTROLS = "charts", "pictures", "shapes", "controls"
"""What `Workbook.drawings` counts. Controls are those that hold an answer, such as check boxes."""
COMMENT, TEXT_BOX, HEADER, LINK, NAME = "comment", "text-box", "header", "link", "name"
"""The kinds of `Remark`."""
CONSTANTS = (None, "TRUE()", "FALSE()", "NA()", *ERRORS.values())
"""What a cell has for a formula if it has none, since LibreOffice writes some values as one."""

_REFERENCE = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,7})", re.IGNORECASE)
_HEADER_CODE = re.compile(r'&(?:"[^"]*"|K[0-9A-Fa-f+-]{6}|\d+|[A-Za-z]|(&))')
_PAGE_WORDS = re.compile(r"\b(?:page|seite|pagina|of|von|de|sur|di)\b|[\W_]", re.IGNORECASE)

Place: TypeAlias = tuple[int, int]
"""Row and column, from 0."""


class TooLarge(Unfit):
    """Unlike other faults of a reader, this one is no reason to try the next."""

    def __init__(self) -> None:
        super().__init__("table.too-many-cells", limit=MOST_CELLS)


class IsoMoment(str):
    """A date that the file states in ISO 8601, and not as a number of days."""


class Cell(NamedTuple):
    """An error is its text. `form` is the number format; `shown` is what the file says it shows."""

    value: float | bool | str
    form: str | None = None
    formula: str | None = None
    shown: str = ""


class Remark(NamedTuple):
    """Text that is in no cell."""

    kind: str
    text: str
    cell: str = ""


@dataclass
class Worksheet:
    name: str
    cells: dict[Place, Cell] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)
    part: str = ""
    """The name of its XML in an XLSX."""
    has_pivot: bool = False
    drawn_to: Place | None = None
    """The corner of the area that charts, pictures and shapes reach."""

    def add_header(self, coded: str) -> None:
        """A page header or footer, unless it only numbers the pages."""
        parts = (_HEADER_CODE.sub(r"\1", part) for part in re.split(r"(?<!&)&[LCR]", coded))
        for part in parts:
            remark = Remark(HEADER, part.strip())
            if _PAGE_WORDS.sub("", part) and remark not in self.remarks:
                self.remarks.append(remark)


@dataclass
class Workbook:
    """The sheets, and what must be known of their program and reader to compare them."""

    sheets: list[Worksheet] = field(default_factory=list)
    drawings: Counter[str] = field(default_factory=Counter)
    chart_parts: Counter[str] = field(default_factory=Counter)
    """How often each chart of an XLSX is referred to."""
    grouped_charts: int = 0
    from_1904: bool = False
    leap_1900: bool = True
    """Whether its program takes 1900 for a leap year, as Excel does."""
    has_empty_results: bool = True
    """False if the reader gives a formula whose result is an empty text as an empty cell."""
    has_errors: bool = True
    """False if the reader gives an error as an empty cell."""

    @property
    def charts_may_clash(self) -> bool:
        """LibreOffice 7 numbers grouped charts apart from the others, so two may share a part.

        Whether they do depends on the files that it has converted before.
        """
        return 0 < self.grouped_charts < self.drawings[CHARTS]

    @property
    def overwritten_charts(self) -> int:
        return self.chart_parts.total() - len(self.chart_parts)

    def all_cells(self) -> Iterator[Cell]:
        return (cell for sheet in self.sheets for cell in sheet.cells.values())

    def check_size(self, further_cells: int = 0) -> None:
        if sum(len(sheet.cells) for sheet in self.sheets) + further_cells > MOST_CELLS:
            raise TooLarge


def place_of(reference: str) -> Place:
    found = _REFERENCE.match(reference)
    if not found:
        raise ValueError(f"no cell: {reference}")
    column = 0
    for letter in found[1].upper():
        column = column * 26 + ord(letter) - 64
    return int(found[2]) - 1, column - 1


def reference_of(place: Place) -> str:
    return f"{letters(place[1])}{place[0] + 1}"


def squeezed(text: str) -> str:
    """Without spaces, breaks and control characters, in which programs differ."""
    return re.sub(r"[\s\x00-\x1f\x7f-\x9f\ufffe\uffff]", "", text)
