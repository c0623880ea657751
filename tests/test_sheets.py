import datetime
import unicodedata

import pytest
from many_cases import assert_refused, built, save_all
from openpyxl import Workbook, load_workbook
from support import Sip, found, linux_only, needs, snapshot

import files2sip

ROWS = [
    ["path", "titel", "entstehungszeitraum", "datenschutz"],
    ["Bär/Akte", "Größe; 1", "2003-12-31", "true"],
]
DAY = datetime.date(2003, 12, 31)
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


def described(office, sheet):
    rules = [{"match": "*/*", "set": {"titel": "Regel"}}]
    return office.files("Bär/Akte/a.txt").mapping(sheet=sheet, rules=rules)


def assert_described(result):
    sip = Sip(result)
    assert (sip.period("Größe; 1"), sip.texts("//datenschutz")) == (("2003-12-31",) * 2, ["true"])
    assert not found(sip, severity="warning")
    return sip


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


def test_csv_as_people_save_it(office):
    def mapping_of(office, variant):
        return described(office, text_file(office, SAVED[variant]))

    sips = [assert_described(run) for _, _, run in built(office, SAVED, mapping_of)]
    assert len({sip.read("header/metadata.xml") for sip in sips}) == 1
    sips[0].judge()


def test_xlsx_with_a_title_and_typed_cells(office):
    rows = [["Liste"], [], [None, *ROWS[0]], [None, *ROWS[1][:2], DAY, True]]
    assert_described(files2sip.build(described(office, workbook(office, rows)), jobs=1))


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    """A folder of workbooks, each as XLSX and as LibreOffice saves it."""
    folder = tmp_path_factory.mktemp("books")

    def save(name, rows, shown=(), merged=()):
        book = Workbook()
        for row in rows:
            book.active.append(row)
        for cell, form in dict(shown).items():
            book.active[cell].number_format = form
        for cells in merged:
            book.active.merge_cells(cells)
        book.save(folder / f"{name}.xlsx")

    save("typed", [ROWS[0], [*ROWS[1][:2], DAY, "ja"]])
    save("broken", [ROWS[0], [], [], ["Bär/Akte", "=1/0", "2003"]])
    rows = [["Liste"], [], [], ["path", "titel", "schutzfrist"], [], ["P/A", None, 100]]
    merged = ("A1:C2", "A4:A5", "B4:B5", "C4:C5", "C6:C8")
    save("merged", [*rows, ["P/B"], ["P/C"], ["P/D"]], merged=merged)
    header = ["path", "entstehungszeitraum", "aktenzeichen", "bemerkung"]
    shown = {"B2": "mmm yyyy", "C2": "00000", "D2": "0%"}
    save("shown", [header, ["P/A", datetime.date(2003, 8, 1), 14, 1]], shown)
    midnight, shown = datetime.datetime(2003, 12, 31), {"B2": "d. mmm", "C2": "0000", "D2": "0000"}
    save("day", [header, ["P/A", midnight, 14, 14]], shown)
    save("time", [header, ["P/A", midnight]], {"B2": "hh:mm"})
    save_all(tmp_path_factory, "ods", sorted(folder.glob("*.xlsx")))
    save_all(tmp_path_factory, "xls", [folder / "merged.xlsx"])
    return folder


@needs("soffice")
def test_ods(office, books):
    assert_described(files2sip.build(described(office, str(books / "typed.ods")), jobs=1))
    with pytest.raises(files2sip.MappingError, match="B4: The cell holds '#DIV/0!'"):
        office.plan(sheet=str(books / "broken.ods"))


def with_books(office, books, *names):
    """The run with each of these sheets."""

    def mapping_of(office, name):
        return office.files(*(f"P/{d}/a.txt" for d in "ABCD")).mapping(sheet=str(books / name))

    return [run for _, _, run in built(office, names, mapping_of)]


@needs("soffice")
def test_a_merged_cell_counts_for_each_of_its_rows(office, books):
    for run in with_books(office, books, "merged.xlsx", "merged.ods", "merged.xls"):
        assert Sip(run).texts("//dossier[schutzfrist=100]/titel") == ["A", "B", "C"]


@needs("soffice")
def test_cells_are_read_as_they_are_shown(office, books):
    for sip in map(Sip, with_books(office, books, "shown.xlsx", "shown.ods")):
        assert sip.texts("//aktenzeichen | //bemerkung") == ["100%", "00014"]
        assert sip.period("A") == ("2003-08-01", "2003-08-31")


@needs("soffice")
def test_only_a_month_with_its_year_is_read_as_a_month(office, books):
    *runs, refused = with_books(office, books, "day.xlsx", "day.ods", "time.xlsx", "time.ods")
    assert [Sip(run).period("A") for run in runs] == [("2003-12-31",) * 2] * 3
    assert [Sip(run).texts("//aktenzeichen | //bemerkung") for run in runs[:2]] == [
        ["0014"] * 2
    ] * 2
    assert (refused.status, refused.findings[0].message[:4]) == (2, "B2: ")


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
    files2sip.plan(
        office.files("1.10 A/=SUM(A1)/a.txt").mapping(), sheet=office.root / "s.xlsx", jobs=1
    )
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


def test_what_excel_has_made_ambiguous_is_named_with_its_cell(office):
    def mapping_of(office, cell):
        sheet = workbook(office, [["path", "nummer"], [], ["1.10 A", cell]])
        return office.files("1.10 A/x/a.txt").mapping(sheet=sheet)

    cells = [1.1, datetime.date(2026, 10, 1), "01. Okt", "1.1", "1,1", "=1+1", "#REF!"]
    assert_refused(office, [(cell, "s.xlsx:3: B3: ") for cell in cells], mapping_of)


MISREAD = [
    ("a;b\n1;2", "named 'path'"),
    ("path;tittel\nP;x", "B1: 'tittel' is not a field. Did you mean 'titel'"),
    ("path;titel\nP;x;y", "C2: 'y' stands in a column without a heading"),
    ("path;titel\nP;x\np;y\np/;z", "already stands in row 3"),
    ("path;titel\n;x", "no path"),
    *((f"path;titel\nP;{e}", "B2: The cell holds") for e in ("#DIV/0!", "#VALEUR!", "#N/D")),
    ("path;as\nP/<files>;skip", "stands for no folder"),
    ("path;dossier\nP/<files>;X", "stands for no folder"),
    ("path;entstehungszeitraum\nP;1.2.03", "B2: '1.2.03' is not a period"),
    ('path;titel\nP;"offen\nQ;x', "cannot be read"),
    ("PK\x03\x04kaputt", "cannot be read"),
]


def test_nothing_is_misread_silently(office):
    def mapping_of(office, text):
        return office.files("P/a.txt").mapping(sheet=text_file(office, text))

    assert_refused(office, MISREAD, mapping_of)


def test_a_mapping_may_name_the_sheet_before_plan_writes_it(office):
    mapping = office.files("P/a.txt").mapping(sheet="s.csv")
    with pytest.raises(files2sip.MappingError, match="does not exist"):
        files2sip.build(mapping, jobs=1)
    assert office.run("plan", mapping, "--sheet", "s.csv").returncode == 0
    assert files2sip.build(mapping, jobs=1).ok


def test_a_column_of_the_users_own_is_passed_over_with_a_warning(office):
    sip = office.files("P/a.txt").build(sheet=text_file(office, "path;titel;geprüft?\nP;Neu;ja"))
    assert (sip.tree[0], len(found(sip, "sheet", "warning"))) == ("P 1 Neu", 1)


@pytest.mark.parametrize("row", ["1 A/<general>;1;", "1 A/4.0;;4", "1 A/4.0;;04. Jan"])
def test_a_csv_that_excel_has_changed_in_inserted_numbers_or_titles(office, row):
    office.files("1 A/a.txt", "1 A/1.1 B/b.txt", "1 A/4.0/c.txt")
    with pytest.raises(files2sip.MappingError, match=r"[BC]2: .*changed by a spreadsheet"):
        office.plan(sheet=text_file(office, f"path;nummer;titel\n{row}"))


def edited(office, old="", new=""):
    """The sheet that `plan` writes, with one change."""
    files2sip.plan(office.mapping(), sheet=office.root / "s.csv", language="fr", jobs=1)
    text = (office.root / "s.csv").read_text("utf-8")
    assert old in text
    return text_file(office, text.replace(old, new))


def test_an_older_sheet_that_undoes_a_skip_or_a_closure_period_is_a_warning(office):
    sheet = text_file(office.files("P/A/a.txt", "P/Privat/b.txt"), "path;as\nP/Privat;dossier")
    [finding] = found(office.plan(sheet=sheet, rules=[{"match": "*/Privat", "as": "skip"}]), "rule")
    assert finding.message.startswith("P/Privat is packaged although")
    sheet = text_file(office, "path;schutzfrist\nP/A;30")
    result = office.plan(sheet=sheet, rules=[{"match": "P/A", "set": {"schutzfrist": 100}}])
    assert len(found(result, "rule", "warning")) == 1


def test_a_period_typed_over_a_derived_one_is_a_warning(office):
    sheet = edited(office.files("P/A/a.txt"), "[2003-06-15]", "1990..2001")
    [finding] = found(office.plan(sheet=sheet), "sheet", "warning")
    assert "'1990..2001' stands among the derived periods" in finding.message
    sheet = text_file(office, "path;entstehungszeitraum\nP/A;[1990..2001]")
    assert office.build(sheet=sheet).period("A") == ("1990", "2001")


def test_a_position_made_a_dossier_gets_its_whole_name_back(office):
    office.files("2 Bau/100 Jahre Amt/Fest/a.txt")
    sip = office.build(sheet=edited(office, "Amt;position", "Amt;dossier"))
    assert sip.tree == ["P 2 Bau", " D 100 Jahre Amt", "  D Fest: a.txt"]
    assert not found(sip, severity="warning")


def test_a_field_on_a_folder_without_a_level_is_a_warning(office):
    sheet = text_file(office, "path;as;titel;schutzfrist\nP/A/Arzt;folder;Arzt;100")
    [finding] = found(office.files("P/A/Arzt/a.txt").plan(sheet=sheet), "rule", "warning")
    assert finding.message.startswith("'schutzfrist' has no effect")
