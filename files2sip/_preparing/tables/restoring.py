"""Puts back the stored values that LibreOffice is known to replace in the XLSX that it writes.

Those are the results of formulas and pivot tables, the last digits of numbers, the ends of long
texts, control characters, and early dates. Any other change is left for the comparison to find.
"""

import math
import re
import zipfile

from files2sip._preparing.tables.cell_comparison import (
    SAME_MOMENT,
    days_of,
    is_same,
    paired,
    quotable,
)
from files2sip._preparing.tables.value_text import is_plain_number
from files2sip._preparing.tables.workbook import (
    CONSTANTS,
    ERRORS,
    Cell,
    IsoMoment,
    Place,
    Workbook,
    Worksheet,
    squeezed,
)
from files2sip._preparing.tables.xlsx_editing import rewrite, with_cells

VOLATILE = re.compile(r"\b(?:TODAY|NOW|RAND|RANDBETWEEN|RANDARRAY|CELL|INFO)\(")
_LONGEST_TEXT = 32_767
_ROUNDING = 1e-14  # LibreOffice writes 15 digits


def restore(path: str, stored: Workbook, result: Workbook) -> set[str]:
    """Change the file and `result` alike. Returns the kinds of loss that this entails."""
    losses, changed = set[str](), dict[str, bytes]()
    with zipfile.ZipFile(path) as archive:
        for before, after in paired(stored, result):
            if after and (cells := _restored(before, after, stored, result, losses)):
                changed[after.part] = with_cells(archive.read(after.part), cells)
                after.cells = {p: cell for p, cell in (after.cells | cells).items() if cell}
    if changed:
        rewrite(path, path, changed)
    return losses


def _restored(
    before: Worksheet, after: Worksheet, stored: Workbook, result: Workbook, losses: set[str]
) -> dict[Place, Cell | None]:
    cells: dict[Place, Cell | None] = {}
    # Some programs store no results at all; then one that is missing is no empty text.
    calculated = (p for p, cell in after.cells.items() if cell.formula not in CONSTANTS)
    missing_is_empty = not stored.has_empty_results and any(p in before.cells for p in calculated)
    for place in before.cells.keys() | after.cells.keys():
        old, new = before.cells.get(place), after.cells.get(place, Cell(""))
        if old is None and new.formula:
            if not missing_is_empty or (_is_error(new) and not stored.has_errors):
                continue
            old = Cell("")
        is_volatile = bool(new.formula and VOLATILE.search(new.formula))
        if not is_volatile and is_same(old, new, stored, result):
            continue
        if old is None:
            if after.has_pivot:
                cells[place] = None
            continue
        value, is_early = old.value, False
        if isinstance(value, IsoMoment):
            days = days_of(value, result)
            is_early = days is None
            value = quotable(old, stored) if days is None or is_plain_number(new) else days
        if new.formula and (is_volatile or is_early or (_is_error(new) and not _is_error(old))):
            losses.add("frozen")
            cells[place] = Cell(value, new.form)
        elif new.formula or old.formula or after.has_pivot or _is_worn(old, new, result):
            cells[place] = Cell(value, new.form, new.formula)
        if is_early:
            losses.add("early-dates")
    return cells


def _is_error(cell: Cell) -> bool:
    return cell.value in ERRORS.values()


def _is_worn(old: Cell, new: Cell, result: Workbook) -> bool:
    """Whether `new` is `old`, only rounded, cut short or without its control characters."""
    if isinstance(old.value, IsoMoment) and isinstance(new.value, float):
        days = days_of(old.value, result)
        return days is None or math.isclose(days, new.value, abs_tol=SAME_MOMENT)
    if isinstance(old.value, str) and isinstance(new.value, str):
        whole, kept = squeezed(old.value), squeezed(new.value)
        return whole == kept or (len(new.value) >= _LONGEST_TEXT - 1 and whole.startswith(kept))
    if isinstance(old.value, str) or isinstance(new.value, str):
        return False
    return math.isclose(old.value, new.value, rel_tol=_ROUNDING)
