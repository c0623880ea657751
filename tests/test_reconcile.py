"""The proof before deleting. Above all, it must never say wrongly that everything is held."""

import csv
import io
import json
import os
import re
import shutil
import zipfile
from pathlib import Path

import make_samples
import pytest
from command_line import typed
from support import Office, found, linux_only, paths, snapshot

import files2sip

YES, NO = "You may delete the source.", "Do not delete the source"
SKIP = [{"match": "**/*.tmp", "as": "skip", "reason": "Nicht archivwürdig"}]
DEEP = "/".join(f"Ebene {number} mit einem langen Namen" for number in range(18)) + "/tief.txt"


def zipped(entries, comment=b""):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.comment = comment
        for name, data in entries.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def bitmap():
    from PIL import Image

    Image.new("RGB", (8, 8), "red").save(buffer := io.BytesIO(), "BMP")
    return buffer.getvalue()


def reconcile(office, source=None, packages=None, **options):
    return files2sip.reconcile(source or office.share, packages or office.out, jobs=1, **options)


def counts(result):
    return {state: count for state, count in result.counts.items() if count}


def build(office, **keys):
    result = office.attempt(**keys)
    assert result.ok, list(map(str, result.findings))
    return result.packages[0].path


def file_list(office):
    return min(office.out.glob("*.files.csv"))


@pytest.fixture(scope="module")
def delivered(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("delivered"))
    office.files("A/x/Übersicht.txt", "A/x/Uebersicht.txt", "A/x/b.txt", "A/x/Thumbs.db", DEEP)
    office.files("A/x/Протокол.tmp", "=Löhne; neu.tmp")
    office.file("A/x/Bild.bmp", bitmap())
    office.file("A/x/ganz.zip", zipped({"a.txt": "eins", "in.zip": zipped({"b.txt": "zwei"})}))
    office.file("A/x/teils.zip", zipped({"a.txt": "drei", "Entwurf.tmp": "vier"}))
    office.file("A/x/defekt.txt", "alt")
    (office.root / "ersatz.txt").write_text("repariert")
    (office.share / "leer").mkdir()
    rules = [*SKIP, {"match": "A/x/defekt.txt", "replace": "ersatz.txt"}]
    build(office, profile="kost", convert=True, rules=rules)
    return office


@pytest.fixture
def copy(delivered, tmp_path):
    shutil.copytree(delivered.root, tmp_path / "copy")
    return Office(tmp_path / "copy")


AS_BUILT = {"identical": 4, "converted": 4, "left-out": 3}


def test_each_file_has_its_state_and_the_last_sentence_says_what_would_be_lost(delivered):
    done = typed(delivered, "reconcile", "share", *delivered.out.glob("SIP_*"), "-j", "1")
    assert done.returncode == 0
    assert "=  11  files in the source" in done.stderr
    assert "A/x/teils.zip: It is not wholly held" in done.stderr
    assert "left out: Entwurf.tmp." in done.stderr
    assert "Nicht archivwürdig" in done.stderr
    assert done.stderr.splitlines()[-1].startswith("Do not delete the source yet")
    assert "wholly or in part (4)" in done.stderr
    assert "--keep FOLDER" in done.stderr.splitlines()[-2]


def test_the_kept_folder_completes_the_packages_and_the_source_is_untouched(copy):
    before = snapshot(copy.share)
    document = json.loads(
        typed(copy, "reconcile", "share", "out", "--keep=kept", "-j1", "--json").stdout
    )
    assert document["counts"] == AS_BUILT | {"changed": 0, "missing": 0}
    assert (document["status"], document["kept"], document["complete"]) == (0, 7, True)
    assert document["verdict"].startswith(YES)
    assert {f["path"]: f["message"] for f in document["findings"] if f["rule"] == "converted"} == {
        "A/x/Bild.bmp": "The package holds it in another format.",
        "A/x/defekt.txt": "The package holds ersatz.txt in its place.",
        "A/x/ganz.zip": "It was opened, and the package holds its entries.",
        "A/x/teils.zip": "It was opened, and the package holds its entries.",
    }
    kept = snapshot(copy.root / "kept")
    assert (len(kept), kept.items() <= before.items(), snapshot(copy.share)) == (7, True, before)
    assert (copy.root / "kept/leer").is_dir()

    (copy.root / "kept/A/x/Bild.bmp").write_text("etwas anderes")
    again = reconcile(copy, keep=copy.root / "kept")
    assert (again.status, again.complete, again.kept) == (1, False, 6)
    assert paths(again, "keep") == ["A/x/Bild.bmp"]
    assert (copy.root / "kept/A/x/Bild.bmp").read_text() == "etwas anderes"


def test_whatever_happened_to_the_source_since_is_found(copy):
    copy.file("A/x/b.txt", (copy.share / "A/x/b.txt").read_text().upper())  # same size and time
    copy.file("A/x/Bild.bmp", bitmap() + b"\0")
    copy.file("A/x/ganz.zip", zipped({"a.txt": "eins"}))
    copy.file("A/x/defekt.txt", "repariert")
    copy.file("A/x/Протокол.tmp", day="2020-01-01T12:00")
    copy.file("=Löhne; neu.tmp", "länger als zuvor, und zwar um einiges")
    copy.files("A/x/neu.tmp", "A/Thumbs.db")
    shutil.copy2(copy.share / "A/x/Uebersicht.txt", copy.share / "A/Uebersicht.txt")
    (copy.share / "A/x/Übersicht.txt").rename(copy.share / "A/x/Öbersicht.txt")
    result = reconcile(copy)
    changed = ["Bild.bmp", "b.txt", "defekt.txt", "ganz.zip", "Протокол.tmp"]
    assert paths(result, "changed") == ["=Löhne; neu.tmp", *(f"A/x/{name}" for name in changed)]
    assert paths(result, "missing") == ["A/Uebersicht.txt", "A/x/neu.tmp", "A/x/Öbersicht.txt"]
    assert (result.status, result.verdict[:24]) == (1, "Do not delete the source")


def test_a_left_out_file_is_changed_only_if_its_row_can_tell(office):
    office.files("A/a.txt", "A/gesperrt.txt", "A/Thumbs.db", "A/._b", "A/fat.tmp", "A/zu.tmp")
    locked = {"event": "open", "path": "share/A/gesperrt.txt", "do": "EPERM"}
    rules = [*SKIP, {"match": "A/._b", "as": "skip"}]
    mapping = office.mapping(rules=rules, policy={"unreadable": "skip"})
    assert office.run("build", mapping, "-j", 1, faults=[locked]).returncode == 0
    for name in ("gesperrt.txt", "Thumbs.db", "._b", "zu.tmp"):
        office.file(f"A/{name}", "anders", day="2020-01-01T12:00")
    office.file("A/fat.tmp", day="2003-06-15T12:00:02")  # as a copy to FAT rounds it
    closed = locked | {"path": "share/A/zu.tmp"}
    findings = office.json("reconcile", "share", "out", "-j", 1, faults=[closed])["findings"]
    assert {f["path"][2:]: (f["rule"], f["severity"]) for f in findings} == {
        "._b": ("changed", "error"),
        "Thumbs.db": ("left-out", "note"),
        **dict.fromkeys(("gesperrt.txt", "fat.tmp", "zu.tmp"), ("left-out", "warning")),
    }


def skipping(*globs):
    return [{"match": glob, "as": "skip", "reason": "privat"} for glob in globs]


LATER = {"date": "2026-04-01"}
OTHER = {"reference": "neu"}


@pytest.mark.parametrize(
    ("package", "said"),
    [
        (LATER, "seems superseded"),
        (LATER | OTHER | {"checksum": "MD5"}, "seems superseded"),
        (LATER | {"type": "gever"}, "seems superseded"),
        ({"date": "2026-02-01"}, "unclear"),
        ({"container": "zip"}, "unclear"),
        (OTHER, "unclear"),
    ],
)
def test_a_file_is_not_safe_in_a_package_that_was_built_again_without_it(office, package, said):
    first = build(office.files("1 Akten/A/a.txt", "1 Akten/B/b.txt"))
    rules = [*skipping("1 Akten/B"), {"match": "*/A", "set": {"aktenzeichen": "1"}}]
    second = build(office, rules=rules, package=package, provenance={"registratur": "Kanzlei"})
    result = reconcile(office, packages=[second, first])
    assert (counts(result), result.complete) == ({"identical": 1, "left-out": 1}, False)
    assert (result.verdict.startswith(NO), "overlap" in result.verdict) == (True, True)
    [warning] = [one for one in found(result, "overlap", "warning") if one.path == str(first)]
    assert (said in warning.message, "Name only" in warning.remedy) == (True, True)
    result = reconcile(office, keep=office.root / "kept")
    assert (result.complete, (office.root / "kept/1 Akten/B/b.txt").exists()) == (True, True)
    assert counts(reconcile(office, office.share / "1 Akten/B")) == {"left-out": 1}


def test_the_later_build_counts_with_what_it_changed_added_and_no_longer_covers(office):
    build(office.files("A/a.txt", "A/c.txt", "B/b.txt"))
    office.files("A/neu.txt").file("A/a.txt", "berichtigt")
    build(office, source="share/A", package=LATER)
    result = reconcile(office)
    assert counts(result) == {"identical": 3, "missing": 1}
    assert "SIP_20260301" in found(result, "missing")[0].message


def test_a_rebuild_is_noticed_although_the_rest_was_renamed(office):
    build(office.files("A/a.txt", "B/b.txt"))
    (office.share / "A").rename(office.share / "C")
    build(office, rules=skipping("B"), package=LATER)
    assert counts(reconcile(office)) == {"identical": 1, "left-out": 1}


def test_a_corrected_rule_does_not_make_two_deliveries(office):
    build(office.files("A/a.txt", "B/b.txt", "C/c.txt"), rules=skipping("A"))
    build(office, rules=skipping("B"), package=LATER)
    assert paths(reconcile(office), "left-out") == ["B/b.txt"]


@pytest.mark.parametrize(
    ("skipped", "container"), [("c", "folder"), ("bc", "folder"), ("c", "zip")]
)
def test_the_stale_parts_of_a_split_do_not_count(office, skipped, container):
    for name in "abc":
        office.file(f"P/{name}/{name}.txt", name * 600_000)
    split = {"split": True, "max_size": "1 MB"}
    build(office, package=split)
    if container == "zip":  # as many parts as before, under the same names
        office.file("P/d/d.txt", "d" * 600_000)
    rules = skipping(*(f"P/{name}" for name in skipped))
    build(office, rules=rules, package=split | {"container": container})
    result = reconcile(office)
    assert paths(result, "left-out") == [f"P/{name}/{name}.txt" for name in skipped]
    assert (result.counts["identical"], result.complete) == (3 - len(skipped), False)
    assert any("_03" in path for path in paths(result, "overlap", "warning"))


@pytest.mark.parametrize("package", [LATER, OTHER])
def test_two_deliveries_that_skip_each_others_folders_both_count(office, package):
    office.files("Akten/A/a.txt", "Akten/B/b.txt", "Liesmich.txt")
    build(office, rules=skipping("Akten/A"))
    build(office, rules=skipping("Akten/B"), package=package)
    result = reconcile(office)
    assert (counts(result), result.complete) == ({"identical": 3}, True)
    assert [one.severity for one in found(result, "overlap")] == ["note", "note"]
    assert "all 2 packages" in result.verdict


def test_a_skipped_folder_may_be_a_delivery_of_its_own(office):
    build(office.files("A/a.txt", "B/b.txt"), rules=skipping("B"))
    own = build(office, source="share/B")
    result = reconcile(office)
    assert (result.complete, paths(result, "overlap", "warning")) == (True, [str(own)])


def test_one_folder_of_a_batch_is_no_rival_of_those_that_look_alike(office):
    for name in ("Bau", "Wald"):
        office.files(f"{name}/D/Budget.txt", f"{name}/D/{name}.txt")
        office.file(f"{name}/D/Vorlage.txt", "gleich")
        build(office, source=f"share/{name}")
    result = reconcile(office, office.share / "Bau")
    assert (result.complete, found(result, "overlap")) == (True, [])


def test_a_new_file_and_a_recycle_bin_each_get_their_answer(office):
    build(office.files("A/a.txt", "$RECYCLE.BIN/x.txt"))
    done = typed(office, "reconcile", "share", "out", "-j", "1")
    assert done.stderr.splitlines()[-1].startswith("Check the special entries first; then you may")
    assert ("Restore from it" in done.stderr, "--keep" in done.stderr) == (True, False)
    result = reconcile(office.files("A/neu.txt"), keep=office.root / "kept")
    assert (result.status, result.complete, result.verdict.startswith(NO)) == (1, False, True)
    assert re.search(r"changed or missing \(1\).*special entries \(1\)", result.verdict)
    shutil.rmtree(office.share / "$RECYCLE.BIN")
    result = reconcile(office, keep=office.root / "kept")
    assert (result.status, result.complete, result.verdict.startswith(NO)) == (1, True, True)
    assert "hold everything" not in result.verdict


@pytest.mark.parametrize(
    ("language", "page"), [("en", "recipes"), ("de", "schnellstart"), ("fr", "demarrage")]
)
def test_the_manual_quotes_the_answers_that_allow_deleting(office, language, page):
    text = " ".join((Path(__file__).parents[1] / f"docs/{page}.md").read_text("utf-8").split())
    build(office.files("A/a.txt"))
    plain = reconcile(office, language=language)
    with_bin = reconcile(office.files("$RECYCLE.BIN/x.txt"), language=language)
    for result in (plain, with_bin):
        assert re.split(r" ?[.;]", result.verdict)[0] in text


def test_an_opened_file_that_lost_something_is_a_warning(office):
    commented = zipped({"a.txt": "eins"}, b"Vertraulich")
    office.file("A/direkt.zip", commented)
    office.file("A/innen.zip", zipped({"in.zip": commented}))
    build(office, profile="kost", convert=True)
    result = reconcile(office, keep=office.root / "kept")
    assert paths(result, "converted", "warning") == ["A/direkt.zip", "A/innen.zip"]
    assert (office.root / "kept/A/direkt.zip").read_bytes() == commented


def test_swapped_arguments_are_named_as_such(delivered):
    [package] = delivered.packages()
    for source, *others in ([delivered.out], [package], [file_list(delivered), package]):
        with pytest.raises(files2sip.MappingError, match="order seems swapped"):
            reconcile(delivered, source, [*others, delivered.share])


@pytest.mark.parametrize(
    ("comparison", "said"),
    [("differs", "differs from it"), ("reduced", "dropped some"), ("unchecked", "not compared")],
)
def test_a_conversion_that_is_not_the_same_is_a_warning(copy, comparison, said):
    metadata = copy.packages()[0] / "header/metadata.xml"
    text = metadata.read_text("utf-8")
    metadata.write_text(re.sub(r"(Bild.tif<.*)>same<", rf"\1>{comparison}<", text), "utf-8")
    [warning] = found(reconcile(copy), "converted", "warning")
    assert (warning.path, said in warning.message) == ("A/x/Bild.bmp", True)


def test_what_a_damaged_package_lacks_is_missing_and_is_kept(copy):
    [package] = copy.packages()
    next(package.rglob("Bild.tif")).unlink()
    next(package.rglob("in_zip/b.txt")).write_text("ZWEI")
    next(package.rglob("x/b.txt")).write_text("kaputt")
    result = reconcile(copy, keep=copy.root / "kept")
    assert paths(result, "missing") == ["A/x/Bild.bmp", "A/x/b.txt", "A/x/ganz.zip"]
    assert (result.status, result.complete, "damaged" in result.verdict) == (1, False, True)
    assert (copy.root / "kept/A/x/b.txt").read_bytes() == (copy.share / "A/x/b.txt").read_bytes()


def test_a_result_that_is_gone_from_the_metadata_too_is_missed(copy):
    [package] = copy.packages()
    next(package.rglob("ganz_zip/a.txt")).unlink()
    metadata = package / "header/metadata.xml"
    text = metadata.read_text("utf-8")
    record = re.search(r'<datei id="(\w+)"><name>a.txt<.*ganz.zip.*\n', text)
    text = text.replace(record[0], "").replace(f"<dateiRef>{record[1]}</dateiRef>", "")
    metadata.write_text(text, "utf-8")
    assert paths(reconcile(copy), severity="error") == ["A/x/ganz.zip"]


def test_without_the_file_list_nothing_counts_as_left_out_or_wholly_held(copy):
    file_list(copy).unlink()
    result = reconcile(copy)
    assert counts(result) == {"identical": 4, "converted": 4, "missing": 3}
    assert "A/x/teils.zip" in paths(result, "left-out", "warning")
    assert found(result, "file-list")


def test_a_list_that_lost_the_row_of_an_entry_does_not_make_its_container_whole(copy):
    lines = file_list(copy).read_bytes().splitlines(keepends=True)
    file_list(copy).write_bytes(b"".join(line for line in lines if b"Entwurf" not in line))
    assert "A/x/teils.zip" in paths(reconcile(copy), "left-out", "warning")


@pytest.mark.parametrize(("encoding", "separator"), [("cp1252", ","), ("utf-16", "\t")])
def test_a_list_that_excel_has_sorted_and_saved_still_serves(copy, encoding, separator):
    with file_list(copy).open(encoding="utf-8-sig", newline="") as file:
        header, *rows = csv.reader(file, delimiter=";")
    with file_list(copy).open("w", encoding=encoding, errors="replace", newline="") as file:
        csv.writer(file, delimiter=separator).writerows([header, *sorted(rows)])
    assert counts(reconcile(copy)) == AS_BUILT


def test_a_list_of_the_first_release_still_shows_what_changed(office):
    office.files("A/a.txt", "A/b.tmp", "A/c.tmp").file("A/d.tmp", day="2099-01-01T12:00")
    build(office, rules=SKIP)
    with file_list(office).open(encoding="utf-8-sig", newline="") as file:
        rows = [row[:12] for row in csv.reader(file, delimiter=";")]
    for row in (row for row in rows if row[2] == "left out"):
        row[7] = ""
    with file_list(office).open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file, delimiter=";").writerows(rows)
    os.utime(file_list(office), (1_200_000_000, 1_200_000_000))
    office.file("A/c.tmp", day="2020-01-01T12:00")
    assert counts(reconcile(office)) == {"identical": 1, "left-out": 2, "changed": 1}


@linux_only
def test_odd_names_subdivided_folders_and_links(office):
    office.files("A/a\x01.txt", "A/CON.txt", "A/Ende. ", "A/a.TXT", "A/A.txt")
    office.files(os.fsdecode(b"B\x81ro/M\x81ller.txt"), os.fsdecode(b"B\x81ro/M\x94ller.txt"))
    office.files(*(f"A/{number}.txt" for number in range(10)))
    (office.share / "A/Verweis").symlink_to("a.TXT")
    (office.root / "p.yaml").write_text("name: p\nlimits: {files_per_folder: 14}\n")
    build(office, encoding="cp850", profile="p.yaml", package={"container": "zip"})
    result = reconcile(office, keep=office.root / "kept")
    assert counts(result) == {"identical": 17, "left-out": 1}
    assert (result.status, result.complete) == (0, False)
    assert result.verdict.startswith("Check the special entries first")
    (office.share / "A/Neu").symlink_to("/")
    result = reconcile(office, keep=office.root / "kept")
    assert (paths(result, "missing"), result.verdict.startswith(NO)) == (["A/Neu"], True)


def test_what_cannot_be_read_is_never_held(copy):
    faults = [
        {"event": "open", "path": "share/A/x/b.txt", "do": "EPERM"},
        {"event": "os.scandir", "path": "share/Ebene 0", "do": "EPERM"},
    ]
    document = copy.json("reconcile", "share", "out", "--keep", "kept", "-j", "1", faults=faults)
    missing = [f["path"] for f in document["findings"] if f["rule"] == "missing"]
    assert missing == ["A/x/b.txt", DEEP.partition("/")[0]]
    assert (document["status"], document["complete"]) == (1, False)


def test_a_file_saved_during_the_run_is_not_overlooked(copy):
    new = {"old": str(copy.root / "ersatz.txt"), "new": str(copy.share / "A/neu.txt")}
    fault = {"event": "open", "path": "share/A/x/b.txt", "do": "rename", "times": 1, **new}
    document = copy.json("reconcile", "share", "out", "--keep", "kept", "-j", "1", faults=[fault])
    assert [f["path"] for f in document["findings"] if f["rule"] == "missing"] == ["A/neu.txt"]
    assert (document["status"], document["complete"]) == (1, False)


def test_a_split_needs_all_its_parts(office):
    for name in "ab":
        office.file(f"P/{name}/{name}.txt", name * 600_000)
    office.file("P/c/x.zip", zipped({"a.txt": "eins"}))
    split = {"split": True, "max_size": "1 MB", "checksum": "MD5", "language": "fr"}
    build(office, profile="kost", convert=True, package=split)
    assert counts(reconcile(office)) == {"identical": 2, "converted": 1}
    result = reconcile(office, packages=office.packages()[1:])
    assert paths(result, "missing", "error") == ["P/a/a.txt", "P/c/x.zip"]
    assert "not among the packages: 1." in found(result, "missing", "warning")[0].message


def test_each_package_of_a_batch_vouches_for_one_folder_only(office):
    for year in ("2019", "2020"):
        office.file(f"{year}/Akten/D/a.txt", "gleich")
    mapping = {
        "each": f"{office.share.as_posix()}/{{year}}/Akten",
        "submission": {"ablieferndeStelle": "Amt"},
        "package": {"reference": "{year}"},
    }
    assert files2sip.build(mapping, output=office.out, jobs=1).ok
    result = reconcile(office)
    assert (counts(result), result.complete) == ({"identical": 2}, True)
    assert (result.verdict.startswith(YES), "all 2 packages" in result.verdict) == (True, True)
    assert not found(result, "overlap")
    one = office.packages()[0]
    assert counts(reconcile(office, packages=[one, one])) == {"identical": 1, "missing": 1}


def test_the_source_may_be_renamed_or_be_a_folder_of_what_was_packaged(copy):
    assert counts(reconcile(copy, copy.share / "A")) == AS_BUILT | {"identical": 3, "left-out": 2}
    assert counts(reconcile(copy, copy.share.rename(copy.root / "Laufwerk"))) == AS_BUILT


def test_a_gever_package(office):
    office.files("1 Bau/Gesuch/a.txt", "1 Bau/Gesuch/Beilagen/a.txt", "1 Bau/Weg/b.tmp")
    rules = [*SKIP, {"match": "1 Bau/**", "only": "folders", "set": {"aktenzeichen": "1"}}]
    build(office, package={"type": "gever"}, provenance={"registratur": "Kanzlei"}, rules=rules)
    assert counts(reconcile(office)) == {"identical": 2, "left-out": 1}


def test_a_database_with_its_documentation(office):
    office.files("doku/Handbuch.txt", "fremd.txt")
    siard = make_samples.write_siard(office.share / "x.siard", make_samples.siard_entries())
    build(office, source="share/x.siard", documentation="share/doku")
    alone = reconcile(office, siard)
    assert (counts(alone), alone.complete) == ({"identical": 1}, True)
    assert counts(reconcile(office)) == {"identical": 2, "missing": 1}


def test_packages_inside_the_source_would_be_deleted_with_it(office):
    office.files("A/a.txt")
    package = build(office, output="share/out")
    result = reconcile(office, packages=package, keep=office.root / "kept")
    assert (result.status, result.complete, "lies inside" in result.verdict) == (0, False, True)


def test_an_empty_source_and_a_broken_package_prove_nothing(copy):
    (empty := copy.root / "mount").mkdir()
    (broken := copy.root / "SIP_x.zip").write_bytes(b"PK")
    for result in (reconcile(copy, empty), reconcile(copy, packages=[copy.out, broken])):
        assert (result.status, result.complete) == (1, False)


@pytest.mark.parametrize("keep", ["share/neu", ".", "mapping.yaml", "out"])
def test_the_kept_folder_lies_apart(delivered, keep):
    with pytest.raises(files2sip.MappingError, match=r"kept folder must neither|folder to keep"):
        reconcile(delivered, keep=delivered.root / keep)


@linux_only
def test_a_link_in_the_kept_folder_is_no_copy(copy):
    (kept := copy.root / "kept").mkdir()
    (kept / "A").symlink_to(copy.share / "A")
    before = snapshot(copy.share)
    result = reconcile(copy, keep=kept)
    assert (result.status, result.kept, snapshot(copy.share)) == (1, 1, before)
    (kept / "A").unlink()
    (elsewhere := copy.root / "anderswo").mkdir()
    (kept / "A").symlink_to(elsewhere)
    assert (reconcile(copy, keep=kept).status, os.listdir(elsewhere)) == (1, [])
