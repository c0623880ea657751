"""The slips of a first delivery: a forgotten line, a wrong file name, one office of many."""

import shutil

import openpyxl
import pytest
from command_line import typed
from support import THREE_LINES, found, paths, snapshot

import files2sip


def said(result, rule):
    return [f"{finding.message} {finding.remedy}" for finding in found(result, rule)]


@pytest.mark.parametrize(
    ("name", "line"), [("dossiers.xlsx", "sheet: dossiers.xlsx"), ("a #1.csv", 'sheet: "a #1.csv"')]
)
def test_a_sheet_that_the_mapping_does_not_name_is_noted(office, name, line):
    mapping, sheet = office.files("Akten/A/a.txt").mapping(), office.root / name
    openpyxl.Workbook().save(office.root / "other.xlsx")
    (office.root / "other.csv").write_text("path;titel\n")
    (office.root / "damaged.xlsx").write_bytes(b"PK\3\4")
    for result in (
        files2sip.plan(mapping, sheet=sheet, jobs=1),
        files2sip.plan(mapping, sheet=sheet, force=True, jobs=1),
        files2sip.plan(mapping, jobs=1),
        files2sip.build(mapping, strict=True, jobs=1),
    ):
        [note] = found(result, "sheet", "note")
        assert result.ok
        assert (note.path, note.message.endswith(line)) == (str(sheet), True)
    assert not found(files2sip.plan(mapping, overrides={"sheet": None}, jobs=1), "sheet")
    mapping.write_text(f"{mapping.read_text('utf-8')}{line}\n", "utf-8")
    assert not found(files2sip.plan(mapping, sheet=sheet, force=True, jobs=1), "sheet")
    (office.root / "new").mkdir()
    [note] = found(files2sip.plan(mapping, sheet=office.root / "new/b.csv", jobs=1), "sheet")
    assert note.message.endswith("sheet: new/b.csv")


def test_no_input_and_nothing_of_a_package_is_overwritten(office):
    office.files("1 Bau/A/a.txt", "1 Bau/A/b.txt")
    texts = {
        "plan.csv": "nummer;titel\n1;Bau\n",
        "own.yaml": "extends: parent.yaml\n",
        "parent.yaml": "names: standard\n",
        "rows.csv": "path;titel\n1 Bau/A;Anbau\n",
        "a.html": "repaired",
        "b.html": "repaired too",
    }
    for name, text in texts.items():
        (office.root / name).write_text(text)
    rules = [
        {"match": "**/a.txt", "replace": "a.html"},
        {"match": "**/b.txt", "replace": "{file.stem}.html"},
    ]
    keys = {"profile": "own.yaml", "classification": {"file": "plan.csv"}, "sheet": "rows.csv"}
    sip = office.build(rules=rules, **keys)
    plan = ("plan", "mapping.yaml", "--jobs", 1)
    assert typed(office, *plan, "--sheet", "unnamed.xlsx").returncode == 0
    other = shutil.copytree(sip.path, office.out / "SIP_other")
    receipts = [sip.beside(".files.csv"), sip.beside(".report.html")]
    guarded = [*receipts, other / "content/new.html", "unnamed.xlsx"]
    before = snapshot(office.root)
    for *line, target in (
        *((*plan, "--html", name) for name in ("mapping.yaml", *texts, *guarded)),
        *((*plan, "--sheet", name) for name in ("plan.csv", receipts[0])),
        (*plan, "--sheet", "new.csv", "--html", "new.csv"),
        *(("export", sip.path, "--format", "csv", "-o", name) for name in guarded),
    ):
        done = typed(office, *line, target, "--force")
        assert (done.returncode, "Choose another name" in done.stderr) == (2, True), target
    assert snapshot(office.root) == before
    assert typed(office, *plan, "--sheet", "rows.csv", "--force").returncode == 0


@pytest.mark.parametrize("output", ["out", "Privat/out"])
def test_an_output_folder_in_the_source_is_noted_before_it_exists(office, output):
    office.files("A/a.txt", "Privat/p.txt")
    keys = {"output": f"share/{output}", "rules": [{"match": "Privat", "as": "skip"}]}
    for result in (office.plan(**keys), office.build(**keys)):
        [note] = found(result, "left-out", "note")
        assert (note.path, "a build writes there" in note.message) == (output, True)


def server(office, **keys):
    office.files("Steuern/Akten/a.txt", "Bau/Akten/b.txt")
    submission = {"ablieferndeStelle": "{amt}"}
    return office.mapping(source=None, each="share/{amt}", submission=submission, **keys)


@pytest.mark.parametrize("narrow", ["share/Steuern", "./share/Steuern/", "share/S*"])
def test_one_match_is_built_as_in_the_whole_batch(office, narrow):
    mapping = server(office)
    one = files2sip.build(mapping, overrides={"each": narrow}, jobs=1)
    assert [package.path.name for package in one.packages] == ["SIP_20260301_Steuern_Steuern"]
    assert [run.outcome for run in files2sip.build(mapping, jobs=1).runs] == ["built", "unchanged"]


def test_a_path_outside_the_pattern_gets_no_captures(office):
    with pytest.raises(files2sip.MappingError, match="Nothing is captured"):
        files2sip.plan(server(office), overrides={"each": "share/Bau/Akten"}, jobs=1)


def test_each_match_can_have_its_sheet(office):
    mapping, sheet = server(office), office.root / "Bau.csv"
    with pytest.raises(files2sip.MappingError, match="--set each=PATH"):
        files2sip.plan(mapping, sheet=sheet, jobs=1)
    one = {"overrides": {"each": "share/Bau"}, "sheet": sheet, "jobs": 1}
    assert "--set sheet=" in said(files2sip.plan(mapping, **one), "sheet")[0]
    for _ in ("built", "unchanged"):
        assert paths(files2sip.build(mapping, strict=True, jobs=1), "sheet") == [str(sheet)]
    sheet.unlink()
    assert not found(files2sip.plan(server(office, sheet="{amt}.csv"), **one), "sheet")
    assert sheet.exists()


def test_remedies_in_a_batch_speak_of_its_matches(office):
    (office.share / "Leer").mkdir()
    result = files2sip.plan(server(office, rules=[{"match": "Steuern", "as": "skip"}]), jobs=1)
    assert "start below each match" in said(result, "no-match")[0]
    assert "move it to where the pattern" in said(result, "M_4.4-1")[0]


def test_the_remedy_fits_the_rule_that_matches_nothing(office):
    patterns = [{"match": "*.tmp"}, {"match": "**/*.tmp"}, {"regex": "a.txt"}]
    result = office.files("A/a.txt").plan(rules=[one | {"as": "skip"} for one in patterns])
    plain, anywhere, regex = (finding.remedy for finding in found(result, "no-match"))
    assert ("'**/'" in plain, "'**/'" in anywhere, "'(.*/)?'" in regex) == (True, False, True)


@pytest.mark.parametrize(
    "lines",
    [
        "rules: [{match: A, set: {schutzfrist:100}}]",
        "rules: [{match: A, set: {titel: B, schutzfrist:100}}]",
        "rules:\n- match: A\n  set:\n    schutzfrist:100",
        "rules:\n- match:A",
        "policy: {encrypted:skip}",
        "convert: {originals:keep}",
        "classification: {positions: [{nummer:1}]}",
    ],
)
def test_a_missing_space_is_named(office, lines):
    (mapping := office.root / "m.yaml").write_text(THREE_LINES + lines, "utf-8")
    with pytest.raises(files2sip.MappingError, match="A space is missing") as raised:
        files2sip.plan(mapping, jobs=1)
    assert len(raised.value.findings) == 1


def test_a_stray_file_in_a_package_has_one_remedy(office):
    sip = office.files("A/a.txt").build()
    clutter = ["Thumbs.db", "content/share/A/Thumbs.db", "header/.DS_Store"]
    for name in (*clutter, "content/share/A/late.txt", "late.txt"):
        (sip.path / name).write_text(name)
    result = files2sip.verify(sip.path, jobs=1)
    assert [path for path in paths(result) if "late" not in path] == clutter
    assert all(f.remedy.startswith("Move it out of the package.") for f in result.findings)
    assert not result.ok
