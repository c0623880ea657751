import contextlib
import csv
import io
import struct
import subprocess

import pytest
from conversions import losses, record
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BAR, SHARED, Office, needs, needs_shared

from files2sip._preparing.route import Encrypted
from files2sip._preparing.tables.access_tables import read_access
from files2sip._preparing.tables.dbf import Dbf
from files2sip._preparing.tables.dbf_memos import Memos
from files2sip._preparing.tables.jet_pages import JetFile, _rc4
from files2sip._standard.findings import Unfit

REAL = [f"formats/access/{name}.mdb" for name in ("acc95", "acc97", "testAccess2_2000")]
PEOPLE = [("NAME", "C", 8), ("GEBOREN", "D", 8), ("LOHN", "N", 8), ("AKTIV", "L", 1)]
FOX = [("NR", "I", 4), ("PREIS", "Y", 8), ("ZEIT", "T", 8), ("MASS", "B", 8), ("ORT", "V", 6)]
FOX += [("LEER", "I", 4, 2), ("TEXT", "M", 4), ("BILD", "G", 4), ("_NullFlags", "0", 1)]


def dbf(fields, records, version=3, driver=0):
    head = b"".join(
        struct.pack("<11sc4xBxB13x", name.encode(), kind.encode(), size, sum(flags))
        for name, kind, size, *flags in fields
    )
    head += b"\r" + bytes(263 * (version == 0x30))
    sizes = len(records), 32 + len(head), 1 + sum(field[2] for field in fields)
    start = struct.pack("<4BL2H17xB2x", version, 99, 1, 1, *sizes, driver)
    return start + head + b"".join(records) + b"\x1a"


def people(encoding="cp850", driver=0):
    rows = [
        " Müller  19500304 1200.50T",
        "*Zoë     " + " " * 16 + "?",
        " A\x01      00000000       0F",
    ]
    return dbf(PEOPLE, [row.encode(encoding) for row in rows], driver=driver)


def dbt(*blocks):
    blocks = struct.pack("<L", len(blocks) + 1), *blocks
    return b"".join(block.ljust(512, b"\0") for block in blocks)


def foxpro():
    row = struct.pack("<clq2ld", b" ", -7, 123_456, 2_452_703, 3_600_000, 0.1)
    row += b"Bern \4" + struct.pack("<3lB", 99, 8, 9, 0b11)
    memos = [struct.pack(">2L", kind, len(d)) + d for kind, d in ((1, b"Gr\xfcn"), (0, b"\0\xff"))]
    head = struct.pack(">L2xH504x", 10, 64)
    return dbf(FOX, [row], 0x30, 3), head + b"".join(memo.ljust(64, b"\0") for memo in memos)


def access(name=REAL[2]):
    return (SHARED / "samples" / name).read_bytes()


def with_key(data, version):
    """As Access "encodes" a file; from version 2 on, a key means true encryption."""
    key, head = 0x1234ABCD, bytearray(data[:4096])
    head[0x14] = version
    struct.pack_into("<L", head, 0x3E, struct.unpack_from("<L", head, 0x3E)[0] ^ key)
    pages = enumerate((data[at : at + 4096] for at in range(4096, len(data), 4096)), 1)
    return bytes(head) + b"".join(_rc4(struct.pack("<L", key ^ n), page) for n, page in pages)


def write_memo_table(office, stem, memos):
    rows = [b" %10d" % block for block in (1, 3)]
    office.file(f"{stem}.dbf", dbf([("NOTIZ", "M", 10)], rows, 0x83, 2))
    if memos:
        office.file(f"{stem}.DBT", dbt(*memos))


@pytest.fixture(scope="module")
def sip(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("databases"))
    office.file("dos.dbf", people(driver=2))
    office.file("offen-dos.dbf", people())
    office.file("offen-win.dbf", people("cp1252"))
    office.file("karte.dbf", people("mac_roman", driver=3))
    office.file("karte.cpg", "macroman")
    office.file("karte.shx", "Index")
    office.file("kurz.dbf", people(driver=2)[:-20])
    office.file("geheim.dbf", people()[:15] + b"\1" + people()[16:])
    write_memo_table(office, "drei", [b"Gr\x81n\r\nBlau\x1a\x1a", b"verwaist\x1a", b"Rot\x1a"])
    write_memo_table(office, "vier", [b"\xff\xff\x08\0\x0b\0\0\0Rotalt"] * 3)
    write_memo_table(office, "ohne", [])
    for name, data in zip(("fox.dbf", "fox.fpt"), foxpro(), strict=True):
        office.file(name, data)
    if SHARED.is_dir():
        for name in REAL:
            office.file(name.rpartition("/")[2], access(name))
        office.file("codiert.mdb", with_key(access(), 1))
        office.file("geheim.accdb", with_key(access(), 2).replace(b"Jet DB", b"ACE DB", 1))
        office.file("halb.mdb", access()[:200_000])
    policy = {"unaccepted": "skip", "encrypted": "skip"}
    return office.build(convert=True, policy=policy, package={"language": "fr"}, **BAR)


def rows(sip, name):
    return list(csv.reader(io.StringIO(record(sip, name).decode(), newline="")))


def lost(sip, name):
    return [loss for path, loss in losses(sip) if path == name]


@pytest.mark.parametrize("stem", ["dos", "offen-dos", "offen-win", "karte"])
def test_a_dbf_becomes_csv_in_any_code_page(sip, stem):
    assert rows(sip, f"{stem}.csv") == [
        ["NAME", "GEBOREN", "LOHN", "AKTIV"],
        ["Müller", "1950-03-04", "1200.50", "True"],
        ["A␁", "", "0", "False"],
    ]
    assert ("code-page" in lost(sip, f"{stem}.dbf")) == stem.startswith("offen")
    assert ("shapefile" in lost(sip, f"{stem}.dbf")) == (stem == "karte")


def test_deleted_records_are_kept_apart(sip):
    assert rows(sip, "dos_supprimes.csv")[1:] == [["Zoë", "", "", ""]]
    assert lost(sip, "dos.dbf") == ["controls", "deleted-records"]


def test_the_columns_are_described_in_the_language_of_the_package(sip):
    assert "3. LOHN : nombre (N 8)" in record(sip, "dos_colonnes.txt").decode()


def test_memos_are_in_the_csv_and_the_memo_file_keeps_even_its_orphans(sip):
    assert rows(sip, "drei.csv")[1:] == [["Grün\r\nBlau"], ["Rot"]]
    assert rows(sip, "vier.csv")[1:] == [["Rot"], ["Rot"]]
    assert "#2\r\nverwaist\r\n" in record(sip, "drei.dbt.txt").decode()
    assert [sip.rows[name]["comparison"] for name in ("drei.dbf", "drei.DBT")] == ["same"] * 2


def test_a_missing_memo_file_is_named(sip):
    assert (rows(sip, "ohne.csv")[1:], lost(sip, "ohne.dbf")) == ([["#1"], ["#3"]], ["memos"])


def test_the_types_of_visual_foxpro(sip):
    expected = ["-7", "12.3456", "2003-03-04T01:00:00", "0.1", "Bern", "", "Grün", "00FF"]
    assert rows(sip, "fox.csv")[1:] == [expected]
    assert lost(sip, "fox.dbf") == ["binary-cells"]


def test_a_table_that_is_cut_short_or_encrypted_is_left_out(sip):
    assert 'The table "kurz" has 1 rows, but the source states 2.' in sip.rows["kurz.dbf"]["detail"]
    assert sip.rows["geheim.dbf"]["reason"] == "encrypted"


@needs_shared
@needs("mdb-export")
@pytest.mark.parametrize("name", REAL)
def test_access_tables_have_the_values_that_mdbtools_reads(sip, name):
    path = SHARED / "samples" / name
    options = ["-b", "hex", "-B", "-D", "%Y-%m-%d", "-T", "%Y-%m-%dT%H:%M:%S"]
    csv.field_size_limit(1 << 30)
    for table in subprocess.check_output(["mdb-tables", "-1", path], text=True).splitlines():
        said = subprocess.check_output(["mdb-export", *options, path, table]).decode()
        for old, new in (("T00:00:00", ""), ("TRUE", "True"), ("FALSE", "False")):
            said = said.replace(old, new)
        assert rows(sip, f"{path.stem}_{table}.csv") == list(csv.reader(io.StringIO(said, "")))
    assert "access" in lost(sip, path.name)


@needs_shared
def test_access_is_read_unless_it_is_encrypted_or_damaged(sip):
    assert record(sip, "codiert_Table1.csv") == record(sip, "testAccess2_2000_Table1.csv")
    assert sip.rows["geheim.accdb"]["reason"] == "encrypted"
    assert "the database is damaged" in sip.rows["halb.mdb"]["detail"]


def test_a_dropped_row_value_or_memo_is_noticed(office):
    office.file("wert.dbf", people(driver=2))
    write_memo_table(office, "memo", [b"Gut\x1a"] * 3)
    if SHARED.is_dir():
        office.file("zeile.mdb", access(REAL[1]))
    (office.root / "sitecustomize.py").write_text(
        "from files2sip._preparing.tables import csv_files as c, dbf_memos as m, jet_pages as j\n"
        "write, rows = c.write_csv, j.JetFile.rows\n"
        "c.write_csv = lambda p, rows: write(p, ([v[:6] for v in row] for row in rows))\n"
        "m.Memos.all = lambda *_: []\n"
        "j.JetFile.rows = lambda jet, t: [r for r in rows(jet, t) if r != [b'data']]\n"
    )
    mapping = office.mapping(convert=True, **BAR)
    document = office.json("build", mapping, "--jobs", 1, env={"PYTHONPATH": str(office.root)})
    said = {f["path"]: f["message"] for f in document["findings"] if f["severity"] == "error"}
    assert 'cell B2 has "1950-0" instead of "1950-03-04"' in said["wert.dbf"]
    assert 'The memo 1 is missing: "Gut".' in said["memo.DBT"]
    if SHARED.is_dir():
        assert '"Table1" has 0 rows, but the source states 1' in said["zeile.mdb"]


DAMAGE = st.lists(st.tuples(st.integers(0, 1 << 20), st.integers(0, 255)), max_size=8)


def damaged(data, changes):
    data = bytearray(data)
    for at, byte in changes:
        data[at % len(data)] = byte
    return bytes(data)


@given(DAMAGE, DAMAGE, st.booleans())
def test_a_damaged_dbf_is_read_or_declined(tmp_path, changes, memo_changes, is_foxpro):
    table, memos = foxpro()
    (tmp_path / "t").write_bytes(damaged(table, changes))
    with contextlib.suppress(Unfit, Encrypted):
        table = Dbf(str(tmp_path / "t"))
        table.memos = Memos(damaged(memos, memo_changes), is_foxpro=is_foxpro)
        assert all(len(row) == len(table.columns) for row in table.rows(deleted=False))
        assert all(block > 0 for block, _ in table.memos.all(set(table.blocks())))


@needs_shared
@settings(max_examples=50)
@given(DAMAGE)
def test_a_damaged_access_file_is_read_or_declined(changes):
    """The first bytes of a page hold its structure."""
    data = damaged(access(REAL[1]), [(at // 128 * 2048 + at % 128, byte) for at, byte in changes])
    with contextlib.suppress(Unfit, Encrypted):
        for table in read_access(JetFile(io.BytesIO(data))).tables:
            assert all(len(row) == len(table.columns) for row in table.rows())
