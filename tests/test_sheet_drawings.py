"""The charts, pictures and shapes that a user has put into a sheet."""

import io
import zipfile

import pytest
from conversions import rewrite
from mails import picture
from openpyxl import load_workbook
from openpyxl.chart import BarChart, Reference
from openpyxl.drawing.image import Image
from support import found

import files2sip
from files2sip._reporting.sheet_file import decide

TEXT_BOX = (
    b'<absoluteAnchor><pos x="0" y="0"/><ext cx="9" cy="9"/><sp><nvSpPr><cNvPr id="9" name="N"/>'
    b'<cNvSpPr txBox="1"/></nvSpPr><spPr/></sp><clientData/></absoluteAnchor></wsDr>'
)


def write(office, name="s.xlsx", **keys):
    result = files2sip.plan(office.mapping(**keys), sheet=office.root / name, force=True, jobs=1)
    return [finding.message for finding in found(result, "sheet", "warning")]


@pytest.fixture
def sheet(office):
    write(office.files("P/A/a.txt"))
    book, chart = load_workbook(path := office.root / "s.xlsx"), BarChart()
    chart.add_data(Reference(book.active, 3, 2, 3, 3))
    book.active.add_chart(chart, "F9")
    book.active.add_image(Image(io.BytesIO(picture())), "B9")
    book.save(path)
    return path


def test_plain_charts_and_pictures_stay(office, sheet):
    assert write(office) == []
    decide(sheet, {"P/A": {"titel": "Neu"}})
    with zipfile.ZipFile(sheet) as archive:
        assert b"barChart" in archive.read("xl/charts/chart1.xml")
        assert archive.read("xl/media/image1.png") == picture()


def test_a_sheet_that_loses_a_drawing_is_copied_first(office, sheet):
    rewrite(sheet, b"</wsDr>", TEXT_BOX)
    before = sheet.read_bytes()
    (office.root / "s-1.xlsx").write_text("taken")
    (said,) = write(office)
    assert said.endswith(f"lacks: 1. They are still in {office.root / 's-2.xlsx'}.")
    assert (office.root / "s-2.xlsx").read_bytes() == before
    assert write(office) == []


def test_a_csv_names_the_workbook_that_still_has_them(office, sheet):
    (said,) = write(office, "s.csv", sheet="s.xlsx")
    assert said.endswith(f"lacks: 2. They are still in {sheet}.")


def test_a_single_decision_never_costs_a_drawing(sheet):
    rewrite(sheet, b"</wsDr>", TEXT_BOX)
    before = sheet.read_bytes()
    with pytest.raises(files2sip.MappingError, match="Nothing was changed"):
        decide(sheet, {"P/A": {"titel": "Neu"}})
    assert sheet.read_bytes() == before
