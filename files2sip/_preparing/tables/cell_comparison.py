"""Seeks what a spreadsheet stores in the workbook that was made of it."""

import operator
import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from itertools import takewhile

from files2sip._preparing.tables import workbook
from files2sip._preparing.tables.value_text import (
    DAY_ZERO,
    DAYS_TO_1904,
    MARCH_1900,
    is_plain_number,
    moment_text,
    span_of,
    text_of,
)
from files2sip._preparing.tables.workbook import (
    Cell,
    IsoMoment,
    Remark,
    Workbook,
    Worksheet,
    squeezed,
)
from files2sip._wording.text import Text

SAME_MOMENT = 1e-8  # days, which is about a millisecond
_QUOTED = 60


def paired(stored: Workbook, result: Workbook) -> list[tuple[Worksheet, Worksheet | None]]:
    """By name, and in order where XLSX does not allow the name."""
    names, by_name = {s.name for s in stored.sheets}, {s.name: s for s in result.sheets}
    renamed = (sheet for sheet in result.sheets if sheet.name not in names)
    return [(sheet, by_name.get(sheet.name) or next(renamed, None)) for sheet in stored.sheets]


def days_of(moment: str, book: Workbook) -> float | None:
    """A moment as `book` counts it; None before the day from which all programs count alike."""
    try:
        day = moment if "-" in moment else f"{DAY_ZERO:%Y-%m-%d}T{moment.removeprefix('T')}"
        days = (datetime.fromisoformat(day).replace(tzinfo=None) - DAY_ZERO) / timedelta(days=1)
    except ValueError:
        return None
    if "-" not in moment:
        return days
    days -= DAYS_TO_1904 * book.from_1904
    return days if days >= (0 if book.from_1904 else MARCH_1900) else None


def quotable(cell: Cell | None, book: Workbook) -> str:
    if cell and isinstance(cell.value, IsoMoment):
        try:
            moment = datetime.fromisoformat(cell.value).replace(tzinfo=None)
            return moment_text(DAY_ZERO + span_of((moment - DAY_ZERO) / timedelta(days=1)))
        except ValueError:
            pass
    return text_of(cell, book) if cell else ""


def is_same(before: Cell | None, after: Cell | None, stored: Workbook, result: Workbook) -> bool:
    if before is None or after is None:
        return quotable(before, stored) == quotable(after, result)
    old, new = before.value, after.value
    if isinstance(old, IsoMoment) and isinstance(new, float):
        days = days_of(old, result)
        return days is not None and abs(days - new) < SAME_MOMENT and not is_plain_number(after)
    if isinstance(old, float) and isinstance(new, bool):  # a number that is shown as TRUE
        return old == new
    if not (isinstance(old, float) and isinstance(new, float)):
        return quotable(before, stored) == quotable(after, result)
    if old != new:  # a time of day may be stated as hours and minutes, and so be rounded
        is_timed = not before.shown and before.form is None and not is_plain_number(after)
        return is_timed and abs(old - new) < SAME_MOMENT
    if before.form is None:  # zeros in front must still be there
        zeros = re.match(r"0+\d", re.sub(r"[ '’/()-]", "", before.shown))
        is_whole = old >= 1 and old % 1 == 0
        return not (zeros and is_whole) or not is_plain_number(after)
    return is_plain_number(before) or text_of(before, stored) == text_of(after, result)


def differences(stored: Workbook, result: Workbook) -> Iterator[Text]:
    for before, after in paired(stored, result):
        if after is None:
            yield Text("table.differs-sheet", sheet=before.name)
            continue
        # A formula without a stored result may gain one.
        added = [p for p, cell in after.cells.items() if cell.formula is None]
        for place in (*before.cells, *(p for p in added if p not in before.cells)):
            old, new = before.cells.get(place), after.cells.get(place)
            if not is_same(old, new, stored, result):
                said = (old and old.shown) or quotable(old, stored)
                yield cell_difference(before.name, place, said, quotable(new, result))
    overwritten = max(0, result.overwritten_charts - stored.overwritten_charts)
    for kind, spoilt in ((workbook.CHARTS, overwritten), (workbook.PICTURES, 0)):
        if (kept := result.drawings[kind] - spoilt) < stored.drawings[kind]:
            yield Text(f"table.fewer-{kind}", before=stored.drawings[kind], after=kept)


def cell_difference(sheet: str, place: workbook.Place, before: str, after: str) -> Text:
    """Long texts are quoted from shortly before the place where they part."""
    parting = len(list(takewhile(bool, map(operator.eq, before, after))))
    start = 0 if parting < _QUOTED else parting - _QUOTED // 2
    before, after = (
        "…" * bool(start) + text[start : start + _QUOTED] + "…" * (len(text) > start + _QUOTED)
        for text in (before, after)
    )
    cell = workbook.reference_of(place)
    return Text("table.differs-cell", sheet=sheet, cell=cell, before=before, after=after)


def lost_remarks(before: Worksheet, after: Worksheet | None) -> list[Remark]:
    kept = squeezed("".join(remark.text for remark in after.remarks)) if after else ""
    lost = [remark for remark in before.remarks if squeezed(remark.text) not in kept]
    if after and squeezed(after.name) != squeezed(before.name):
        lost.append(Remark(workbook.NAME, before.name))
    return lost
