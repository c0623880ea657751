"""Sheets that `plan` has written, and what rules and rows decide about single files."""

import csv
import datetime
import io
import shutil
import zipfile

import pikepdf
import pytest
from openpyxl import load_workbook
from openpyxl.comments import Comment
from support import PROJECT, Sip, found, needs, paths, pdf

import files2sip
from files2sip._reporting.sheet_file import decide

FORMS = ["s.xlsx", "s.csv"]


def plan(office, sheet=None, write=None, deep=False, **keys):
    mapping = office.mapping(**keys, **({"sheet": sheet} if sheet else {}))
    target = write and office.root / write
    return files2sip.plan(mapping, sheet=target, force=True, deep=deep, jobs=1)


def grid(path):
    if path.suffix == ".csv":
        return list(csv.reader(io.StringIO(path.read_text("utf-8-sig")), delimiter=";"))
    tab = load_workbook(path).worksheets[0]
    return [[cell or "" for cell in row] for row in tab.iter_rows(values_only=True)]


def rows(path):
    header, *below = grid(path)
    return {row[0]: dict(zip(header, row, strict=True)) for row in below}


def store(path, lines, encoding="utf-8-sig"):
    if path.suffix == ".csv":
        with path.open("w", encoding=encoding, errors="replace", newline="") as file:
            csv.writer(file, delimiter=";").writerows(lines)
        return
    book = load_workbook(path)
    book.active.delete_rows(1, book.active.max_row)
    for line in lines:
        book.active.append(line)
    book.save(path)


def edit(path, changes):
    table = rows(path)
    header = list(dict.fromkeys([*grid(path)[0], *(k for row in changes.values() for k in row)]))
    for name, cells in changes.items():
        table.setdefault(name, {"path": name}).update(cells)
    store(path, [header, *([row.get(key, "") for key in header] for row in table.values())])


def tree(result):
    def lines(units, depth):
        for unit in units:
            yield " " * depth + " ".join(filter(None, (unit.number, unit.title, unit.closure)))
            yield from lines(unit.children, depth + 1)

    return list(lines(result.runs[0].tree, 0))


def warnings(result):
    return [finding.message for finding in found(result, severity="warning")]


@pytest.mark.parametrize("sheet", FORMS)
def test_an_untouched_sheet_silences_no_warning_and_beats_no_later_rule(office, sheet):
    office.files("2 Bau/100 Jahre Amt/Fest/a.txt", "2 Bau/Weg/b.txt", "2 Bau/Privat/c.txt")
    plan(office, write=sheet, rules=[{"match": "*/Weg", "set": {"schutzfrist": 50}}])
    later = [
        {"match": "*/Privat", "as": "skip"},
        {"match": "*/Weg", "set": {"titel": "Strasse", "schutzfrist": 80}},
    ]
    with_it, without = plan(office, sheet, rules=later), plan(office, rules=later)
    assert (tree(with_it), warnings(with_it)) == (tree(without), warnings(without))
    assert "  Strasse 80" in tree(with_it) and len(warnings(with_it)) == 1


@pytest.mark.parametrize("sheet", FORMS)
def test_decisions_survive_sorting_deleting_and_replace_all(office, sheet):
    office.files("1 P/A/a.txt", "1 P/B/b.txt", "1 P/C/c.txt", "1 P/D/d.txt")
    plan(office, write=sheet, rules=[{"match": "*/A", "set": {"schutzfrist": 30}}])
    edit(office.root / sheet, {"1 P/B": {"titel": "Neu"}})
    header, *below = grid(office.root / sheet)
    below = [[cell.replace("30", "80") for cell in row] for row in below if row[0] != "1 P/C"]
    # The last column is left behind, as by sorting a selection.
    moved = [[*row[:-1], old[-1]] for row, old in zip(reversed(below), below, strict=True)]
    store(office.root / sheet, [header, *moved])
    result = plan(office, sheet, rules=[{"match": "*/*", "set": {"titel": "R {folder.name}"}}])
    assert tree(result) == ["1 P 30", " R A 80", " Neu 30", " R C 30", " R D 30"]
    assert not warnings(result)


def test_what_excel_does_to_a_csv_file_is_no_decision(office):
    office.files("1.10/a.txt", "010 A/04-02/b.txt", "010 A/Łódź/c.txt", "1.2.1 B/Mai 2003/d.txt")
    given = {"datenschutz": True, "entstehungszeitraum": "2003-06-15"}
    plan(office, write="s.csv", rules=[{"match": "*/Łódź", "set": given}])
    saved = {"1.10": "1.1", "010": "10", "04-02": "04. Feb", "1.2.1": "01.02.2001", "true": "WAHR"}
    saved |= {"2003-06-15": "15.06.2003", "Mai 2003": "Mai 03"}
    lines = [[saved.get(cell, cell) for cell in row] for row in grid(office.root / "s.csv")]
    store(office.root / "s.csv", lines, "cp1252")
    later = [{"match": "*/*", "set": {"titel": "Regel", "entstehungszeitraum": 2003}}]
    result = plan(office, "s.csv", rules=later)
    assert (result.runs[0].tree, warnings(result)) == (plan(office, rules=later).runs[0].tree, [])


def test_a_decision_that_excel_has_rewritten_is_restored_with_a_warning(office):
    office.files("1.1 A/x/a.txt", "1.10 B/y/b.txt", "2 C/z/c.txt")
    decide(office.root / "s.csv", {"2 C/z": {"position": "1.10"}})
    edit(office.root / "s.csv", {"2 C/z": {"position": "1.1"}})
    result = plan(office, "s.csv")
    assert tree(result)[-3:] == ["1.10 B 30", " y 30", " z 30"]
    assert warnings(result)[0].startswith("E2: '1.1' is read as '1.10'")


@needs("soffice")
def test_a_sheet_that_libreoffice_has_saved(office):
    office.files("1.10 A/010/a.txt", "1.10 A/B/b.txt")
    plan(office, write="s.xlsx")
    edit(office.root / "s.xlsx", {"1.10 A/B": {"titel": "Neu"}})
    sheet = office.save_as(office.root / "s.xlsx", "ods").name
    result = plan(office, sheet, "t.csv", rules=[{"match": "*/*", "set": {"titel": "Regel"}}])
    assert (tree(result), warnings(result)) == (["1.10 A 30", " Regel 30", " Neu 30"], [])
    assert rows(office.root / "t.csv")["1.10 A/B"]["titel"] == "Neu"


@pytest.mark.parametrize(("first", "second"), [FORMS, FORMS[::-1], FORMS[:1] * 2])
def test_a_sheet_that_is_written_again_keeps_decisions_and_own_columns(office, first, second):
    office.files("1 Personal/A/a.txt", "2 Bau/B/b.txt", "2 Bau/C/c.txt", "2 Bau/D/d.txt")
    keys = {"rules": [{"match": "1 Personal", "set": {"schutzfrist": 80}}]}
    plan(office, write=first, **keys)
    paper = {"position": "2", "titel": "Pläne", "erscheinungsform": "nicht digital"}
    changes = {
        "2 Bau/B": {"position": "1", "(Notiz)": "mit Leitung besprochen"},
        "2 Bau/C": {"as": "weglassen", "reason": "Kopie"},
        "2 bau\\d\\d.txt": {"policy": "keep"},
        "": paper,
    }
    edit(office.root / first, changes)
    expected = ["1 Personal 80", " A 80", " B 80", "2 Bau 30", " D 30", " Pläne 30"]
    assert tree(plan(office, first, second, **keys)) == expected
    result, table = plan(office, second, **keys), rows(office.root / second)
    assert (tree(result), warnings(result)) == (expected, [])
    for path, cells in changes.items():
        assert cells.items() <= table[path].items()
    assert table["2 Bau/B"]["(closure period in force)"] == "80"


def test_a_workbook_keeps_its_other_tabs_formulas_and_comments(office):
    office.files("P/B/b.txt")
    plan(office, write="s.xlsx")
    book = load_workbook(office.root / "s.xlsx")
    tab, own = book.active, book.active.max_column + 1
    tab.insert_rows(1, 2)
    tab["A1"], tab["D5"].comment = "Ablieferung 2026", Comment("prüfen", "")
    tab.cell(3, own, "(Länge)"), tab.cell(5, own, "=LEN(A5)")
    tab.cell(3, own + 1, "(am)"), tab.cell(5, own + 1, datetime.datetime(2026, 3, 1))
    book.create_sheet("Notizen")["A1"] = "bleibt"
    book.save(office.root / "s.xlsx")
    plan(office.files("P/A/a.txt"), write="s.xlsx")  # the mapping does not name it yet
    book = load_workbook(office.root / "s.xlsx")
    line = list(book.worksheets[0][6])
    assert [line[0].value, line[3].comment.text] == ["P/B", "prüfen"]
    assert [cell.value for cell in line[-2:]] == ["=LEN(A6)", datetime.datetime(2026, 3, 1)]
    assert (book.active["A1"].value, book["Notizen"]["A1"].value) == ("Ablieferung 2026", "bleibt")


def test_a_move_follows_a_position_whose_default_number_has_changed(office):
    office.files("Bau/A/a.txt", "Personal/B/b.txt")
    plan(office, write="s.csv")
    edit(office.root / "s.csv", {"Bau/A": {"position": "2"}})
    office.files("Archiv/C/c.txt", "Bau/D/d.txt")
    for _ in range(2):
        assert tree(plan(office, "s.csv", "s.csv"))[-3:] == ["3 Personal 30", " B 30", " A 30"]


def test_a_damaged_record_makes_every_cell_of_its_row_count(office):
    plan(office.files("P/A/a.txt"), write="s.csv")
    edit(office.root / "s.csv", {"P/A": {"(files2sip 2)": "mnpv"}})
    result = plan(office, "s.csv", rules=[{"match": "*/A", "set": {"titel": "Regel"}}])
    assert (tree(result)[1], len(warnings(result))) == (" A 30", 2)


@pytest.mark.parametrize(
    "text",
    [
        "Pfad;Rolle;Grund;Titel;Schutzfrist (Jahre)\nP/A;auslassen;Kopie\nP/B;;;Neu;80 Jahre",
        "chemin;rôle;motif;Titre;Délai de protection\nP/A;Exclure;Kopie\nP/B;;;Neu;80 ans",
        "percorso;ruolo;motivo;titolo;termine di protezione\nP/A;escludi;Kopie\nP/B;;;Neu;80",
    ],
)
def test_headings_and_values_in_any_language(office, text):
    (office.root / "s.csv").write_text(text, "utf-8")
    result = plan(office.files("P/A/a.txt", "P/B/b.txt"), "s.csv")
    assert (tree(result), warnings(result)) == (["1 P 30", " Neu 80"], [])
    assert "Kopie" in result.runs[0].left_out[0].detail


@pytest.mark.parametrize("sheet", ["sheet.xlsx", "sheet.csv"])
def test_sheets_of_the_first_release_keep_their_meaning(office, sheet):
    office.files("1 Personal/Muster/a.txt", "1 Personal/Privat/b.txt", "2 Bau/c.txt", "Fotos/d.txt")
    office.files("2 Bau/2.10 Gesuche/Schulhaus/e.txt", "2 Bau/2.10 Gesuche/Turnhalle/f.txt")
    for name in ("mapping.yaml", sheet):
        shutil.copy(PROJECT / "tests/fixtures/v1" / name, office.root)
    mapping, again = office.root / "mapping.yaml", f"again{sheet[5:]}"
    with mapping.open("a", encoding="utf-8") as file:
        file.write("  - {match: '*/Muster', as: folder}\n  - {match: 2 Bau, set: {titel: Neu}}\n")
    for name in (sheet, again):
        options = {"overrides": {"sheet": name}, "sheet": office.root / again, "force": True}
        result = files2sip.plan(mapping, jobs=1, **options)
        assert tree(result) == [
            *("1 Personal 80", " Muster 80", " Turnhalle 80", "2 Bau 30", " 2.0 Allgemeines 30"),
            *("  Bau 30", " 2.10 Gesuche 30", "  Neubau Schulhaus 30", "9 Bilder 30"),
            " Bilder 2003 30",
        ]
        assert sorted(finding.line for finding in found(result, "rule", "warning")) == [10, 11]
    assert rows(office.root / again)["1 Personal/Privat"]["Entscheid"] == "mit Leitung besprochen"


@pytest.mark.parametrize("sheet", FORMS)
def test_single_cells_are_set_and_cleared(office, sheet):
    path = office.files("P/A/a.txt", "P/B/b.txt").root / sheet
    decide(path, {"P/A": {"titel": "=1+1"}, "P/B": {"as": "skip", "reason": "Kopie"}})
    assert tree(plan(office, sheet, sheet)) == ["1 P 30", " =1+1 30"]
    before = path.read_bytes()
    with pytest.raises(files2sip.MappingError, match="not a number of years"):
        decide(path, {"P": {"titel": "X"}, "P/A": {"schutzfrist": "lang"}})
    assert path.read_bytes() == before
    decide(path, {"P/B": {"as": None, "reason": ""}, "P": {"titel": "P"}})
    result = plan(office, sheet, rules=[{"match": "P", "set": {"titel": "Regel"}}])
    assert (tree(result), "P/B" in rows(path)) == (["1 P 30", " =1+1 30", " B 30"], False)


def test_a_name_that_begins_with_an_apostrophe_keeps_it(office):
    plan(office.files("'-x/a.txt", "-x/b.txt"), write="s.csv")
    decide(office.root / "s.csv", {"'-x": {"titel": "'=A"}})
    assert tree(plan(office, "s.csv"))[::2] == ["1 '=A 30", "2 -x 30"]


def locked(path):
    return pdf(path, encryption=pikepdf.Encryption(user="geheim"))


def test_every_problem_file_is_listed_and_decided_in_the_sheet(office):
    locked(office.share / "P/A/Lohn.pdf")
    office.file("P/A/Daten.bin", bytes(range(256)))
    (office.root / "Lohn.txt").write_text("Entschlüsselt\n", "utf-8")
    with zipfile.ZipFile(office.share / "P/A/x.zip", "w") as archive:
        archive.writestr("Beilagen/Roh.bin", bytes(range(255, 0, -1)))
        archive.writestr("Brief.txt", "Guten Tag\n")
    keys = {"profile": "kost", "convert": True}
    assert plan(office, write="s.xlsx", deep=True, **keys).status == 1
    causes = {path: row["(problem found)"] for path, row in rows(office.root / "s.xlsx").items()}
    decisions = {
        "P/A/Lohn.pdf": {"replace": "Lohn.txt"},
        "P/A/Daten.bin": {"policy": "behalten"},
        "P/A/x.zip/Beilagen/Roh.bin": {"policy": "policy.unaccepted: skip"},
    }
    assert {path for path, cause in causes.items() if cause} == set(decisions)
    assert "encrypted" in causes["P/A/Lohn.pdf"]
    edit(office.root / "s.xlsx", decisions)
    assert not warnings(plan(office, "s.xlsx", **keys))  # although the ZIP is not opened
    sip = Sip(office.attempt(sheet="s.xlsx", **keys))
    assert sip.tree == ["P 1 P", " D A: Daten.bin Lohn.txt Brief.txt"]


def test_settings_hold_below_a_folder_and_the_nearest_row_wins(office):
    for name in ("A/a", "A/Tief/b", "A/Tief/c", "B/d"):
        locked(office.share / f"P/{name}.pdf")
    decide(office.root / "s.csv", {"P/A/Tief": {"policy": "keep"}})
    decide(office.root / "s.csv", {"P/A/Tief/c.pdf": {"policy.encrypted": "refuse"}})
    rules = [{"match": "P/A", "policy.encrypted": "skip"}]
    result = plan(office, "s.csv", deep=True, rules=rules)
    assert paths(result, severity="error") == ["P/A/Tief/c.pdf", "P/B/d.pdf"]
    assert [entry.source for entry in result.runs[0].left_out] == ["P/A/a.pdf"]


def test_without_a_profile_only_what_is_to_be_converted_is_judged(office):
    for name in ("P/A/a.bin", "P/B/b.bin"):
        office.file(name, bytes(range(256)))
    result = plan(office, deep=True, rules=[{"match": "P/A", "convert": True}])
    assert paths(result, severity="error") == ["P/A/a.bin"]


def test_a_reason_that_leaves_nothing_out_is_a_warning(office):
    result = plan(office.files("P/A/a.txt"), rules=[{"match": "P/A", "reason": "Kopie"}])
    assert warnings(result) == ["The reason 'Kopie' is given, but nothing is left out."]


def test_skip_in_the_wrong_column_is_a_warning(office):
    office.files("P/A/a.txt", "P/'-b.txt")
    decide(office.root / "s.xlsx", {"P/A": {"policy": "skip"}, "P/'-b.txt": {"policy": "skip"}})
    messages = warnings(plan(office, "s.xlsx", deep=True))
    assert sorted(text.partition(" is packaged")[0] for text in messages) == ["P/'-b.txt", "P/A"]


def test_an_own_column_that_is_headed_like_a_translation_stays_the_users(office):
    (office.root / "s.csv").write_text("path;titel;Rolle;Title\nP;Neu;Sachbearbeiterin;New")
    result = plan(office.files("P/a.txt"), "s.csv")
    assert (tree(result)[0], len(found(result, "sheet", "warning"))) == ("1 Neu 30", 2)


def test_a_missing_replacement_is_named_before_any_work(office):
    with pytest.raises(files2sip.MappingError, match=r"replace: There is no file .*neu\.pdf"):
        plan(office.files("P/a.pdf"), rules=[{"match": "P/a.pdf", "replace": "neu.pdf"}])


def test_remedies_work_as_lines_of_the_mapping(office):
    locked(office.files("P/a.txt").share / "P/b.pdf")
    mapping = office.mapping(policy={"encrypted": "refuse"}, convert=True)
    with mapping.open("a", encoding="utf-8") as file:
        file.write("policy.encrypted: skip\nconvert.originals: keep\npackage.split: true\n")
        file.write("submission.schutzfrist: 20\nsubmission.zusatzDaten.Nr. 1: x\n")
    result = files2sip.plan(mapping, deep=True, jobs=1)
    assert (result.ok, tree(result)[0]) == (True, "1 P 20")
    assert warnings(result)[0].startswith("submission.schutzfrist: This line replaces")


@pytest.mark.parametrize(
    ("rule", "shallow", "deep"),
    [
        ({"match": "**/Offerte.txt"}, ["note"], []),
        ({"match": "*/*.zip/Bei*"}, ["note"], []),
        ({"regex": ".*/Beilagen"}, ["note"], []),
        ({"match": "**/Oferte.txt"}, ["note"], ["warning"]),
        ({"match": "Q*/**/Offerte.txt"}, ["warning"], ["warning"]),
    ],
)
def test_a_rule_for_entries_of_containers_is_judged_once_they_are_open(office, rule, shallow, deep):
    with zipfile.ZipFile(office.files("P/a.txt").share / "P/Post.zip", "w") as archive:
        archive.writestr("Beilagen/Offerte.txt", "Preis")
    for is_deep, expected in enumerate((shallow, deep)):
        result = plan(office, deep=bool(is_deep), convert=True, rules=[rule | {"as": "skip"}])
        assert [finding.severity for finding in found(result, "no-match")] == expected
