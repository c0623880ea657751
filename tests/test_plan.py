"""`init`, `plan` and `export`."""

import csv
import io
import os

import pytest
from lxml import etree
from make_samples import siard_entries, write_siard
from support import SHARED, needs_shared


@pytest.mark.parametrize("source", ["share", "db.siard"])
@pytest.mark.parametrize("language", ["en", "fr"])
def test_init_writes_a_mapping_that_builds_once_the_office_is_named(office, source, language):
    office.files('1 A: "x"/Akte/a.txt', "B/b.pdf")
    write_siard(office.root / "db.siard", siard_entries())
    assert office.run("init", source, "--lang", language).returncode == 0
    mapping = office.root / "mapping.yaml"
    text = mapping.read_text("utf-8")
    assert ("2003" if source == "share" else "Brunnenkataster") in text
    assert "ablieferndeStelle" in office.run("build", mapping).stderr
    assert (office.run("init", source).returncode, mapping.read_text("utf-8")) == (1, text)
    mapping.write_text(text.replace("ablieferndeStelle:", "ablieferndeStelle: Amt"), "utf-8")
    assert office.run("build", mapping).returncode == 0


def test_nothing_is_written_into_the_source(office):
    mapping = office.files("a.txt").mapping()
    for arguments in (
        ("init", "share", "-o", "share/m.yaml"),
        ("plan", mapping, "--html", "share/p.html"),
    ):
        assert office.run(*arguments).returncode == 2
    assert os.listdir(office.share) == ["a.txt"]


def test_plan_shows_everything_and_opens_and_writes_nothing(office):
    office.file("1 Bau/Gesuch/Übersicht.txt", "12345")
    mapping = office.files("1 Bau/Thumbs.db").mapping(profile="kost")
    done = office.run("plan", mapping, faults=[{"event": "open", "path": "share/", "do": "log"}])
    assert (done.returncode, office.logged(), office.out.exists()) == (0, [], False)
    assert " ".join(done.stdout.splitlines()[2].split()) == "- Gesuch 2003-06-15 30 years 1 5 B"
    assert "Übersicht.txt → content/share/1_Bau/Gesuch/Uebersicht.txt" in done.stdout
    assert "1 Bau/Thumbs.db: system file" in done.stdout
    planned = office.json("plan", mapping)
    assert planned["runs"][0]["tree"][0]["children"][0]["title"] == "Gesuch"
    assert planned["packages"] == office.json("build", mapping)["packages"]


def test_explain_names_the_rule_for_the_role_and_each_field(office):
    office.files("P/Fall 7/a.txt", "P/alt/b.txt")
    (office.root / "m.yaml").write_text(
        "source: share\nsubmission: {ablieferndeStelle: Amt}\nrules:\n"
        "- {match: '*/Fall {aktenzeichen}', as: dossier}\n"
        "- {match: '*/*', set: {schutzfrist: 50}}\n- {match: '*/alt', as: skip}\n"
    )

    def explained(path):
        reasons = office.json("plan", "m.yaml", "--explain", path)["runs"][0]["explanation"]
        return {reason["name"]: reason["origin"] for reason in reasons}

    origins = explained("p\\fall 7")
    assert origins["as"] == origins["aktenzeichen"] == "the rule '*/Fall {aktenzeichen}' (m.yaml:4)"
    assert (origins["schutzfrist"], origins["titel"]) == (
        "the rule '*/*' (m.yaml:5)",
        "the name in the source",
    )
    assert "m.yaml:6" in explained("share/P/alt")["as"]
    assert office.run("plan", "m.yaml", "--explain", "fehlt").returncode == 2


@pytest.fixture
def described(office):
    office.file("1 P/=D/a.txt", "12345", "2001-01-01")
    office.file("1 P/=D/S/b.txt", "123", "2005-01-01")
    rules = [
        {"match": "**/S", "set": {"datenschutz": True, "schutzfrist": 80}},
        {"match": "**/a.txt", "as": "document"},
    ]
    return office.build(rules=rules, package={"container": "zip"}).path


def test_finding_aids_have_levels_codes_and_inherited_and_aggregated_values(office, described):
    ead, isad = (
        etree.fromstring(
            office.run(
                "export", described, "--format", form, "--reference", "StA 7"
            ).stdout.encode()
        )
        for form in ("ead", "xisadg")
    )
    levels, codes = (
        ["fonds", "series", "file", "file", "item"],
        ["StA 7", "StA 7.1", "StA 7.1.1", "StA 7.1.1.1", "StA 7.1.1.2"],
    )
    assert ead.xpath("//@level") == [e.text for e in isad.iter("{*}descriptionLevel")] == levels
    assert (
        [e.text for e in ead.iter("{*}unitid") if not e.get("type")]
        == [e.text for e in isad.iter("{*}referenceCode")]
        == codes
    )
    assert ead.xpath("//@normal")[1] == "2001-01-01/2005-01-01"
    assert [e.text for e in isad.iter("{*}creator")] == ["Amt für Umwelt"] * 5
    assert [e.text for e in isad.iter("{*}hasPrivacyProtection")] == ["true"] * 4
    assert [e.text for e in isad.iter("{*}retentionPeriod")] == ["30", "30", "30", "80", "30"]


def test_the_dossier_list(office, described):
    assert office.run("export", described, "--format", "csv", "-o", "d.csv").returncode == 0
    rows = csv.DictReader(
        io.StringIO((office.root / "d.csv").read_text("utf-8-sig")), delimiter=";"
    )
    assert [(r["titel"], r["von"], r["schutzfrist"], r["files"], r["bytes"]) for r in rows] == [
        ("'=D", "2001-01-01", "30", "2", "8"),
        ("S", "2005-01-01", "80", "1", "3"),
    ]
    assert office.run("export", "share", "--format", "csv").returncode == 1


@needs_shared
@pytest.mark.parametrize(("form", "schema"), [("ead", "ead.xsd"), ("xisadg", "xIsadg_v3.0.xsd")])
def test_finding_aids_of_any_package_are_valid(office, described, form, schema):
    judge = etree.XMLSchema(file=str(SHARED / "xsd/finding-aids" / schema))
    packages = [described, *SHARED.glob("samples/sips/*")]
    for metadata in SHARED.glob("samples/metadata/*.xml"):
        (office.root / metadata.stem / "header").mkdir(parents=True)
        (office.root / metadata.stem / "header/metadata.xml").write_bytes(metadata.read_bytes())
        packages.append(office.root / metadata.stem)
    for package in packages:
        assert office.run("export", package, "--format", form, "-o", "aid.xml").returncode == 0
        judge.assertValid(etree.parse(str(office.root / "aid.xml")))


def test_export_keeps_a_file_that_may_hold_the_users_work(office, described):
    (mine := office.root / "mine.csv").write_text("path;titel")
    command = ("export", described, "--format", "csv", "-o", mine)
    assert (office.run(*command).returncode, mine.read_text()) == (2, "path;titel")
    assert office.run(*command, "--force").returncode == 0
    assert office.run(*command).returncode == 0
