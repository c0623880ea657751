"""From the XLSX of a spreadsheet to the files for the package, and their comparison."""

import os
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, islice

from files2sip._preparing.route import Comparison, Draft, Source
from files2sip._preparing.tables import comparing, csv_files, drawings, restoring, workbook
from files2sip._preparing.tables.cell_text import shows_unit, text_of
from files2sip._preparing.tables.second_reading import features_in, parts_of, read_stored
from files2sip._preparing.tables.workbook import Place, Remark, Sheet, Workbook
from files2sip._preparing.tables.xlsx import read_xlsx
from files2sip._preparing.tables.xlsx_editing import as_plain_workbook
from files2sip._programs.libreoffice import LIBREOFFICE
from files2sip._programs.running import version_of
from files2sip._standard.findings import Unfit
from files2sip._version import __version__
from files2sip._wording.text import Text

_CONSTANTS = ("TRUE()", "FALSE()", *workbook.ERRORS.values())


@dataclass
class SheetsDraft(Draft):
    """`stored` is what the second reader found; `result` is what CSV and PDF were made of."""

    stored: Workbook | None = None
    result: Workbook = field(default_factory=Workbook)


def retyped(source: Source) -> Draft:
    """The XLSX of a template or of a workbook with macros, which needs no LibreOffice."""
    as_plain_workbook(source.path, path := f"{source.path}.xlsx")
    lost = features_in(parts_of(source.path)) - features_in(parts_of(path))
    losses = [Text(f"loss.{name}") for name in sorted(lost)]
    return SheetsDraft({".xlsx": path}, f"files2sip {__version__}", losses, read_stored(source))


def drafted(source: Source, path: str, *, as_csv: bool) -> Draft:
    """`path` is the XLSX that LibreOffice wrote."""
    result = _read_result(path)
    stored = read_stored(source, result)
    result.leap_1900 = bool(stored and stored.leap_1900)  # LibreOffice leaves the numbers alone
    formulas = {cell.formula for sheet in result.sheets for cell in sheet.cells.values()}
    lost = restoring.restore(path, stored, result)
    if as_csv:
        lost = {"formulas"} if formulas - {None, *_CONSTANTS} else set()
        if any(shows_unit(cell) for sheet in result.sheets for cell in sheet.cells.values()):
            lost.add("display")
    if not stored and any(formula and restoring.VOLATILE.search(formula) for formula in formulas):
        lost.add("recalculated")
    if stored and result.drawings[workbook.SHAPES] < stored.drawings[workbook.SHAPES]:
        lost.add("shapes")
    losses = [Text(f"loss.{name}") for name in sorted(lost | features_in(parts_of(source.path)))]

    files = {} if as_csv else {".xlsx": path}
    for number, sheet in enumerate(result.sheets if as_csv else ()):
        if texts := _texts(sheet, result):
            rows = csv_files.rows_of(texts)
            files[_ending(sheet, source)] = csv_files.write_csv(f"{path}.{number}.csv", rows)
    lines = list(_remark_lines(source, stored, result, as_csv=as_csv))
    if not files:
        names = [_name(sheet, source) for sheet in result.sheets]
        lines.insert(0, Text("table.no-values", sheets=names).render(source.language))
    if lines:
        word = Text("table.remarks").render(source.language)
        files[f"_{word}.txt"] = csv_files.write_lines(f"{path}.txt", lines)
    if as_csv and any(sheet.drawn_to for sheet in result.sheets):
        from files2sip._preparing.pdfs.finishing import finish

        files[".pdf"] = drawings.print_drawings(path, result, source.seconds)
        losses += finish(files[".pdf"], source)
    return SheetsDraft(files, version_of(LIBREOFFICE), losses, stored, result)


def compare(source: Source, draft: SheetsDraft) -> Comparison:
    stored, result, found = draft.stored, draft.result, list[Iterator[Text]]()
    if ".xlsx" in draft.files:
        result = _read_result(draft.files[".xlsx"])
        result.leap_1900 = bool(stored and stored.leap_1900)
    else:
        found += (
            csv_files.csv_differences(
                sheet.name, csv_files.rows_of(texts), draft.files.get(_ending(sheet, source))
            )
            for sheet in result.sheets
            if (texts := _texts(sheet, result))
        )
    if stored:
        found.insert(0, comparing.differences(stored, result))
    differences = list(islice(chain(*found), csv_files.MOST_DIFFERENCES))
    if ".pdf" in draft.files:
        before = sum(sheet.drawn_to is not None for sheet in result.sheets)
        if (after := drawings.pages_with_drawings(draft.files[".pdf"])) < before:
            differences.append(Text("table.differs-printed", before=before, after=after))
    return Comparison(differences, checked=stored is not None)


def _read_result(path: str) -> Workbook:
    try:
        return read_xlsx(path)
    except (Unfit, MemoryError):
        raise
    except Exception as fault:
        raise Unfit("convert.unreadable-result", cause=fault) from None


def _texts(sheet: Sheet, book: Workbook) -> dict[Place, str]:
    return {place: text_of(cell, book) for place, cell in sheet.cells.items() if cell.value != ""}


def _name(sheet: Sheet, source: Source) -> str:
    """LibreOffice calls a sheet without a name after the file, which is our copy."""
    return "1" if sheet.name == os.path.basename(source.path) else sheet.name


def _ending(sheet: Sheet, source: Source) -> str:
    return f"_{_name(sheet, source)}.csv"


def _remark_lines(
    source: Source, stored: Workbook | None, result: Workbook, *, as_csv: bool
) -> Iterator[str]:
    """All the text outside cells for CSV; for XLSX, what LibreOffice has dropped of it."""
    remarks: dict[str, list[Remark]] = {
        _name(sheet, source): list(sheet.remarks) for sheet in result.sheets if as_csv
    }
    for before, after in comparing.paired(stored, result) if stored else ():
        name = _name(after or before, source)
        remarks.setdefault(name, []).extend(comparing.lost_remarks(before, after))
    for name, found in remarks.items():
        for remark in (remark for remark in found if remark.text.strip()):
            heading = Text(f"table.remark-{remark.kind}", sheet=name, cell=remark.cell)
            yield from (heading.render(source.language), remark.text, "")
