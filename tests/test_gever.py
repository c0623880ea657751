"""GEVER packages: the same pipeline with another layout."""

import re
import zipfile
from email.message import EmailMessage

import pytest
from lxml import etree
from PIL import Image
from support import BAR, SHARED, Office, Sip, found, paths

import files2sip
from files2sip._flows.export import export as finding_aid

SHEET = """path;aktenzeichen;eroeffnungsdatum;abschlussdatum;vorgang;anwendung;autor
1 Bau/Schulhaus;B-7;03.02.2003;30.11.2003;"Prüfen; Bewilligen";;
1 Bau/Schulhaus/Gesuch ä.txt;;;;;Editor;Amt
"""
FILES = (
    *("1 Bau/Schulhaus/Gesuch ä.txt", "1 Bau/Schulhaus/Pläne/ohne Endung"),
    *("2 Wasser/2-14 Brunnen/Probe.txt", "2 Wasser/2-14 Brunnen/Akte/Brief.txt"),
)
REFERENCES = [{"match": "*/*", "only": "folders", "set": {"aktenzeichen": "A {folder.name}"}}]


def attempt(office, package=(), **keys):
    keys = {"provenance": {"registratur": "Kanzlei"}, "rules": REFERENCES} | keys
    try:
        return office.attempt(package={"type": "gever", **dict(package)}, **keys)
    except files2sip.MappingError as refusal:
        return refusal


def build(office, **keys):
    """The parts, each valid against the official schemas and without a warning in `verify`."""
    result = attempt(office, **keys)
    assert not found(result, severity="error"), list(map(str, result.findings))
    sips = [Sip(result, number) for number in range(len(result.packages))]
    for sip in sips:
        checked = files2sip.verify(sip.path, jobs=1)
        assert not [str(f) for f in checked.findings if f.severity != "note"]
        if SHARED.is_dir():
            official = SHARED / "xsd" / sip.xml.get("schemaVersion") / "arelda.xsd"
            etree.XMLSchema(file=official).assertValid(etree.XML(sip.read("header/metadata.xml")))
    return sips


def sources(sip):
    """The source path of each file, by its path in the package."""
    return {path: sip.properties(path.rpartition("/")[2])["sourcePath"] for path in sip.names}


@pytest.fixture(scope="module", params=["1.0", "1.1", "1.2", "1.3"])
def export(request, tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("gever")).files(*FILES)
    (office.share / "3 Wald/3.1 Schutzwald").mkdir(parents=True)
    (office.share / "2 Wasser/2.5 Leeres Dossier").mkdir()
    (office.root / "sheet.csv").write_text(SHEET, "utf-8")
    package = {"version": request.param, "container": "zip" if request.param > "1.1" else "folder"}
    rules = [{"match": "**/Akte", "as": "document"}, {"match": "2*/*", "as": "dossier"}]
    return build(office, package=package, sheet="sheet.csv", rules=rules)[0]


def test_every_file_is_in_a_document_and_the_classification_is_whole(export):
    assert export.tree == [
        *("P 1 Bau", " D Schulhaus", "  D Pläne", "   K ohne Endung: p000002"),
        *("  K Gesuch ä: p000001.txt", "P 2 Wasser", " D 2-14 Brunnen"),
        *("  K Probe: p000003.txt", "  K Akte: p000004.txt", "P 3 Wald", " P 3.1 Schutzwald"),
    ]
    assert export.texts("//ablieferungstyp | //systemName") == ["GEVER"]


def test_names_are_numbers_and_the_source_can_be_told_from_the_package(export):
    assert export.names == {
        "d000001/d000002/p000002": "Schulhaus/Pläne/ohne Endung",
        "d000001/p000001.txt": "Schulhaus/Gesuch ä.txt",
        "d000003/p000003.txt": "2-14 Brunnen/Probe.txt",
        "d000003/p000004.txt": "2-14 Brunnen/Brief.txt",
    }
    assert sorted(sources(export).values()) == sorted(FILES)
    for path, source in sources(export).items():
        assert export.read(f"content/{path}").decode() == f"Akte {source!a}\n"
        assert export.rows[source]["package_path"] == f"content/{path}"
    assert export.rows["1 Bau/Schulhaus"]["package_path"] == "content/d000001"
    assert export.rows["2 Wasser/2-14 Brunnen/Akte"]["reason"] == "merged"


def test_fields_come_from_the_sheet_the_name_or_the_dossier_above(export):
    assert export.texts("//aktenzeichen") == ["B-7", "B-7", "2-14"]
    assert export.texts("//eroeffnungsdatum/* | //abschlussdatum/* | //vorgang | //anwendung") == [
        *("2003-02-03", "2003-11-30", "Prüfen", "Bewilligen", "Editor")
    ]
    aid = finding_aid(export.path, "ead", "", None, force=False)
    assert all(word in str(aid) for word in ("Bewilligen", "Kanzlei", "2003-11-30", "p000004.txt"))


def test_what_cannot_be_derived_is_asked_for_by_name(office):
    office.files("Bau/1-2 Gesuch/a.txt", "2 Wasser/2003 Proben/b.txt", "2 Wasser/21-3 Bach/c.txt")
    result = attempt(office, provenance={}, rules=[{"match": "*/*", "as": "dossier"}])
    assert "provenance.registratur" in found(result, "mapping")[0].message
    assert paths(result, "M_4.5-1") == [
        *("2 Wasser/2003 Proben", "2 Wasser/21-3 Bach", "Bau/1-2 Gesuch")
    ]
    assert "aktenzeichen" in found(result, "M_4.5-1")[0].message
    assert office.packages() == []


@pytest.mark.parametrize(
    ("words", "keys"),
    [
        ("'also' is not possible", {"rules": [*REFERENCES, {"match": "**/a.txt", "also": "P/E"}]}),
        ("cannot hold positions", {"rules": [{"match": "P", "as": "mappe"}]}),
        ("cannot be a GEVER package", {"documentation": "share/P/E"}),
    ],
)
def test_what_gever_has_no_room_for(office, words, keys):
    result = attempt(office.files("P/D/a.txt", "P/E/b.txt"), **keys)
    assert words in " ".join(f.message for f in found(result, severity="error"))
    assert office.packages() == []


def test_conversions_containers_and_companions(office):
    Image.new("P", (4, 4)).save(office.file("P/D/Bild.gif"))
    with zipfile.ZipFile(office.file("P/D/Post.zip"), "w") as archive:
        archive.writestr(zipfile.ZipInfo("innen/Brief.txt", (2003, 1, 1, 0, 0, 0)), "Guten Tag")
    office.file("P/D/Karte.tfw", "1.0\n0\n0\n-1.0\n600000\n200000\n")
    rules = [*REFERENCES, {"match": "**/*.gif", "convert": {"originals": "keep"}}]
    [sip] = build(office, convert=True, rules=rules, policy={"unaccepted": "keep"}, **BAR)
    assert sorted(sources(sip).values()) == [
        *("P/D/Bild.gif", "P/D/Bild.gif", "P/D/Karte.tfw", "P/D/Post.zip/innen/Brief.txt")
    ]
    assert sip.texts("//dokument[titel='Bild']/dateiRef/@repraesentation") == sip.texts(
        "//datei[contains(name, '.gif')]/@id"
    )
    assert sip.texts("//eigenschaft[@name='convertedName']") == ["Bild.tif"]
    opened = sip.rows["P/D/Post.zip"]
    assert (opened["reason"], opened["package_path"]) == ("opened", "content/d000001/d000002")
    assert files2sip.reconcile(office.share, sip.path, jobs=1).ok
    assert paths(sip, "S_5.6-3", "warning") == ["P/D/Karte.tfw"]


def test_each_part_of_a_split_has_the_whole_classification(office):
    for name in ("1 A/D/a.txt", "2 B/E/b.txt", "2 B/E/S/c.txt"):
        office.file(name, name * 10_000)
    paper = {"titel": "Papier", "aktenzeichen": "P", "entstehungszeitraum": 1950}
    dossiers = [paper | {"position": 2, "erscheinungsform": "nicht digital"}]
    sips = build(office, package={"split": True, "max_size": "220 kB"}, dossiers=dossiers)
    assert [list(sources(sip).values()) for sip in sips] == [
        *(["1 A/D/a.txt"], ["2 B/E/b.txt"], ["2 B/E/S/c.txt"])
    ]
    assert [sip.texts("//nummer") for sip in sips] == [["1", "2"]] * 3
    assert [len(sip.texts("//dossier[titel='Papier']")) for sip in sips] == [1, 0, 0]
    assert files2sip.reconcile(office.share, [sip.path for sip in sips], jobs=1).ok
    office.file("2 B/E/S/c.txt", "anders")
    changed = files2sip.reconcile(office.share, [sip.path for sip in sips], jobs=1)
    assert paths(changed, severity="error") == ["2 B/E/S/c.txt"]


def test_a_mailbox_is_a_subdossier_of_documents(office):
    mail = EmailMessage()
    mail.set_content("Guten Tag")
    mail["From"], mail["To"], mail["Subject"] = "a@example.org", "b@example.org", "Anfrage"
    mail["Date"] = "Mon, 3 Feb 2003 10:00:00 +0100"
    office.file("P/D/Post.mbox", f"From a@example.org Mon Feb  3 10:00:00 2003\n{mail}\n")
    (office.root / "own.yaml").write_text("formats: [fmt/278, fmt/950]")
    [sip] = build(office, convert=True, profile="own.yaml")
    assert sip.tree[:-1] == ["P 1 P", " D D", "  D Post"]
    assert re.fullmatch("   K .*Anfrage: p000001.eml", sip.tree[-1])
    assert files2sip.reconcile(office.share, sip.path, jobs=1).ok


def test_deep_and_wide_dossiers_stay_within_the_limits(office):
    office.files(*(f"P/D/{n}.txt" for n in range(15)), "P/D/" + "s/" * 20 + "tief.txt")
    (office.root / "own.yaml").write_text("limits: {files_per_folder: 14}")
    rules = [*REFERENCES, {"match": "P/D/**", "as": "dossier"}]
    result = attempt(office, profile="own.yaml", rules=rules)
    sip = Sip(result)
    assert len(sources(sip)) == 16
    assert all(re.fullmatch(r"(d\d{6}/)+p\d{6}\.txt", path) for path in sip.names)
    checked = files2sip.verify(sip.path, profile=office.root / "own.yaml", jobs=1)
    assert [f.path for f in checked.findings if f.severity != "note"] == []


def test_verify_refuses_a_file_that_is_referred_to_twice(office):
    [sip] = build(office.files("P/D/a.txt", "P/D/b.txt"))
    metadata = sip.path / "header/metadata.xml"
    second = "<dateiRef>datei2</dateiRef>"
    metadata.write_text(
        metadata.read_text("utf-8").replace(second, f"{second}<dateiRef>datei1</dateiRef>"), "utf-8"
    )
    result = files2sip.verify(sip.path, jobs=1)
    assert paths(result, severity="error") == ["content/d000001/p000001.txt"]
    assert "2 times" in found(result, "M_4.12-1")[0].message
