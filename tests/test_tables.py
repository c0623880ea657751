import csv
import datetime
import io
import re
import shutil
import zipfile

import pytest
from conversions import losses, record, words
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook
from spreadsheets import LONG, VALUES, budget, column_of, illustrated, tampering_office, write_all
from support import BAR, SHARED, Office, linux_only, needs, needs_shared

from files2sip._preparing.tables.value_text import text_of
from files2sip._preparing.tables.workbook import Cell, Workbook

pytestmark = needs("soffice")
SKIP = {"convert": True, "policy": {"unaccepted": "skip"}}
SAMPLES = ("made/charts/alt.xls", "made/charts/chart.ods", "formats/excel/testEXCEL_macro.xlsm")
SAMPLES += ("formats/excel/testEXCEL_various.xlsb",)
TWINS = ("bild-xls.xls", "revidiert-ods.ods")


@pytest.fixture(scope="module")
def share(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("sheets"))
    write_all(office)
    for name in SAMPLES if SHARED.is_dir() else ():
        shutil.copy(SHARED / "samples" / name, office.share)
    return office


@pytest.fixture(scope="module")
def bar(share):
    return share.build(output="bar", **SKIP, **BAR)


@pytest.fixture(scope="module")
def kost(share, tmp_path_factory):
    """With twins, which LibreOffice meets at another point of its batch."""
    office = Office(tmp_path_factory.mktemp("kost"))
    shutil.copytree(share.share, office.share, dirs_exist_ok=True)
    for name in TWINS:
        shutil.copy2(office.share / name, office.share / f"zweit-{name}")
    shutil.copy(share.root / "gruppe.ods", office.share)
    return office.build(profile="kost", **SKIP)


def column(sip, name):
    return [row[0] for row in csv.reader(io.StringIO(record(sip, name).decode(), newline=""))]


def workbook(sip, name, **options):
    return load_workbook(io.BytesIO(record(sip, name)), **options)


def lost(sip, name):
    return [loss for path, loss in losses(sip) if path == name and "unchecked" not in loss]


def parts(sip, name):
    return " ".join(zipfile.ZipFile(io.BytesIO(record(sip, name))).namelist())


def test_only_a_file_that_is_no_spreadsheet_is_declined(bar, kost):
    for sip in (bar, kost):
        assert [name for name, row in sip.rows.items() if row["status"] != "packaged"] == [
            "zz-fremd.xlt"
        ]
        unchecked = {name for name, row in sip.rows.items() if row["comparison"] == "unchecked"}
        assert unchecked == {"liste.slk", "tausch.dif"}


@pytest.mark.parametrize("form", ["xls", "ods"])
def test_spreadsheets_become_xlsx_or_a_csv_for_each_sheet(bar, kost, form):
    result = workbook(kost, f"Budget-{form}.xlsx")
    assert (result.sheetnames, result.active["C1"].value) == (["Kosten", "Leer", "Übrige"], "=B1*2")
    assert kost.rows[f"Budget-{form}.{form}"]["comparison"] == "same"
    names = [name for name in bar.names if f"Budget-{form}" in name]
    assert names == [f"share/Budget-{form}_{sheet}.csv" for sheet in ("Kosten", "Uebrige")]
    assert record(bar, f"Budget-{form}_Kosten.csv").decode() == "Grüße,1.23456789,2.46913578\r\n"
    assert lost(bar, f"Budget-{form}.{form}") == ["formulas"]


@pytest.mark.parametrize("form", ["xlsx", "xls", "ods"])
def test_csv_has_each_value_in_full_and_the_digits_of_its_mask(bar, form):
    assert column(bar, f"werte-{form}_Sheet.csv") == [text for _, _, text in VALUES]
    assert lost(bar, f"werte-{form}.{form}") == ["display"]


@given(st.integers(0, 10**12), st.text("0#- ", min_size=1, max_size=14), st.integers(0, 999))
def test_no_mask_costs_a_digit(whole, mask, thousandths):
    value = whole + thousandths / 1000
    text = text_of(Cell(value, mask), Workbook())
    assert float(re.sub("[- ]", "", text)) == value


@given(st.floats(), st.text('0#?.,;%"\\[]<>=$-_*@/dmyhsE+19 ', max_size=12))
def test_any_number_has_a_text_under_any_format(value, form):
    assert text_of(Cell(value, form), Workbook())


def test_dates_around_1900_keep_their_day(bar, kost):
    days = ["1291-08-01", "1899-12-30", "1899-12-31", "1900-01-15"]
    assert column(bar, "alt-ods_T.csv") == [*days, "1900-03-01"]
    values = [row[0] for row in workbook(kost, "alt-ods.xlsx").active.values]
    assert values == [*days, datetime.datetime(1900, 3, 1)]
    assert lost(kost, "alt-ods.ods") == ["early-dates"]
    assert column(bar, "genau_Sheet.csv")[5:8] == ["1900-01-15", "1900-02-29", "1900-03-01"]


@pytest.mark.parametrize("form", ["xls", "ods"])
def test_days_counted_from_1904_keep_their_day(bar, kost, form):
    assert column(bar, f"mac-{form}_Sheet.csv") == ["2003-03-04", "1904-01-01"]
    assert workbook(kost, f"mac-{form}.xlsx").active["A1"].value == datetime.datetime(2003, 3, 4)


@pytest.mark.parametrize("form", ["xls", "ods"])
def test_the_stored_result_of_today_stays(bar, kost, form):
    assert column(bar, f"heute-{form}_Sheet.csv")[:2] == ["2003-03-04", "2003-03-05"]
    day, name = datetime.datetime(2003, 3, 4), f"heute-{form}.xlsx"
    assert list(workbook(kost, name).active.values)[:2] == [(day,), ("=A1+1",)]
    assert workbook(kost, name, data_only=True).active["A2"].value == day.replace(day=5)
    assert lost(kost, f"heute-{form}.{form}") == ["frozen"]


def test_a_date_without_a_style_and_a_long_sheet_name_stay(bar, kost):
    name = next(name for name in bar.names if re.search("roh_Akte.*csv", name))
    assert bar.read(f"content/{name}").endswith(b"1900-01-15\r\n1900-03-01\r\n")
    assert LONG[:39] in record(kost, "roh_Anmerkungen.txt").decode()


def test_a_formula_without_a_stored_result_gains_one(bar):
    assert column(bar, "ungerechnet_Sheet.csv") == ["True", "42"]


@pytest.mark.parametrize("form", ["xlsx", "xls", "ods"])
def test_tracked_changes_and_ticks_are_a_loss_if_there_are_any(bar, kost, form):
    """The arrow of a filter is no answer, and XLSX keeps a check box."""
    assert lost(bar, f"revidiert-{form}.{form}") == ["form-answers", "tracked-cells"]
    assert lost(kost, f"revidiert-{form}.{form}") == ["tracked-cells"] * (form != "xlsx")
    assert lost(bar, f"bereit-{form}.{form}") == []


def test_a_pivot_table_is_not_made_afresh(bar):
    assert record(bar, "pivot-xlsx_T.csv").endswith(b",,Alle Orte,1\r\n")


def test_a_stored_result_that_is_empty_stays_empty(bar):
    assert column(bar, "heute-ods_Sheet.csv")[2] == ""


@pytest.mark.parametrize("name", ["genau", "streng"])
def test_last_digits_long_texts_and_foreign_results_stay(bar, name):
    assert column(bar, f"{name}_Sheet.csv")[:5] == ["0.12345678901234568", LONG, *["42"] * 3]


def test_a_control_character_becomes_its_symbol(bar):
    assert column(bar, "genau_Sheet.csv")[8] == "a␁b"
    assert "controls" in lost(bar, "genau.xlsx")


def test_excel_2_is_read_and_flat_ods_stays_as_it_is(share, bar, kost):
    assert record(bar, "zwei_Sheet1.csv").decode() == "Züge\r\n"
    assert workbook(kost, "zwei.xlsx").sheetnames == ["Sheet1"]
    flat = next(name for name in kost.names if "flach" in name)
    assert kost.read(f"content/{flat}") == (share.share / "flach.fods").read_bytes()


def test_no_result_bears_the_name_of_a_working_folder(kost):
    for name in (name for name in kost.names if name.endswith(".xlsx")):
        with zipfile.ZipFile(io.BytesIO(kost.read(f"content/{name}"))) as archive:
            assert not re.search(
                rb"workbench|in0\d\d", b"".join(map(archive.read, archive.namelist()))
            )


def test_a_cell_in_the_far_corner_makes_no_gigabytes(bar):
    expected = b"nah" + b"\r\n" * 999 + b"," * 16_383 + b"fern\r\n"
    assert record(bar, "ecke_Sheet.csv") == expected


def test_a_workbook_without_values_is_packaged(bar):
    assert "Kein Blatt" in record(bar, "leer_Anmerkungen.txt").decode()


@pytest.mark.parametrize("form", ["xlsx", "xls", "ods"])
def test_what_csv_cannot_hold_lies_beside_it(bar, form):
    pdf = record(bar, f"bild-{form}.pdf")
    assert "Steuerertrag" in words(pdf)
    assert b"/Image" in pdf
    remarks = record(bar, f"bild-{form}_Anmerkungen.txt").decode()
    assert "Blatt Kosten, Kommentar zu A1:\r\nVon der Revision beanstandet" in remarks
    assert (remarks.count("Vertraulich"), "example.org/17" in remarks) == (1, True)
    assert "Seite" not in remarks


@pytest.mark.parametrize("form", ["xls", "ods"])
def test_a_text_box_is_kept(bar, kost, form):
    assert "Nicht vernichten" in words(record(bar, f"feld-{form}.pdf"))
    assert record(bar, f"feld-{form}_Anmerkungen.txt").count(b"Nicht vernichten") == 1
    assert kost.rows[f"feld-{form}.{form}"]["comparison"] == "same"


@pytest.mark.parametrize("name", ["bild-xls", "bild-ods", "vorlage"])
def test_xlsx_keeps_charts_pictures_and_comments(kost, name):
    assert all(kind in parts(kost, f"{name}.xlsx") for kind in ("chart", "media", "comment"))
    assert not [path for path in kost.names if f"{name}_" in path]


def test_an_embedded_file_becomes_a_file_of_its_own(bar, kost):
    for sip in (bar, kost):
        assert sip.read(sip.rows["paket.xls/Notiz.txt"]["package_path"]) == b"Notiz"
    name = next(name for name in bar.names if "Brief" in name)
    assert bar.read(f"content/{name}").startswith(b"Sehr geehrte")


def test_formats_without_a_second_reader_convert(bar):
    assert record(bar, "liste_Sheet1.csv") == b"Ort,17\r\n"
    assert record(bar, "tausch_T.csv") == b"17\r\n"


@needs_shared
def test_real_workbooks_keep_their_charts_and_lose_their_macros(bar, kost):
    for name in ("alt", "chart", "testEXCEL_various"):
        assert "xl/charts/chart" in parts(kost, f"{name}.xlsx")
        assert re.search("diagrammtitel|mycharttitle", words(record(bar, f"{name}.pdf")).lower())
    assert "vba" not in parts(kost, "testEXCEL_macro.xlsx")
    assert lost(kost, "testEXCEL_macro.xlsm") == ["macros"]


def test_grouped_charts_do_not_overwrite_the_others(share, kost):
    """Whether they would depends on the batch, so the group must go."""
    assert b"<draw:g " in zipfile.ZipFile(share.root / "gruppe.ods").read("content.xml")
    result = zipfile.ZipFile(io.BytesIO(record(kost, "gruppe.xlsx")))
    assert b"grpSp" not in result.read("xl/drawings/drawing1.xml")
    charts = b"".join(result.read(f"xl/charts/chart{number}.xml") for number in (1, 2))
    assert sorted(re.findall(rb"Gruppiert|Einzeln", charts)) == [b"Einzeln", b"Gruppiert"]


@pytest.mark.parametrize("name", TWINS)
def test_a_workbook_gives_the_same_bytes_each_time(kost, name):
    result = name.partition(".")[0] + ".xlsx"
    assert record(kost, result) == record(kost, f"zweit-{result}")


def spoiling(folder, code):
    (folder / "sitecustomize.py").write_text(code)
    return {"PYTHONPATH": str(folder)}


@pytest.fixture(scope="module")
def tampered(share, tmp_path_factory):
    """The findings, by file, of a build whose converters drop and alter things."""
    office = Office(tmp_path_factory.mktemp("tampered"))
    for name in ("werte-xls.xls", "werte-ods.ods", "bild-xls.xls", "bild-ods.ods", "feld-ods.ods"):
        shutil.copy(share.share / name, office.share)
    book = budget()
    book.active.title = "Einzig"
    book.save(office.share / "Budget.xlsx")
    illustrated().save(office.share / "bild.xlsx")
    for name, value in (("zahl", 250_000), ("text", "nicht bewilligt"), ("csv", "Zeile")):
        column_of([(value, "General"), ("Rest", "@")]).save(office.share / f"{name}.xlsx")
    changes = [
        (b"250000", b"250000", b"25000"),
        (b"nicht bewilligt", b"nicht ", b""),
        (b"313221111", rb'formatCode="000[^"]+00"', b'formatCode="0"'),
        (b"Steuerertrag", rb'<Relationship [^>]*/drawing"[^>]*>', b""),
        (b'"Einzig"', rb'<sheet name="Leer"[^>]*>', b""),
    ]
    env = tampering_office(office.root / "bin", changes) | spoiling(
        office.root / "bin",
        "from files2sip._preparing.tables import csv_files, drawings\n"
        "write = csv_files.write_csv\n"
        "csv_files.write_csv = lambda p, rows: write(p, (r for r in rows if r != ['Zeile']))\n"
        "rewrite = drawings.rewrite\n"
        "drawings.rewrite = lambda a, b, parts: rewrite(a, b, {n: d.replace(b'<drawing ', b'<x ')"
        " for n, d in parts.items()})\n",
    )
    options = ("--jobs", 1, "--lang", "en")
    document = office.json("build", office.mapping(convert=True, **BAR), *options, env=env)
    assert not office.packages()
    return {f["path"]: f["message"] for f in document["findings"] if f["severity"] == "error"}


@linux_only
@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("zahl.xlsx", 'In "Sheet", cell A1 has "25000" instead of "250000".'),
        ("text.xlsx", 'cell A1 has "bewilligt" instead of "nicht bewilligt".'),
        ("csv.xlsx", 'cell A1 has "Rest" instead of "Zeile".'),
        ("werte-xls.xls", 'cell A1 has "313221111" instead of "031 322 11 11".'),
        ("werte-ods.ods", 'cell A1 has "313221111" instead of "031 322 11 11".'),
        ("Budget.xlsx", 'The sheet "Leer" is missing.'),
        ("bild.xlsx", "Charts: 1 in the source, 0 in the result."),
        ("bild-xls.xls", "Charts: 1 in the source, 0 in the result. Pictures: 1 in the source"),
        ("bild-ods.ods", "Charts: 1 in the source, 0 in the result. Pictures: 1 in the source"),
        ("feld-ods.ods", "Sheets with charts or drawings: 1 in the source, 0 in the PDF."),
    ],
)
def test_a_result_that_differs_is_declined_with_the_place(tampered, name, said):
    assert said in tampered[name]
