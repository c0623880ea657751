"""Judges what LibreOffice made of an office file, and turns workbooks into CSV."""

import csv
import datetime
import re
import warnings
import zipfile
from contextlib import suppress
from typing import Any, NamedTuple

from files2sip._converting import pdf
from files2sip._converting.libreoffice import LIBREOFFICE
from files2sip._converting.programs import version_of
from files2sip._converting.results import Draft
from files2sip._standard.findings import Unfit

# Parts of OOXML, ODF and compound files whose content no result keeps.
_PARTS = {
    "signature": r"^_xmlsignatures|^_signatures|documentsignatures\.xml",
    "macros": r"vbaProject\.bin|^_VBA_PROJECT_CUR/|^Macros/|^Basic/.*/(?!script-l)",
    "attachments": r"/embeddings/.|^ObjectPool/.|^MBD[0-9A-F]+/|^Object \d+$",
    "comments": r"^(word|xl|ppt)/comments|^ppt/notesSlides/.",
}
_PART_BYTES = 1 << 26


class _Survey(NamedTuple):
    features: set[str]
    slides: int = 0
    pages: int = 0


def _survey(path: str) -> _Survey:
    with suppress(Exception):  # most old formats are neither ZIP nor compound files
        return _survey_zipped(path) if zipfile.is_zipfile(path) else _survey_compound(path)
    return _Survey(set())


def _features(names: list[str]) -> set[str]:
    return {loss for loss, part in _PARTS.items() if any(re.search(part, name) for name in names)}


def _survey_compound(path: str) -> _Survey:
    import olefile

    with olefile.OleFileIO(path) as ole:
        features, summary = _features(["/".join(n) for n in ole.listdir()]), ole.get_metadata()
        return _Survey(features, pages=summary.num_pages or summary.slides or 0)


def _survey_zipped(path: str) -> _Survey:
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        parts = ("content.xml", "ppt/presentation.xml", "meta.xml", "docProps/app.xml")
        text = b"".join(archive.open(name).read(_PART_BYTES) for name in parts if name in names)
    features = _features(names) | ({"comments"} if b"<office:annotation" in text else set())
    pages = re.search(rb'(?:page-count="|<Pages>)(\d{1,6})', text)
    slides = len(re.findall(rb"<(?:draw:page|p:sldId)[\s>]", text))
    return _Survey(features, slides, int(pages[1]) if pages else 0)


def judge_pdf(source: str, result: str) -> Draft:
    before, pages = _survey(source), pdf.survey(result, "convert.unreadable-result").pages
    if not pages or (before.slides and pages != before.slides):
        raise Unfit("convert.differs-pages", before=before.slides or before.pages, after=pages)
    # Text reflows with other fonts, so a page count of its own is a hint and no proof.
    losses = before.features | ({"pages"} if pages < before.pages else set())
    return Draft({".pdf": result}, version_of(LIBREOFFICE), losses)


def judge_workbook(source: str, result: str, *, as_csv: bool) -> Draft:
    from openpyxl import load_workbook

    losses = _survey(source).features
    with open(result, "rb") as file, warnings.catch_warnings(action="ignore"):
        try:
            book = load_workbook(file, read_only=True, data_only=True)
        except Exception as fault:
            raise Unfit("convert.unreadable-result", cause=fault) from None
        if len(book.sheetnames) < (expected := _count_sheets(source)):
            raise Unfit("convert.differs-sheets", before=expected, after=len(book.sheetnames))
        if not as_csv:
            return Draft({".xlsx": result}, version_of(LIBREOFFICE), losses - {"comments"})
        files = {}
        for number, sheet in enumerate(book.worksheets):
            if _write_csv(sheet, path := f"{result}.{number}.csv"):
                files[f"_{sheet.title}.csv"] = path
    if not files:
        raise Unfit("convert.no-cells")
    return Draft(files, version_of(LIBREOFFICE), losses | _lost_in_csv(result))


def _count_sheets(source: str) -> int:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    with suppress(Exception), open(source, "rb") as file:  # it reads only Excel and ODS
        sheets = CalamineWorkbook.from_filelike(file).sheets_metadata
        return sum(sheet.typ == SheetTypeEnum.WorkSheet for sheet in sheets)
    return 0


def _write_csv(sheet: Any, path: str) -> bool:
    """Write the stored values, not their rounded display. False for a sheet without any."""
    blank, written = 0, False
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        for row in sheet.iter_rows(values_only=True):
            if all(cell is None for cell in row):
                blank += 1
                continue
            writer.writerows([[""] * len(row)] * blank)
            writer.writerow(map(_plain, row))
            blank, written = 0, True
    return written


def _plain(cell: object) -> object:
    if isinstance(cell, datetime.datetime):
        return cell.isoformat().removesuffix("T00:00:00")
    if isinstance(cell, datetime.timedelta):
        minutes, seconds = divmod(round(abs(cell.total_seconds()), 3), 60)
        clock = f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}".removesuffix(".000")
        return "-" * (cell.days < 0) + clock
    return cell


def _lost_in_csv(workbook: str) -> set[str]:
    with zipfile.ZipFile(workbook) as archive:
        names = archive.namelist()
        losses = _features(names)
        if any(name.startswith(("xl/charts/", "xl/media/")) for name in names):
            losses.add("drawings")
        for name in (name for name in names if name.startswith("xl/worksheets/sheet")):
            with archive.open(name) as part:
                if any(b"</f>" in chunk for chunk in iter(lambda: part.read(_PART_BYTES), b"")):
                    return losses | {"formulas"}
    return losses
