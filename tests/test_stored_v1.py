"""A package, a profile and installed schemas, as the first release wrote or read them."""

import csv
import shutil
import zipfile

import pytest
from PIL import Image
from support import PROJECT, found

import files2sip

V1 = PROJECT / "tests/fixtures/v1"
PACKAGE = V1 / "package/SIP_20260301_AfU_Ablage.zip"
PROFILE = V1 / "archive-profile.yaml"
SOURCE = {
    "1 Führung/Protokolle 2003/Protokoll März.txt": "Sitzung vom 12. März\r\n",
    "2 Bau/Gesuch/Gesuch.txt": "Gesuch\n",
    "2 Bau/Gesuch/Entwurf.tmp": "alt\n",
}


def test_the_package_is_valid_and_its_description_whole(office):
    result = files2sip.verify(PACKAGE, profile=PROFILE, jobs=1)
    assert (result.findings, result.packages[0].files, result.packages[0].bytes) == ([], 2, 30)
    aid = office.run("export", PACKAGE, "--format", "ead").stdout
    for words in ("Protokolle 2003", "Bauamt", "Parzelle", "2026/1", "Protokoll_Maerz.txt"):
        assert words in aid


def test_the_file_list_keeps_its_columns_and_their_meaning(office):
    for name, text in SOURCE.items():
        office.file(name, text)
    keys = {"profile": str(PROFILE), "submission": {"ablieferungsnummer": "1"}}
    rows = office.build(rules=[{"match": "**/*.tmp", "as": "skip"}], **keys).rows
    with PACKAGE.with_suffix(".files.csv").open(encoding="utf-8-sig", newline="") as file:
        for old in csv.DictReader(file, delimiter=";"):
            new = rows.pop(old["source"]) | {"detail": old["detail"]}
            new["package_path"] = new["package_path"].replace("/share/", "/Ablage/")
            assert list(new)[: len(old)] == list(old)
            assert {column: value for column, value in old.items() if value}.items() <= new.items()
    assert not rows


def test_the_profile_still_demands_limits_and_converts(office):
    office.file("P/D/" + "lang" * 50 + ".txt")
    Image.new("P", (4, 4)).save(office.file("P/D/Bild.gif"))
    with pytest.raises(files2sip.MappingError, match="ablieferungsnummer"):
        office.plan(profile=str(PROFILE))
    keys = {"profile": str(PROFILE), "submission": {"ablieferungsnummer": "1"}}
    forbidden = office.plan(rules=[{"match": "P/D", "set": {"zusatzmerkmal": "x"}}], **keys)
    assert found(forbidden, "profile", "error")
    sip = office.build(convert=True, **keys)
    assert "share/P/D/Bild.tif" in sip.names
    assert set(sip.texts("//pruefalgorithmus")) == {"SHA-512"}
    with zipfile.ZipFile(sip.path) as archive:
        assert max(map(len, archive.namelist())) == 170


def test_installed_schemas_go_into_new_packages(office, monkeypatch):
    home = shutil.copytree(V1 / "home", office.root / "installed")
    monkeypatch.setenv("FILES2SIP_HOME", str(home))
    assert str(home) in office.run("schemas", "list").stdout
    sip = office.files("P/D/a.txt").build()
    stored = {path.name: path.read_bytes() for path in (home / "schemas/1.2").iterdir()}
    assert len(stored) == 14
    assert {name: sip.read(f"header/xsd/{name}") for name in stored} == stored
