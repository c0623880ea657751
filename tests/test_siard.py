import hashlib
import zipfile
from itertools import product

import pytest
from make_samples import CHRONICLE, CHRONICLE_PATH, siard_entries, write_siard
from many_cases import assert_refused, built
from PIL import Image
from support import BAR, SHARED, Sip, found, needs_shared, paths

import files2sip

HEADER, TABLE = "header/metadata.xml", "content/schema0/table0/table0.xml"
SOURCE = "share/db.siard"


def export(office, *changes, name="db.siard", without=(), more=None, **options):
    """Our sample database, with (entry, old, new) replacements."""
    entries = {entry: text for entry, text in siard_entries().items() if entry not in without}
    for entry, old, new in changes:
        assert old in entries[entry]
        entries[entry] = entries[entry].replace(old, new)
    return write_siard(office.share / name, entries | (more or {}), **options)


def outside(office, folder, file="r0.txt", at="lobs/r0.txt", **options):
    """The same, with its large object beside the file."""
    changes = [
        (HEADER, "<type>CLOB", f"<lobFolder>{folder}</lobFolder><type>CLOB"),
        (TABLE, CHRONICLE_PATH, file),
    ]
    export(office, *changes, without=[CHRONICLE_PATH], **options)
    if at:
        office.file(at, CHRONICLE)


def refusal(office, **keys):
    result = office.attempt(**{"source": SOURCE} | keys)
    assert (result.status, office.packages()) == (1, [])
    return " ".join(finding.message for finding in found(result, severity="error"))


def test_a_database_with_its_documentation(office):
    original = export(office).read_bytes()
    office.file("../doku/Handbuch.txt")
    sip = office.build(source=SOURCE, documentation="doku")
    assert sip.read("content/2_DATEN/db.siard") == original
    assert sip.tree == [
        "P 1 Dokumentation",
        " D Dokumentation zu Brunnenkataster: Handbuch.txt Beschreibung_db.txt",
        "P 2 Daten",
        " D Daten von Brunnenkataster: db.siard",
    ]
    assert sip.texts("//ordnungssystem/name | //systemName") == ["Brunnenkataster"] * 2
    assert sip.texts("//aktenbildnerName | //umfang") == [
        "Abteilung Wasser",
        "Tabellen: 2, Zeilen: 5",
    ]
    assert "Beispiel-SQL 1" in sip.texts("//systemBeschreibung")[0]
    assert sip.period("Daten von Brunnenkataster") == ("1998", "2004")
    description = sip.read("content/1_DOK/Beschreibung_db.txt").decode()
    for words in (
        "WASSER",
        "INTEGER NOT NULL",
        "Standort",
        "PK_BRUNNEN: NR",
        "WASSER.BRUNNEN (NR)",
        "SELECT ORT",
        "Zeilen: 3",
    ):
        assert words in description
    assert b"intern" not in description.encode() + sip.read(HEADER)
    assert not found(sip, severity="warning")


def test_the_mapping_wins_over_the_file(office):
    export(office)
    sip = office.build(
        source=SOURCE,
        provenance={"aktenbildnerName": "Wir"},
        classification={"name": "Eigen"},
        rules=[
            {
                "match": "*.siard",
                "set": {"titel": "Export", "umfang": "viel", "entstehungszeitraum": 2001},
            }
        ],
    )
    assert sip.texts("//aktenbildnerName | //ordnungssystem/name | //umfang") == [
        "Wir",
        "Eigen",
        "viel",
    ]
    assert sip.period("Export") == ("2001", "2001")
    assert found(sip, "S_5.8-1", "warning")


def test_placeholders_are_no_values_and_a_period_is_not_guessed(office):
    def mapping_of(office, placeholder):
        values = ("Brunnenkataster", "Abteilung Wasser", "1998-2004")
        export(office, *((HEADER, f">{old}<", f">{placeholder}<") for old in values))
        return office.mapping(source=SOURCE)

    placeholders = ["(...)", "unspecified", "(unspecified)", "\\u0020"]
    for placeholder, _, run in built(office, placeholders, mapping_of):
        sip = Sip(run)
        assert sip.texts("//aktenbildnerName | //systemName") == ["Amt für Umwelt", "db"], (
            placeholder
        )
        assert set(sip.texts("//datum")) == {"keine Angabe"}
        assert "submission.entstehungszeitraum" in found(sip, "period", "warning")[0].remedy
    sip.judge()
    mapping_of(office, "(...)")
    given = office.build(source=SOURCE, submission={"entstehungszeitraum": "1990..1999"})
    assert (set(given.texts("//datum")), found(given, "period")) == ({"1990", "1999"}, [])


@pytest.mark.parametrize(
    ("written", "period"),
    [
        ("Second half of 2016", ("2016-07-01", "2016-12-31")),
        ("2000 - today", ("keine Angabe",) * 2),
    ],
)
def test_periods_in_words(office, written, period):
    export(office, (HEADER, "1998-2004", written))
    assert office.build(source=SOURCE).period("Daten von Brunnenkataster") == period


BROKEN = {
    "WASSER.PROBE: the header promises 4 rows, but there are 3": {
        "changes": [(HEADER, "<rows>3", "<rows>4")]
    },
    "WASSER.BRUNNEN: content/schema0/table0/table0.xsd is missing": {
        "without": [TABLE[:-3] + "xsd"]
    },
    "WASSER.BRUNNEN: The XML is not well-formed": {"changes": [(TABLE, "</table>", "")]},
    "WASSER.BRUNNEN: the large object content": {"changes": [(CHRONICLE_PATH, "1911", "1912")]},
    "record0.txt is missing": {"without": [CHRONICLE_PATH]},
    "breaks its own schema": {"changes": [(HEADER, "dbname>", "name>")]},
    "also holds: notiz.txt": {"more": {"notiz.txt": "x"}},
    "siardversion/2.2/ is missing": {"without": ["header/siardversion/2.2/"]},
    "another method than Deflate": {"method": zipfile.ZIP_BZIP2},
    "version 9.9": {"changes": [(HEADER, 'version="2.2"', 'version="9.9"')]},
    "SIARD file: The XML has a DOCTYPE": {
        "changes": [
            (HEADER, "<siardArchive", '<!DOCTYPE a [<!ENTITY e SYSTEM "../x">]><siardArchive')
        ]
    },
    "BRUNNEN: The XML has a DOCTYPE": {"changes": [(TABLE, "<table", "<!DOCTYPE table []><table")]},
    "refers to '../x.xsd'": {
        "changes": [
            (
                "header/metadata.xsd",
                '"qualified">',
                '"qualified"><xs:include schemaLocation="../x.xsd"/>',
            )
        ]
    },
}


def test_a_broken_file_is_refused_with_table_and_cause(office):
    def mapping_of(office, options):
        options = dict(options)
        export(office, *options.pop("changes", ()), **options)
        return office.mapping(source=SOURCE)

    assert_refused(office, [(options, words) for words, options in BROKEN.items()], mapping_of, 1)


def test_damaged_bytes_and_an_extra_folder(office):
    path = export(office, method=zipfile.ZIP_STORED)
    whole = path.read_bytes()
    path.write_bytes(whole.replace(b"Dorfplatz", b"Dorfplaty"))
    assert "WASSER.BRUNNEN: Bad CRC" in refusal(office)
    path.write_bytes(whole[:500])
    assert "not a sound SIARD file" in refusal(office)
    write_siard(path, {f"export/{name}": text for name, text in siard_entries().items()})
    assert "extra folder 'export/'" in refusal(office)


def test_message_digest_and_the_quick_check(office):
    path = export(office)
    digest = hashlib.md5(
        path.read_bytes()[: zipfile.ZipFile(path).getinfo("header/").header_offset]
    ).hexdigest()
    for value, warnings in ((digest, 0), ("0" * 32, 1)):
        element = (
            f"<messageDigest><digestType>MD5</digestType><digest>{value}</digest></messageDigest>"
        )
        export(office, (HEADER, "<schemas>", element + "<schemas>"))
        assert len(found(office.build(source=SOURCE), "siard", "warning")) == warnings
    export(office, (HEADER, "<rows>3", "<rows>4"))
    assert found(office.build(source=SOURCE, policy={"siard": "header"}), "siard", "warning")


def test_version_2_0_zip64_and_a_table_of_many_chunks(office, monkeypatch):
    monkeypatch.setattr(zipfile, "ZIP64_LIMIT", 10)
    old = [(entry, "siard/2/", "siard/2.0/") for entry in (HEADER, "header/metadata.xsd")]
    rows = (TABLE, "</table>", "<row><c1>3</c1></row>\n" * 50_000 + "</table>")
    path = export(
        office, *old, (HEADER, '"2.2"', '"2.0"'), rows, (HEADER, "<rows>2", "<rows>50002")
    )
    assert b"PK\x06\x06" in path.read_bytes()
    assert "SIARD 2.0" in office.build(source=SOURCE).texts("//systemBeschreibung")[0]


def test_large_objects_outside_are_packaged_beside_the_file(office):
    def mapping_of(office, case):
        outside(office.files("lobs/fremd.txt", "anderes.txt"), case[0])
        return office.mapping(source=SOURCE, policy={"siard": case[1]})

    cases = list(product(["../lobs/", "./lobs/", "../lo%62s"], ["full", "header"]))
    for case, _, run in built(office, cases, mapping_of):
        sip = Sip(run)
        assert sip.read("content/2_DATEN/lobs/r0.txt").decode() == CHRONICLE, case
        assert sip.tree[-1].endswith(": db.siard r0.txt")
        assert paths(sip, "left-out") == ["2_DATEN/lobs/fremd.txt"]
    sip.judge()


UNKEPT = [
    ("lobs/r0.txt is missing", {"folder": "../lobs", "at": None}, {}),
    ("lies outside", {"folder": "../../lobs", "at": "../lobs/r0.txt"}, {}),
    ("lies outside", {"folder": "file:///D:/lobs/", "at": None}, {}),
    ("cannot keep its name", {"folder": "../gro%C3%9F", "at": "groß/r0.txt"}, {}),
    ("cannot keep its name", {"folder": "x" * 170, "at": "x" * 170 + "/r0.txt"}, {}),
    (
        "would be left out",
        {"folder": "../lobs"},
        {"rules": [{"match": "**/*.txt", "as": "skip"}]},
    ),
]


def test_large_objects_that_cannot_be_kept(office):
    def mapping_of(office, case):
        outside(office, **case[0])
        return office.mapping(source=SOURCE, **case[1])

    assert_refused(office, [(case, words) for words, *case in UNKEPT], mapping_of, 1)


def test_a_changed_large_object(office):
    outside(office, "../lobs")
    office.file("lobs/r0.txt", "anders")
    assert "recorded digest" in refusal(office)


def test_a_folder_with_several_databases_and_its_documentation_inside(office):
    export(office, name="eins.siard")
    outside(office, "../lobs", at="Jahr 2/lobs/r0.txt", name="Jahr 2/zwei.siard")
    office.files("Liste.csv", "doku/Handbuch.txt")
    sip = office.build(documentation="share/doku")
    assert sorted(sip.names) == [
        *("1_DOK/Beschreibung_eins.txt", "1_DOK/Beschreibung_zwei.txt", "1_DOK/Handbuch.txt"),
        *(
            "2_DATEN/Jahr_2/lobs/r0.txt",
            "2_DATEN/Jahr_2/zwei.siard",
            "2_DATEN/Liste.csv",
            "2_DATEN/eins.siard",
        ),
    ]
    sip.judge("--source", office.share)


def test_another_systems_export_and_a_split(office):
    for number in range(3):
        office.file(f"Teil {number}/daten.csv", f"{number}" * 100_000)
    office.file("../Handbuch.txt")
    result = office.attempt(
        documentation="Handbuch.txt", package={"split": True, "max_size": "200 kB"}
    )
    assert len(result.packages) == 3
    for package in result.packages:
        assert (package.path / "content/1_DOK/Handbuch.txt").exists()
        assert files2sip.verify(package.path, jobs=1).ok


@needs_shared
def test_the_real_samples(office):
    samples = sorted(SHARED.glob("samples/siard/**/*.siard"))
    assert len(samples) == 7
    for path, _, run in built(office, samples, lambda own, path: own.mapping(source=str(path))):
        if "rezipped" in path.name:
            assert "extra folder" in found(run, severity="error")[0].message
        else:
            sip = Sip(run)
            sip.judge()
            assert len(sip.names) == (5 if "external" in str(path) else 2)
            assert b"(...)" not in sip.read(HEADER)


def test_large_objects_stay_out_of_documentation_that_lies_around_them(office):
    outside(office, "../lobs/")
    office.file("Handbuch.txt")
    sip = office.build(source=SOURCE, documentation="share")
    assert [name for name in sip.names if "r0" in name] == ["2_DATEN/lobs/r0.txt"]
    assert [path for path in sip.rows if path.startswith("1_DOK/")] == ["1_DOK/Handbuch.txt"]


def test_large_objects_in_a_plain_share_are_not_converted(office):
    outside(office, "../lobs/", file="r0.gif", at=None)
    for name in ("lobs/r0.gif", "lobs/andere.gif"):
        Image.new("P", (4, 4)).save(office.file(name))
    sip = office.build(convert=True, policy={"unaccepted": "keep"}, **BAR)
    assert sorted(sip.names) == ["share/db.siard", "share/lobs/andere.tif", "share/lobs/r0.gif"]
