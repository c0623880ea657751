import datetime
import subprocess
import unicodedata

import pytest
from openpyxl import Workbook, load_workbook
from support import found, linux_only, needs, snapshot

import files2sip

ROWS = [
    ["path", "titel", "entstehungszeitraum", "datenschutz"],
    ["Bär/Akte", "Größe; 1", "2003-12-31", "true"],
]
CLEAN = 'path,titel,entstehungszeitraum,datenschutz\nBär/Akte,"Größe; 1",2003-12-31,true\n'
SWISS = CLEAN.replace(",", ";")


def workbook(office, rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    book.save(office.root / "s.xlsx")
    return "s.xlsx"


def text_file(office, data):
    (office.root / "s.csv").write_bytes(data if isinstance(data, bytes) else data.encode())
    return "s.csv"


def assert_described(office, sheet):
    sip = office.files("Bär/Akte/a.txt").build(
        sheet=sheet, rules=[{"match": "*/*", "set": {"titel": "Regel"}}]
    )
    assert (sip.period("Größe; 1"), sip.texts("//datenschutz")) == (("2003-12-31",) * 2, ["true"])
    assert not found(sip, severity="warning")


SAVED = {
    "clean": CLEAN,
    "excel": SWISS.replace("\n", "\r\n")
    .replace("2003-12-31", "31.12.2003")
    .replace("true", "WAHR")
    .encode("cp1252"),
    "ms-dos": SWISS.encode("cp850"),
    "unicode text": CLEAN.replace(",", "\t").encode("utf-16"),
    "bom and sep": ("sep=;\n" + SWISS).encode("utf-8-sig"),
    "title and gaps": "Dossiers, Stand 2026;;;\n;;;\n" + SWISS.replace("\n", "\n;;;\n"),
    "case": CLEAN.replace("path,titel", " PFAD ,Titel")
    .replace("Bär/Akte", "bÄR\\akte\\")
    .replace("true", "Oui"),
    "mac": unicodedata.normalize("NFD", CLEAN),
    "with the source's name": CLEAN.replace("Bär", "share/Bär"),
}


@pytest.mark.parametrize("variant", SAVED)
def test_csv_as_people_save_it(office, variant):
    assert_described(office, text_file(office, SAVED[variant]))


def test_xlsx_with_a_title_and_typed_cells(office):
    assert_described(
        office,
        workbook(
            office,
            [
                ["Liste"],
                [],
                [None, *ROWS[0]],
                [None, *ROWS[1][:2], datetime.date(2003, 12, 31), True],
            ],
        ),
    )


@needs("soffice")
def test_ods(office):
    name = workbook(office, [ROWS[0], [*ROWS[1][:2], datetime.date(2003, 12, 31), "ja"]])
    profile = f"-env:UserInstallation={(office.root / 'lo').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "ods", name], cwd=office.root, check=True
    )
    assert_described(office, "s.ods")


@linux_only
@pytest.mark.parametrize("sheet", ["s.xlsx", "s.csv"])
def test_an_unedited_round_trip_changes_nothing(office, sheet):
    office.files(
        "oben.txt",
        "010 A/lose.txt",
        "010 A/1.10 B/=SUM(A1)/a.txt",
        "Akte/x/b.txt",
        "AKTE/x/c.txt",
        "AKTE/d.txt",
    )
    office.files("'-x/Ende /e\x01/f.txt", "Fotos/g.tif", "1 a/h.txt", "1 b/i.txt")
    keys = {
        "classification": {"positions": [{"nummer": "9", "titel": "Bilder"}]},
        "rules": [
            {"match": "**/*.tif", "position": 9, "dossier": "Bilder {file.year}"},
            {
                "match": "*/x",
                "set": {
                    "entstehungszeitraum": "ca. 2003",
                    "zusatzDaten": {"a.b": "@c"},
                    "inhalt": "x\ny",
                },
            },
        ],
    }
    before = snapshot(office.build(**keys).path)
    assert office.run("plan", "mapping.yaml", "--sheet", sheet).returncode == 0
    again = office.build(sheet=sheet, **keys)
    assert snapshot(again.path) == before
    assert not found(again, "no-match") + found(again, "rule")
    assert office.run("plan", "mapping.yaml", "--sheet", sheet).returncode == 2


def test_the_written_workbook_holds_text_only(office):
    files2sip.plan(office.files("1.10 A/=SUM(A1)/a.txt").mapping(), sheet=office.root / "s.xlsx")
    rows = list(load_workbook(office.root / "s.xlsx").active.iter_rows(min_row=2))
    assert [[cell.value for cell in row[:4]] for row in rows] == [
        ["1.10 A", "position", "1.10", "A"],
        ["1.10 A/=SUM(A1)", "dossier", None, "=SUM(A1)"],
    ]
    assert {(cell.data_type == "f", cell.number_format) for row in rows for cell in row} == {
        (False, "@")
    }


def test_rows_name_files_change_roles_and_move_things(office):
    office.files("1 P/D/a.txt", "1 P/D/b.txt", "1 P/D/c.txt", "1 P/Weg/d.txt", "2 Q/E/e.txt")
    sheet = text_file(
        office,
        "path;as;titel;autor;position;dossier;nummer\n"
        '1 P/D/a.txt;;Brief;"A; B"\n1 P/D/b.txt;skip\n1 P/D/c.txt;;;;7;E\n1 P/Weg;skip\n'
        "2 Q;;;;;;7\nfehlt;;x\n",
    )
    sip = office.build(sheet=sheet)
    assert sip.tree == ["P 1 P", " D D", "  K Brief: a.txt", "P 7 Q", " D E: e.txt c.txt"]
    assert sip.texts("//autor") == ["A", "B"]
    assert [finding.line for finding in found(sip, "no-match", "warning")] == [7]


@pytest.mark.parametrize(
    "cell", [1.1, datetime.date(2026, 10, 1), "01. Okt", "1.1", "1,1", "=1+1", "#REF!"]
)
def test_what_excel_has_made_ambiguous_is_named_with_its_cell(office, cell):
    office.files("1.10 A/x/a.txt")
    with pytest.raises(files2sip.MappingError, match=r"s\.xlsx:3: B3: "):
        office.plan(sheet=workbook(office, [["path", "nummer"], [], ["1.10 A", cell]]))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a;b\n1;2", "named 'path'"),
        ("path;tittel\nP;x", "B1: 'tittel' is not a field. Did you mean 'titel'"),
        ("path;titel\nP;x;y", "C2: 'y' stands in a column without a heading"),
        ("path;titel\nP;x\np;y\np/;z", "already stands in row 3"),
        ("path;titel\n;x", "no path"),
        ("path;entstehungszeitraum\nP;1.2.03", "B2: '1.2.03' is not a period"),
        ('path;titel\nP;"offen\nQ;x', "cannot be read"),
        ("PK\x03\x04kaputt", "cannot be read"),
    ],
)
def test_nothing_is_misread_silently(office, text, words):
    with pytest.raises(files2sip.MappingError, match=words):
        office.files("P/a.txt").plan(sheet=text_file(office, text))


def test_a_mapping_may_name_the_sheet_before_plan_writes_it(office):
    mapping = office.files("P/a.txt").mapping(sheet="s.csv")
    assert office.run("build", mapping).returncode == 2
    assert office.run("plan", mapping, "--sheet", "s.csv").returncode == 0
    assert office.run("build", mapping).returncode == 0


def test_a_column_of_the_users_own_is_passed_over_with_a_warning(office):
    sip = office.files("P/a.txt").build(sheet=text_file(office, "path;titel;geprüft?\nP;Neu;ja"))
    assert (sip.tree[0], len(found(sip, "sheet", "warning"))) == ("P 1 Neu", 1)


@pytest.mark.parametrize("row", ["1 A/<general>;1;", "1 A/4.0;;4", "1 A/4.0;;04. Jan"])
def test_a_csv_that_excel_has_changed_in_inserted_numbers_or_titles(office, row):
    office.files("1 A/a.txt", "1 A/1.1 B/b.txt", "1 A/4.0/c.txt")
    with pytest.raises(files2sip.MappingError, match=r"[BC]2: .*changed by a spreadsheet"):
        office.plan(sheet=text_file(office, f"path;nummer;titel\n{row}"))
