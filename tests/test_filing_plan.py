"""The archive's filing plan, as it comes."""

import datetime
import subprocess
import sys
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from many_cases import save_all
from openpyxl import Workbook, load_workbook
from openpyxl.comments import Comment
from support import SHARED, found, needs, needs_shared, paths, pdf

import files2sip
from files2sip._mapping import filing_plan, position_numbers
from files2sip._mapping.keys import PackageOptions

PLAN = [
    ["1", "Support", 30],
    ["1.1", "Personal", 80],
    ["1.2", "Finanzen", ""],
    ["1.10", "Informatik", ""],
    ["2", "Bewilligungen", ""],
    ["2.1", "Baugesuche", ""],
]
HEADER = ["Nummer", "Titel", "Schutzfrist"]
READ = (
    "1 Support 30 (1.1 Personal 80, 1.2 Finanzen, 1.10 Informatik), "
    "2 Bewilligungen (2.1 Baugesuche)"
)


def saved(folder, rows, name="plan.xlsx", encoding="utf-8"):
    if name.endswith(".csv"):
        (folder / name).write_text("\n".join(";".join(map(str, row)) for row in rows), encoding)
    else:
        book = Workbook()
        for row in rows:
            book.active.append(row)
        book.save(folder / name)
    return folder / name


def read(path):
    def shown(positions):
        return ", ".join(
            " ".join(filter(None, map(p.fields.get, ("nummer", "titel", "schutzfrist"))))
            + (f" ({shown(p.positions)})" if p.positions else "")
            for p in positions
        )

    findings = []
    positions = filing_plan.read(path, PackageOptions(), findings)
    if errors := [finding for finding in findings if finding.severity == "error"]:
        raise files2sip.MappingError(*errors)
    return shown(positions)


def numbered(*numbers):
    return [HEADER, *([number, *row[1:]] for number, row in zip(numbers, PLAN, strict=True))]


def day(number, month):
    return datetime.date(2026, month, number)


FORMS = {
    "title above": [
        ["Registraturplan Amt"],
        ["Name", "Umwelt"],
        [],
        HEADER,
        *PLAN,
        [],
        ["Stand 2026"],
    ],
    "french": [["N°", "Intitulé", "Délai de protection (ans)"], *PLAN],
    "italian": [["Numero", "Denominazione", "Termine di protezione"], *PLAN],
    "english": [["No.", "Title", "Closure period"], *PLAN],
    "other columns": [
        ["Aktenzeichen", "Bezeichnung", "Schutzfrist", "Aufbewahrungsfrist"],
        *([*row, 10] for row in PLAN),
    ],
    "row count": [["Nr.", "Position", *HEADER[1:]], *([n, *row] for n, row in enumerate(PLAN, 1))],
    "unknown title": [["Nr.", "Sachgebiet", "Schutzfrist"], *PLAN],
    "floats": numbered(1, 1.1, 1.2, 1.1, 2, 2.1),
    "dates": numbered(1, day(1, 1), day(1, 2), day(1, 10), 2, day(2, 1)),
    "final dots": numbered("1.", "1.1.", "1.2.", "1.10.", "2.", "2.1."),
    "one cell": [["Titel", "Schutzfrist"], *([f"{n} {title}", years] for n, title, years in PLAN)],
    "indented": [
        ["Nr.", "Titel", "", "Schutzfrist"],
        *([n, *(("", title) if "." in n else (title, "")), years] for n, title, years in PLAN),
    ],
    "parent": [[*HEADER, "Übergeordnet"], *([*row, row[0][0] * ("." in row[0])] for row in PLAN)],
}


@pytest.mark.parametrize("name", ["plan.xlsx", "plan.csv"])
@pytest.mark.parametrize("form", FORMS)
def test_ways_of_writing_it(tmp_path, form, name):
    rows = FORMS[form]
    if (form, name) == ("dates", "plan.csv"):
        rows = numbered(1, "01. Jan", "01.02.2026", "01. Okt", 2, "02. Jan")
    assert read(saved(tmp_path, rows, name, "cp1252")) == READ


@needs("soffice")
def test_ways_of_writing_it_in_ods(office, tmp_path_factory):
    workbooks = [saved(office.root, rows, f"{form}.xlsx") for form, rows in FORMS.items()]
    book = load_workbook(saved(office.root, numbered(1, 1.1, 1.2, 1.1, 2, 2.1), "shown.xlsx"))
    book.active["A5"].number_format = "0.00"
    book.active.insert_rows(1)
    book.active["A1"] = "Registraturplan"
    book.active.merge_cells("A1:C1")
    book.active["B4"].comment = Comment("mit der Leitung besprochen", "")
    book.create_sheet("Deckblatt", 0)["A1"] = "Amt für Umwelt"
    book.save(office.root / "shown.xlsx")
    save_all(tmp_path_factory, "ods", [*workbooks, office.root / "shown.xlsx"])
    forms = [*FORMS, "shown"]
    assert {form: read(office.root / f"{form}.ods") for form in forms} == dict.fromkeys(forms, READ)


@needs("soffice")
def test_an_xls_file_is_read_whole_or_refused(office, capfd, tmp_path_factory):
    filler = ([f"9.{number}", f"Position {number}"] for number in range(1, 200))
    save_all(tmp_path_factory, "xls", [saved(office.root, [*FORMS["floats"], *filler])])
    path = office.root / "plan.xls"
    whole, data = read(path), path.read_bytes()
    assert whole.startswith(READ)
    for length in range(8, len(data), 61):
        path.write_bytes(data[:length])
        try:
            assert read(path) == whole
        except files2sip.MappingError as fault:
            assert "damaged, cut short" in str(fault)
    assert "panicked" not in capfd.readouterr().err


@pytest.mark.parametrize(
    ("numbers", "nested"),
    [
        ("3 31 310 311 32 4", "3 (31 (310, 311), 32), 4"),
        ("1 2 3 11 12 21 31", "1 (11, 12), 2 (21), 3 (31)"),
        ("1 2 3 4 5 6 7 8 9 10 11", "1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11"),
        ("1 1.1 10 10.1 2", "1 (1.1), 10 (10.1), 2"),
        ("1.1 1.10 2.0 2.1", "1.1, 1.10, 2.0 (2.1)"),
        ("100 110 111 200", "100 (110 (111)), 200"),
        ("0 01 010 1", "0 (01 (010)), 1"),
        ("04 04-02 04-02-01", "04 (04-02 (04-02-01))"),
        ("I I.1 II A A1", "I (I.1), II, A (A1)"),
        ("1.2 1.1 1", "1 (1.2, 1.1)"),
    ],
)
def test_nesting_follows_from_the_numbers(tmp_path, numbers, nested):
    rows = [HEADER, *([number, "x"] for number in numbers.split())]
    assert read(saved(tmp_path, rows, "plan.csv")).replace(" x", "") == nested


@settings(max_examples=50)
@given(st.lists(st.integers(0, 25), min_size=1, max_size=3))
def test_numbers_without_gaps_are_restored_from_floats(sizes):
    numbers = [
        f"{top}.{below}" if below else str(top)
        for top, size in enumerate(sizes)
        for below in range(size + 1)
    ]
    choices = [position_numbers.readings(float(number), is_text=False) for number in numbers]
    assert position_numbers.chosen(choices, is_text=False) == numbers


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (PLAN, "headings for the number and the title.* insert a row"),
        ([HEADER], "lists no position"),
        (numbered(1, 1.1, 1.1, 1.2, 2, 2.1), "1.1 already stands in row 3"),
        (numbered(2.1, 2, 1.1, 1.2, 1.1, 1), "1.1 already stands in row 4"),
        ([HEADER, [1, "A", "ewig"]], "C2: 'ewig' is not a number of years"),
        ([["Nr", "Titel", "parent"], [1, "A", 7]], "7, is not in the filing plan"),
        ([["Nr", "Titel", "parent"], [1, "A", 2], [2, "B", 1]], "in a circle"),
    ],
)
def test_what_cannot_be_told_is_refused(tmp_path, rows, words):
    with pytest.raises(files2sip.MappingError, match=words):
        read(saved(tmp_path, rows))


def test_a_plan_in_a_document_is_told_to_be_no_spreadsheet(tmp_path):
    with zipfile.ZipFile(tmp_path / "plan.docx", "w") as archive:
        archive.writestr("word/document.xml", "<document/>")
    for path in (pdf(tmp_path / "plan.pdf"), tmp_path / "plan.docx"):
        with pytest.raises(files2sip.MappingError, match="copy its table into a spreadsheet"):
            read(path)


@pytest.fixture
def amt(office):
    saved(office.root, [HEADER, *PLAN])
    office.file("1 Führung/1.1 Strategie/Leitbild/a.txt", "x" * 10)
    office.file("3 Bau/31 Baugesuche/01 Umbau/b.txt", "x" * 300)
    office.file("Personal/Muster/c.txt", "x" * 200)
    office.file("1 Support/1.2 Finanzen/2 Quartal/d.txt")
    office.file("Liste.txt", "x" * 5)
    return office


KEYS = {"classification": {"file": "plan.xlsx"}}


def test_only_number_and_title_together_join_and_the_rest_is_listed(amt):
    result = amt.plan(**KEYS)
    assert [(u.source, u.files, u.bytes, u.suggestions) for u in result.runs[0].unmapped] == [
        ("3 Bau/31 Baugesuche", 1, 300, ["2.1 Baugesuche"]),
        ("Personal", 1, 200, ["1.1 Personal"]),
        ("1 Führung/1.1 Strategie", 1, 10, []),
        ("Liste.txt", 1, 5, []),
    ]
    assert (result.status, len(found(result, "unmapped", "error"))) == (1, 4)


def test_what_is_kept_gets_a_position_outside_the_plans_numbers(amt):
    rules = [
        {"match": "3 Bau/*", "position": "2.1", "as": "folder"},
        {"match": "{Liste.txt,Personal}", "as": "skip"},
    ]
    sip = amt.build(rules=rules, policy={"unmapped": "keep"}, **KEYS)
    assert sip.tree == [
        *("P 1 Support", " P 1.2 Finanzen", "  D 2 Quartal: d.txt"),
        *("P 2 Bewilligungen", " P 2.1 Baugesuche", "  D 01 Umbau: b.txt"),
        *("P X Nicht zugeordnet", " P 1 Führung", "  P 1.1 Strategie", "   D Leitbild: a.txt"),
    ]
    assert paths(sip, severity="warning") == ["1 Führung/1.1 Strategie"]


def test_a_move_names_a_position_of_the_plan_and_no_folder(amt):
    with pytest.raises(
        files2sip.MappingError, match="filing plan has no position with the number 3"
    ):
        amt.plan(rules=[{"match": "Personal", "position": 3}], **KEYS)


def test_a_position_that_a_sheet_holds_as_a_number(amt):
    saved(amt.root, [["path", "position"], ["Personal", 2.1]], "s.xlsx")
    assert "Personal" not in paths(amt.plan(sheet="s.xlsx", **KEYS), "unmapped")
    saved(amt.root, [["path", "position"], ["Personal", 1.1]], "s.xlsx")  # or 1.10
    with pytest.raises(files2sip.MappingError, match="turned what was typed"):
        amt.plan(sheet="s.xlsx", **KEYS)


OFFICE = """\
source: Ablage
submission: {ablieferndeStelle: Amt für Umwelt, schutzfristenkategorie: Art. 9, schutzfrist: 30}
classification: {file: Registraturplan.xlsx}
rules:
  - {match: "{Persönlich,Vorlagen,8 Austausch}", as: skip, reason: Nicht archivwürdig}
  - {match: "1 Führung/1.1 Strategie", position: 0.1, as: folder}
  - {match: "1 Führung/1.2_Sitzungen", position: 0.2, as: folder}
  - {match: "1 Führung/1.10 Jahresberichte", position: 0.3, as: folder}
  - {match: "04 Ressourcen/*/* Personaldossiers", position: 1.1, as: folder}
  - {match: "04 Ressourcen/04-01 Informatik", position: 1.10, as: folder}
  - {match: "2 Finanzen", position: 1.2, as: folder}
  - {match: "3 Bau/*/311 Baugesuche", position: 2.1, as: folder}
  - {match: "3 Bau/*/321 Hochwasserschutz", position: 3.1, as: folder}
  - {match: "{Alt,Diverses,Fotos,Neuer Ordner,5 Medien,Telefonliste.xlsx}", position: 9}
"""


@needs_shared
def test_an_office_share_goes_onto_its_plan_in_few_lines(tmp_path):
    subprocess.run([sys.executable, SHARED / "tools/office_share.py", tmp_path], check=True)
    (tmp_path / "m.yaml").write_text(OFFICE, "utf-8")
    result = files2sip.plan(tmp_path / "m.yaml", jobs=1)
    assert (result.ok, {f.rule for f in found(result, severity="warning")}) == (
        True,
        {"empty-file"},
    )
    assert [unit.number for unit in result.runs[0].tree] == ["0", "1", "2", "3", "9"]
    personnel = result.runs[0].tree[1].children[0]
    assert [(unit.level, unit.closure) for unit in personnel.children] == [("dossier", "80")] * 4


def test_a_gever_package_has_the_empty_positions_too(amt):
    rules = [{"match": "*", "position": "2.1"}]
    result = amt.plan(
        package={"type": "gever"}, provenance={"registratur": "R"}, rules=rules, **KEYS
    )
    assert [unit.number for unit in result.runs[0].tree[0].children] == ["1.1", "1.2", "1.10"]
