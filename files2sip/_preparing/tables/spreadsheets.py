"""From the XLSX of a spreadsheet to the files for the package, and their comparison."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path

from files2sip._preparing.documents.families import losses_in
from files2sip._preparing.route import Comparison, Draft, Source
from files2sip._preparing.tables import (
    cell_comparison,
    csv_files,
    drawings,
    restoring,
    tracked_changes,
    workbook,
)
from files2sip._preparing.tables.repeatable import make_repeatable
from files2sip._preparing.tables.second_reading import parts_of, read_workbook
from files2sip._preparing.tables.value_text import shows_unit, text_of
from files2sip._preparing.tables.workbook import Place, Remark, Workbook, Worksheet
from files2sip._preparing.tables.xlsx import read_xlsx
from files2sip._preparing.tables.xlsx_editing import as_plain_workbook, rename_sheet
from files2sip._programs import libreoffice
from files2sip._programs.running import version_of
from files2sip._standard.findings import Unfit
from files2sip._version import PROGRAM
from files2sip._wording.text import Text

# Parts or streams of the formats that have a second reader.
_READABLE = {"Workbook", "Book", "content.xml", "xl/workbook.xml"}


@dataclass
class SheetsDraft(Draft):
    """`stored` is what the second reader found; `result` is what CSV and PDF were made of."""

    stored: Workbook | None = None
    result: Workbook = field(default_factory=Workbook)
    to_print: str = ""
    """A copy of the XLSX whose drawings are still to go into a PDF."""


def retyped(source: Source) -> SheetsDraft:
    """The XLSX of a template or of a workbook with macros, which needs no LibreOffice."""
    as_plain_workbook(source.path, path := f"{source.path}.xlsx")
    lost = losses_in(parts_of(source.path)) - losses_in(parts_of(path))
    losses = [Text(f"loss.{name}") for name in sorted(lost)]
    return SheetsDraft({".xlsx": path}, PROGRAM, losses, read_workbook(source))


def drafted(source: Source, path: str, *, as_csv: bool) -> SheetsDraft:
    """`path` is the XLSX that LibreOffice wrote."""
    path, result = _mended(source, path)
    stored = read_workbook(source, result)
    if not stored and not any(sheet.cells or sheet.drawn_to for sheet in result.sheets):
        raise Unfit("convert.no-output", program=libreoffice.LIBREOFFICE.name)
    if not as_csv:
        make_repeatable(path)
    result.leap_1900 = bool(stored and stored.leap_1900)  # LibreOffice leaves the numbers alone
    formulas = {cell.formula for cell in result.all_cells()}  # before any is frozen
    lost = restoring.restore(path, stored, result) if stored else set()
    if as_csv:
        lost = _lost_in_csv(formulas, stored, result)
    lost |= _lost_in_xlsx(source, formulas, stored, result)
    losses = [Text(f"loss.{name}") for name in sorted(lost)]
    files = _files(source, path, stored, result, as_csv=as_csv)
    draft = SheetsDraft(files, version_of(libreoffice.LIBREOFFICE), losses, stored, result)
    if as_csv and any(sheet.drawn_to for sheet in result.sheets):
        draft.to_print = drawings.copy_for_printing(path, result)
    return draft


def _mended(source: Source, path: str) -> tuple[str, Workbook]:
    """The XLSX with all its charts and without the name of our copy, and what it holds."""
    result = _read_result(path)
    if result.charts_may_clash:
        result = _read_result(path := _without_groups(source))
    # LibreOffice calls a sheet without a name after the file.
    if (copy := os.path.basename(source.path)) in (sheet.name for sheet in result.sheets):
        rename_sheet(path, copy, "Sheet1")
        result = _read_result(path)
    return path, result


def _lost_in_csv(formulas: set[str | None], stored: Workbook | None, result: Workbook) -> set[str]:
    """The kinds of loss, as the catalogue names them after `loss.`."""
    is_lost = {
        "formulas": formulas.difference(workbook.CONSTANTS),
        "display": any(map(shows_unit, result.all_cells())),
        "controls": any(csv_files.has_controls(cell.value) for cell in result.all_cells()),
        "form-answers": (stored or result).drawings[workbook.CONTROLS],
    }
    return {kind for kind, is_so in is_lost.items() if is_so}


def _lost_in_xlsx(
    source: Source, formulas: set[str | None], stored: Workbook | None, result: Workbook
) -> set[str]:
    """And so in the CSV too, which is made of it."""
    parts, missing = parts_of(source.path), (stored or result).drawings - result.drawings
    is_lost = {
        "recalculated": not stored and any(f and restoring.VOLATILE.search(f) for f in formulas),
        "unreadable": not stored and _READABLE.intersection(parts),
        "shapes": missing[workbook.SHAPES],
        "form-answers": missing[workbook.CONTROLS],
        "tracked-cells": tracked_changes.count_in(source.path),  # LibreOffice writes only some
    }
    return {kind for kind, is_so in is_lost.items() if is_so} | losses_in(parts)


def _files(
    source: Source, path: str, stored: Workbook | None, result: Workbook, *, as_csv: bool
) -> dict[str, str]:
    files = {} if as_csv else {".xlsx": path}
    for number, sheet in enumerate(result.sheets if as_csv else ()):
        if texts := _texts(sheet, result):
            rows = csv_files.rows_of(texts)
            files[_ending(sheet)] = csv_files.write_csv(f"{path}.{number}.csv", rows)
    lines = list(_remark_lines(source, stored, result, as_csv=as_csv))
    if not files:
        names = [sheet.name for sheet in result.sheets]
        lines.insert(0, Text("table.no-values", sheets=names).render(source.language))
    if lines:
        word = Text("table.remarks").render(source.language)
        files[f"_{word}.txt"] = csv_files.write_lines(f"{path}.txt", lines)
    return files


def with_drawings(pending: list[tuple[Source, SheetsDraft | Unfit]]) -> Iterator[Draft | Unfit]:
    """Add their PDFs, with one start of LibreOffice."""
    from files2sip._preparing.pdfs.printing import PrintJob, printed

    drawn = [(source, d) for source, d in pending if isinstance(d, SheetsDraft) and d.to_print]
    pdfs = printed([PrintJob(source, draft.to_print, "sheets") for source, draft in drawn])
    for _, draft in pending:
        if isinstance(draft, SheetsDraft) and draft.to_print:
            if isinstance(pdf := next(pdfs), Unfit):
                yield pdf
                continue
            draft.files |= pdf.files
            draft.losses += pdf.losses
        yield draft


def compare(source: Source, draft: SheetsDraft) -> Comparison:
    stored, result, found = draft.stored, draft.result, list[Iterator[Text]]()
    if ".xlsx" in draft.files:
        result = _read_result(draft.files[".xlsx"])
        result.leap_1900 = bool(stored and stored.leap_1900)
    else:
        found += (
            csv_files.csv_differences(
                sheet.name, csv_files.rows_of(texts), draft.files.get(_ending(sheet))
            )
            for sheet in result.sheets
            if (texts := _texts(sheet, result))
        )
    if stored:
        found.insert(0, cell_comparison.differences(stored, result))
    differences = list(islice(chain(*found), csv_files.MOST_DIFFERENCES))
    if ".pdf" in draft.files:
        before = sum(sheet.drawn_to is not None for sheet in result.sheets)
        if (after := drawings.pages_with_drawings(draft.files[".pdf"])) < before:
            differences.append(Text("table.differs-printed", before=before, after=after))
    return Comparison(differences, checked=stored is not None)


def _without_groups(source: Source) -> str:
    """The XLSX once more, by way of a flat ODS in which nothing is grouped."""
    path = source.path
    for target in ("fods", "spreadsheet"):
        made = next(libreoffice.convert(target, [path], source.seconds))
        if isinstance(made, Unfit):
            raise made
        if (path := made).endswith(".fods"):
            Path(path).write_bytes(re.sub(rb"</?draw:g\b[^>]*>", b"", Path(path).read_bytes()))
            os.remove(f"{source.path}.xlsx")
    return path


def _read_result(path: str) -> Workbook:
    try:
        return read_xlsx(path)
    except (Unfit, MemoryError):
        raise
    except Exception as fault:
        raise Unfit("convert.unreadable-result", cause=fault) from None


def _texts(sheet: Worksheet, book: Workbook) -> dict[Place, str]:
    filled = ((place, cell) for place, cell in sheet.cells.items() if cell.value != "")
    return {place: csv_files.legible(text_of(cell, book)) for place, cell in filled}


def _ending(sheet: Worksheet) -> str:
    return f"_{sheet.name}.csv"


def _remark_lines(
    source: Source, stored: Workbook | None, result: Workbook, *, as_csv: bool
) -> Iterator[str]:
    """All the text outside cells for CSV; for XLSX, what LibreOffice has dropped of it."""
    remarks: dict[str, list[Remark]] = {
        sheet.name: list(sheet.remarks) for sheet in result.sheets if as_csv
    }
    for before, after in cell_comparison.paired(stored, result) if stored else ():
        name = (after or before).name
        remarks.setdefault(name, []).extend(cell_comparison.lost_remarks(before, after))
    for name, found in remarks.items():
        for remark in (remark for remark in found if remark.text.strip()):
            heading = Text(f"table.remark-{remark.kind}", sheet=name, cell=remark.cell)
            yield from (heading.render(source.language), remark.text, "")
