"""Puts back the stored values that LibreOffice is known to replace in the XLSX that it writes.

Those are the results of formulas and pivot tables, the last digits of numbers, the ends of long
texts, control characters, and early dates. Any other change is left for the comparison to find.
"""

import re
import zipfile

from files2sip._preparing.tables.comparing import days_of, is_rounded, is_same, paired, quotable
from files2sip._preparing.tables.workbook import (
    ERRORS,
    Cell,
    Moment,
    Place,
    Sheet,
    Workbook,
    squeezed,
)
from files2sip._preparing.tables.xlsx_editing import rewrite, with_cells

VOLATILE = re.compile(r"\b(?:TODAY|NOW|RAND|RANDBETWEEN|RANDARRAY|CELL|INFO)\(")
_LONGEST_TEXT = 32_767


def restore(path: str, stored: Workbook | None, result: Workbook) -> set[str]:
    """Change the file and `result` alike. Returns the kinds of loss that this entails."""
    losses, changed = set[str](), dict[str, bytes]()
    with zipfile.ZipFile(path) as archive:
        for before, after in paired(stored, result) if stored else ():
            if stored and after and (cells := _restored(before, after, stored, result, losses)):
                changed[after.part] = with_cells(archive.read(after.part), cells)
                after.cells = {p: cell for p, cell in (after.cells | cells).items() if cell}
    rewrite(path, path, changed)
    return losses


def _restored(
    before: Sheet, after: Sheet, stored: Workbook, result: Workbook, losses: set[str]
) -> dict[Place, Cell | None]:
    cells: dict[Place, Cell | None] = {}
    # Some programs store no results at all. Elsewhere, a result that is missing is an empty text.
    has_results = any(c.formula and p in before.cells for p, c in after.cells.items())
    for place in before.cells.keys() | after.cells.keys():
        old, new = before.cells.get(place), after.cells.get(place)
        formula = new.formula if new else None
        if old is None and new and formula:
            if not has_results or (_is_error(new) and not stored.has_errors):
                continue
            old = Cell("")
        is_volatile = bool(formula and VOLATILE.search(formula))
        if not is_volatile and is_same(old, new, stored, result):
            continue
        if old is None:
            if after.has_pivot:
                cells[place] = None
            continue
        value = old.value
        if isinstance(value, Moment):
            days = days_of(value, result)
            value = quotable(old, stored) if days is None else days
        is_early = isinstance(old.value, Moment) and isinstance(value, str)
        if formula and new and (is_volatile or is_early or (_is_error(new) and not _is_error(old))):
            losses.add("frozen")
            cells[place] = Cell(value, new.form)
        elif (
            formula or old.formula or after.has_pivot or (new and (is_early or _is_worn(old, new)))
        ):
            cells[place] = Cell(value, new.form if new else None, formula)
        if is_early:
            losses.add("early-dates")
    return cells


def _is_error(cell: Cell) -> bool:
    return cell.value in ERRORS.values()


def _is_worn(old: Cell, new: Cell) -> bool:
    if isinstance(old.value, str) and isinstance(new.value, str):
        whole, kept = squeezed(old.value), squeezed(new.value)
        return whole == kept or (len(old.value) > _LONGEST_TEXT and whole.startswith(kept))
    return is_rounded(old, new)
