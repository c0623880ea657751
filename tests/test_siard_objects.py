"""Large objects and parts, as the different producers write them."""

import hashlib
import re

import pytest
from make_samples import CHRONICLE_PATH, SCHEMA, TABLE_NAMESPACE, siard_entries, write_siard
from many_cases import built
from support import SHARED, found, needs_shared, paths

import files2sip
from files2sip._sources.siard.check import check_siards

HEADER, TABLE = "header/metadata.xml", "content/schema0/table0/table0.xml"
SOURCE = "share/db.siard"


def export(office, file, length="", folder="", kind="CLOB", digest=b"", more=None):
    """Our sample database, with one cell that refers to `file`."""
    entries = {name: text for name, text in siard_entries().items() if name != CHRONICLE_PATH}
    cell = f'<c3 file="{file}"' + (f' length="{length}"' if length else "")
    if digest:
        cell += f' digestType="MD5" digest="{hashlib.md5(digest).hexdigest()}"'
    entries[TABLE] = re.sub("<c3 [^>]*", f"{cell}/", entries[TABLE])
    column = f"<lobFolder>{folder}</lobFolder><type>{kind}" if folder else f"<type>{kind}"
    entries[HEADER] = entries[HEADER].replace("<type>CLOB", column)
    return write_siard(office.share / "db.siard", (more or {}) | entries | (more or {}))


def verdict(office, depth="full", name="db.siard"):
    [result] = check_siards(depth, [(str(office.share / name), name)])
    return " ".join(f"{f.severity}: {f.message}" for f in result.findings)


def data_of(sip):
    return sorted(name.removeprefix("2_DATEN/") for name in sip.names if "2_DATEN" in name)


@pytest.mark.parametrize("depth", ["header", "full"])
def test_objects_without_a_lob_folder_are_never_lost(office, depth):
    export(office, "../db.siard_lobseg_1/lob3/r1.txt", 3)
    office.file("db.siard_lobseg_1/lob3/r1.txt", "abc")
    keys = {"source": SOURCE, "policy": {"siard": depth}}
    assert office.plan(**keys).packages[0].files == 3
    assert data_of(office.build(**keys)) == ["db.siard", "db.siard_lobseg_1/lob3/r1.txt"]


LENGTHS = [
    ("BLOB", b"a\nb", 3, ""),
    ("BLOB", b"a\nb", 4, "error"),
    ("CLOB", "ääää".encode(), 4, ""),
    ("CLOB", "ääää".encode(), 8, ""),  # counted in bytes
    ("CLOB", "ääää".encode(), 6, "error"),  # more bytes than that, but cut
    ("CLOB", "ää".encode("cp1252"), 2, ""),
    ("CLOB", "ää".encode("utf-16"), 2, ""),
    ("CLOB", "a😀".encode(), 3, ""),
    ("CLOB", b"a\r\nb", 3, ""),
    ("CLOB", b"a\nb\n", 6, "warning"),
    ("CLOB", b"a\nb\n", 7, "error"),
    ("CLOB", b"", 1, "error"),
]


@pytest.mark.parametrize("inside", [False, True])
@pytest.mark.parametrize(("kind", "data", "length", "severity"), LENGTHS)
def test_an_object_is_held_to_its_length(office, inside, kind, data, length, severity):
    name = CHRONICLE_PATH if inside else "r.dat"
    export(office, name, length, kind=kind, more={name: data} if inside else None)
    office.file("r.dat", data)
    assert verdict(office).partition(":")[0] == severity


@pytest.mark.parametrize("depth", ["header", "full"])
def test_a_short_object_refuses_the_build(office, depth):
    export(office, "r.bin", 100, "../lobs", "BLOB")
    office.file("lobs/r.bin", "x" * 99)
    [error] = found(office.attempt(source=SOURCE, policy={"siard": depth}), severity="error")
    assert "lobs/r.bin is cut short: its length is 99, but its cell says 100" in error.message


PARTS = {"seg_9/r.bin_part001": "ab", "seg_9/r.bin_part002": "cd", "seg_10/r.bin_part003": "e"}


@pytest.mark.parametrize(
    ("cell", "digest", "without", "words"),
    [
        ("r.bin", b"abcde", "", ""),
        ("r.bin_part001", b"e", "", ""),
        ("r.bin", b"cd", "", "recorded digest"),
        ("r.bin", b"", "1", "r.bin_part001 is missing"),
        ("r.bin", b"", "2", "r.bin_part002 is missing"),
        ("r.bin_part001", b"", "3", "r.bin_part003 is missing"),
    ],
)
def test_an_object_in_parts(office, cell, digest, without, words):
    export(office, f"seg_9/{cell}", 5, "../lobs", "BLOB", digest)
    for name, data in PARTS.items():
        if name[-1] != without:
            office.file(f"lobs/{name}", data)
    if words:
        assert words in verdict(office)
    else:
        expected = ["db.siard", *sorted(f"lobs/{name}" for name in PARTS)]
        assert data_of(office.build(source=SOURCE)) == expected


def cut(office, folders=("", "", "")):
    path = export(office, "../lobs/r.txt", 3)
    office.file(f"{folders[0]}lobs/r.txt", "abc")
    data = path.read_bytes()
    path.unlink()
    pieces = data[:900], data[900:-30], data[-30:]
    return [
        office.file(f"{folder}db.siard_part{number:03}", piece)
        for number, (folder, piece) in enumerate(zip(folders, pieces, strict=True), 1)
    ]


@pytest.mark.parametrize("source", [SOURCE, f"{SOURCE}_part001", f"{SOURCE}_part002"])
def test_a_siard_file_in_parts_is_checked_and_packaged_as_one(office, source):
    names = [part.name for part in cut(office)]
    sip = office.files("anderes.txt").build(source=source)
    assert data_of(sip) == [*names, "lobs/r.txt"]
    assert sip.tree[-1].startswith(" D Daten von Brunnenkataster: db.siard_part001")
    assert "1_DOK/Beschreibung_db.txt" in sip.names


def test_parts_in_several_folders(office):
    cut(office, ("seg_0/", "seg_0/", "seg_1/"))
    office.file("../Handbuch.txt")
    assert len(data_of(office.build(documentation="Handbuch.txt"))) == 4
    alone = office.attempt(source="share/seg_0/db.siard_part001")
    assert "seg_1/db.siard_part003" in found(alone, severity="error")[0].message


@pytest.mark.parametrize("number", [1, 2, 3])
def test_a_missing_part_is_named(office, number):
    parts = cut(office)
    parts.pop(number - 1).unlink()
    assert f"db.siard_part00{number} is missing" in verdict(office, name=parts[0].name)


@pytest.mark.parametrize(
    ("folder", "file"),
    [
        ("file:///D:/export/lobs/", "c3/r.txt"),
        ("\\\\server\\lobs", "c3/r.txt"),
        ("", "file:/srv/mein%20export/lobs/c3/r.txt"),
    ],
)
def test_objects_of_an_absolute_place_are_sought_beside_the_file(office, folder, file):
    export(office, file, 3, folder)
    office.file("lobs/c3/r.txt", "abc")
    sip = office.build(source=SOURCE)
    assert data_of(sip) == ["db.siard", "lobs/c3/r.txt"]
    assert "name another place" in found(sip, "siard", "warning")[0].message


def test_a_namesake_from_another_column_is_not_taken(office):
    export(office, "c3/r.txt", 3, "file:///D:/lobs/")
    office.files("r.txt", "lobs/c4/r.txt")
    assert "lies outside" in verdict(office)


def test_cells_are_validated_on_request(office):
    rows = '<xs:element name="row" maxOccurs="unbounded"><xs:complexType><xs:sequence>'
    rows += '<xs:element name="c1" type="xs:integer"/><xs:element name="c2" type="xs:date"/>'
    rows += "</xs:sequence></xs:complexType></xs:element>"
    schema = re.sub(
        "<xs:any .*?>", rows, SCHEMA.format(namespace=TABLE_NAMESPACE, root="table", first="")
    )
    entries, stem = siard_entries(), "content/schema0/table1/table1"
    entries[f"{stem}.xsd"] = schema
    write_siard(office.share / "db.siard", entries)
    assert verdict(office, "cells") == ""
    entries[f"{stem}.xml"] = entries[f"{stem}.xml"].replace("2004-06-01", "2004-06-31")
    write_siard(office.share / "db.siard", entries)
    assert verdict(office) == ""
    [error] = found(office.attempt(source=SOURCE, policy={"siard": "cells"}), severity="error")
    assert all(words in error.message for words in ("WASSER.PROBE", "c2", "2004-06-31"))


def test_objects_inside_that_a_validator_will_not_know(office):
    lobs = {"a.bin": b"%PDF-1.4", "b.txt": "<?xml ", "c.jpg": b"\x89PNG\r\n", "d.txt": "Text"}
    more = {f"content/schema0/table0/lob2/{name}": data for name, data in lobs.items()}
    export(office, next(iter(more)), more=more)
    assert not found(office.build(source=SOURCE), "siard")
    sip = office.build(source=SOURCE, profile="kost", policy={"unaccepted": "keep"})
    checked = files2sip.verify(sip.path, profile="kost", jobs=1)
    for result in (sip, checked):
        [warning] = found(result, "siard", "warning")
        assert "(3)" in warning.message
        assert "lob2/a.bin" in warning.message


@needs_shared
def test_the_made_samples(office):
    def mapping_of(office, case):
        source = min(SHARED.glob(f"samples/made/siard/{case}/db.siard*"))
        return office.mapping(source=str(source), policy={"siard": "header"})

    files = {"absolute-lobfolder": [2], "object-in-parts": [3], "outside-without-lobfolder": [2]}
    files |= {"object-truncated": [], "file-in-parts-one-missing": []}
    for case, _, run in built(office, files, mapping_of):
        assert [package.files - 1 for package in run.packages] == files[case], case
        assert bool(paths(run, "siard", "error")) == (not files[case])


@needs_shared
def test_the_cells_of_the_sound_samples_are_valid():
    samples = [p for p in SHARED.glob("samples/siard/**/*.siard") if "rezipped" not in p.name]
    for result in check_siards("cells", [(str(path), path.name) for path in samples]):
        assert [f.message for f in result.findings if "messageDigest" not in f.message] == []
