import datetime
import io

from conversions import losses, record, resaved, rewrite
from openpyxl import Workbook, load_workbook
from support import BAR, needs


@needs("soffice")
def test_spreadsheets_become_xlsx_or_a_csv_for_each_sheet(office):
    book = Workbook()
    book.active.title = "Kosten"
    book.active.append(["Grüße", 1.23456789, "=B1*2"])
    book.active["B1"].number_format = "0.0"
    book.create_sheet("Leer")
    book.create_sheet("Übrige").append(["x"])
    book.save(office.root / "Budget.xlsx")
    resaved(office, office.root / "Budget.xlsx", "xls").rename(office.share / "Budget.xls")
    result = load_workbook(io.BytesIO(record(office.build(convert=True), "Budget.xlsx")))
    assert (result.sheetnames, result.active["C1"].value) == (["Kosten", "Leer", "Übrige"], "=B1*2")
    sip = office.build(convert=True, output="bar", **BAR)
    assert list(sip.names) == ["share/Budget_Kosten.csv", "share/Budget_Uebrige.csv"]
    assert record(sip, "Budget_Kosten.csv").decode() == "Grüße,1.23456789,2.46913578\r\n"
    assert losses(sip) == [("Budget.xls", "formulas")]


@needs("soffice")
def test_a_duration_stays_hours_in_csv(office):
    book = Workbook()
    book.active.append([datetime.timedelta(hours=50, seconds=7), "x"])
    book.save(office.share / "Zeit.xlsx")
    assert record(office.build(convert=True, **BAR), "Zeit_Sheet.csv") == b"50:00:07,x\r\n"


@needs("soffice")
def test_a_spreadsheet_keeps_its_stored_results_or_warns(office):
    book = Workbook()
    book.active.append(["=TODAY()", 123, 4.5])
    for cell, form in zip(book.active[1], ("yyyy-mm-dd", "0000", '"EUR" 0.00'), strict=True):
        cell.number_format = form
    book.save(office.root / "Kasse.xlsx")
    today = datetime.date.today().isoformat().encode()
    rewrite(resaved(office, office.root / "Kasse.xlsx", "ods"), today, b"2003-03-04")
    sip = office.build(convert=True, **BAR)
    assert record(sip, "ods_Sheet.csv") == b"2003-03-04,0123,4.5\r\n"
    assert losses(sip) == [("ods.ods", "display"), ("ods.ods", "formulas")]
    (office.share / "ods.ods").unlink()
    resaved(office, office.root / "Kasse.xlsx", "xls")
    assert losses(office.build(convert=True, output="kost")) == [("xls.xls", "frozen")]
