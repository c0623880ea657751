"""ZIP, 7z, RAR, tar and gzip are opened; their entries take part in everything."""

import bz2
import gzip
import hashlib
import io
import lzma
import os
import struct
import sys
import tarfile
import zipfile
import zlib
from contextlib import suppress

import inflate64
import py7zr
import pytest
from conversions import record
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SHARED, Office, Sip, found, linux_only, needs_shared, paths, snapshot

import files2sip
from files2sip._preparing.route import Encrypted, Source, route_named
from files2sip._preparing.unpacking import Entries, allowance_for
from files2sip._standard.facts import Facts
from files2sip._standard.findings import Unfit

pytestmark = pytest.mark.windows
LENIENT = {"convert": True, "policy": {"unaccepted": "skip", "encrypted": "skip"}}


def zipped(entries, method=zipfile.ZIP_DEFLATED, comment=b""):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.comment = comment
        for name, data in entries.items() if isinstance(entries, dict) else entries:
            info = zipfile.ZipInfo(name, (2001, 2, 3, 12, 0, 0)) if isinstance(name, str) else name
            archive.writestr(info, data, method)
    return buffer.getvalue()


def raw_zip(name, data, packed=None, method=0, flags=0, extra=b""):
    """One entry, as programs other than Python write it."""
    packed = data if packed is None else packed
    sizes = zlib.crc32(data), len(packed), len(data), len(name), len(extra)
    common = struct.pack("<5H3L2H", 20, flags, method, 0, 0x2A43, *sizes)
    local = b"PK\3\4" + common + name + extra + packed
    central = b"PK\1\2\x14\0" + common + bytes(14) + name + extra
    return (
        local
        + central
        + struct.pack("<4s4H2LH", b"PK\5\6", 0, 0, 1, 1, len(central), len(local), 0)
    )


def tarred(entries):
    with tarfile.open(fileobj=(buffer := io.BytesIO()), mode="w") as archive:
        for name, data in entries.items():
            info = tarfile.TarInfo(name)
            info.mtime = 10**9
            if data is None:
                info.type, info.linkname = tarfile.SYMTYPE, "/etc/hostname"
            info.size = len(data or b"")
            archive.addfile(info, io.BytesIO(data or b""))
    return buffer.getvalue()


def seven(entries, **options):
    with py7zr.SevenZipFile(buffer := io.BytesIO(), "w", **options) as archive:
        for name, data in entries.items():
            archive.writestr(data, name)
    return buffer.getvalue()


def rar(entries, flags=0):
    """RAR 2.9 without compression."""

    def block(kind, own_flags, body):
        header = struct.pack("<BHH", kind, own_flags, 7 + len(body)) + body
        return struct.pack("<H", zlib.crc32(header) & 0xFFFF) + header

    made = b"Rar!\x1a\x07\x00" + block(0x73, 0, bytes(6))
    for name, data in entries.items():
        about = len(data), len(data), 2, zlib.crc32(data), 0x2A436000, 29, 0x30, len(name), 0x20
        made += (
            block(0x74, 0x8000 | flags, struct.pack("<2LB2L2BHL", *about) + name.encode()) + data
        )
    return made + block(0x7B, 0x4000, b"")


TWO = {"eins.txt": b"Erster Eintrag\n" * 9, "Unter/zwei.txt": b"Zweiter Eintrag\n" * 9}
SOUND = {
    "deflate.zip": zipped(TWO),
    "bzip.zip": zipped(TWO, zipfile.ZIP_BZIP2),
    "lzma.zip": zipped(TWO, zipfile.ZIP_LZMA),
    "a.7z": seven(TWO),
    "a.rar": rar(TWO),
    "a.tar": tarred(TWO),
    "a.tar.gz": gzip.compress(tarred(TWO)),
    "a.tar.xz": lzma.compress(tarred(TWO)),
}


def flipped(data, sign=b"Zweiter"):
    return data.replace(sign, sign.swapcase(), 1)


def nested(depth):
    data = zipped({"tief.txt": "tief"})
    for _ in range(depth - 1):
        data = zipped({"z.zip": data})
    return data


def zeros(size):
    packer = zlib.compressobj(9, wbits=-15)
    block = packer.compress(bytes(1 << 20)) + packer.flush(zlib.Z_FULL_FLUSH)
    return block * (size >> 20) + packer.flush()


def lying(packed, size):
    data = raw_zip(b"null.txt", b"abcde", packed, 8)
    return data.replace(struct.pack("<2L", len(packed), 5), struct.pack("<2L", len(packed), size))


UNFIT = {
    "crc.zip": (flipped(zipped(TWO, 0)), "Unter/zwei.txt is damaged"),
    "crc.rar": (flipped(rar(TWO)), "Unter/zwei.txt is damaged"),
    "crc.7z": (flipped(seven(TWO, filters=[{"id": py7zr.FILTER_COPY}])), "damaged"),
    "crc.tar.gz": (gzip.compress(tarred(TWO))[:-8] + bytes(8), "damaged"),
    "zwei.txt.bz2": (bz2.compress(b"Eins") + flipped(bz2.compress(b"Zwei"), b"AY&SY"), "damaged"),
    "cut.txt.bz2": (bz2.compress(b"Eins" * 50_000) + bz2.compress(b"Zwei")[:-9], "cut short"),
    "header.tar": (flipped(tarred(TWO), b"Unter"), "does not list"),
    "cut.tar": (tarred(TWO)[:1024], "cut short"),
    "cut.rar": (rar(TWO)[:-40], "damaged"),
    "cut.7z": (seven(TWO)[:-9], "damaged"),
    "twice.zip": (zipped(TWO) + zipped({"drei.txt": "x"}), "does not list"),
    "implode.zip": (raw_zip(b"a.txt", b"abc", method=6), "Implode"),
    "zeros.zip": (lying(zeros(1500 << 20), 1500 << 20), "200 times"),
    "liar.zip": (lying(zeros(1500 << 20), 5), "damaged"),
    "levels.zip": (zipped({"a/" * 70 + "x.txt": "x"}), "64 levels"),
    "karte.kmz": (zipped({"a.txt": "x"}), "merely uses ZIP"),
    "wort.zip": (raw_zip(b"a.txt", b"abc", flags=1), "encrypted"),
    "wort.7z": (seven(TWO, password="x"), "encrypted"),
    "namen.7z": (seven(TWO, password="x", header_encryption=True), "encrypted"),
    "wort.rar": (rar(TWO, flags=4), "encrypted"),
}


@pytest.fixture(scope="module")
def sip(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("containers"))
    deflater, text = inflate64.Deflater(), b"Ganz weit. " * 9000
    unicode_path = b"\1" + struct.pack("<L", zlib.crc32(b"_.txt")) + "Ж.txt".encode()
    link = zipfile.ZipInfo("verweis")
    link.create_system, link.external_attr = 3, 0o120777 << 16
    with pytest.warns(UserWarning, match="Duplicate"):
        twins = zipped([("a.txt", "1"), ("a.txt", "2"), ("A.txt", "3"), (link, "/etc/hostname")])
    others = {
        "64.zip": raw_zip(b"weit.txt", text, deflater.deflate(text) + deflater.flush(), 9),
        "dos.zip": raw_zip("Grüße.txt".encode("cp850"), b"x"),
        "ansi.zip": raw_zip("Grüße é.txt".encode("cp1252"), b"x"),
        "mac.zip": raw_zip("Grüße.txt".encode(), b"x"),
        "extra.zip": raw_zip(b"_.txt", b"x", extra=struct.pack("<2H", 0x7075, 11) + unicode_path),
        "raus.zip": zipped({"../../x.txt": "1", "C:\\y.txt": "2", "/z.txt": "3"}),
        "gleich.zip": twins,
        "links.tar": tarred({"a.txt": b"x", "verweis": None}),
        "einzeln.txt.gz": gzip.compress(b"Einzeln\n"),
        "zwei.txt.xz": lzma.compress(b"Eins " * 300_000, preset=0) + bytes(8) + lzma.compress(b"2"),
        "innen.zip": zipped({"b.7z": seven({"c.tgz": gzip.compress(tarred({"d.md": b"# d"}))})}),
        "zehn.zip": nested(10),
        "elf.zip": nested(11),
        "leer.zip": zipped({"Thumbs.db": "x"}),
        "kommentar.zip": zipped({"a.txt": "x"}, comment=b"Stand Mai 1998"),
    }
    for name, data in (SOUND | others | {name: data for name, (data, _) in UNFIT.items()}).items():
        office.file(f"P/D/{name}", data)
    before = snapshot(office.share)
    made = office.build(**LENIENT)
    assert snapshot(office.share) == before
    assert sorted(path.name for path in office.root.iterdir()) == ["mapping.yaml", "out", "share"]
    return made


def entry(sip, name):
    return sip.read(sip.rows[f"P/D/{name}"]["package_path"])


@pytest.mark.parametrize("name", SOUND)
def test_a_container_becomes_a_folder_with_its_entries(sip, name):
    assert {inner: entry(sip, f"{name}/{inner}") for inner in TWO} == TWO
    assert f"share/P/D/{name}/Unter/zwei.txt" in sip.names.values()
    row = sip.rows[f"P/D/{name}"]
    assert [row[column] for column in ("type", "status", "reason", "comparison", "checksum")] == [
        *("file", "packaged", "opened", "same", hashlib.sha256(SOUND[name]).hexdigest())
    ]


@pytest.mark.parametrize(
    ("name", "time"),
    [
        ("deflate.zip", "2001-02-03T11:00:00Z"),
        ("a.rar", "2001-02-03T11:00:00Z"),
        ("a.tar", "2001-09-09T01:46:40Z"),
    ],
)
def test_entries_keep_their_own_times(sip, name, time):
    assert sip.rows[f"P/D/{name}/eins.txt"]["modified"] == time


@pytest.mark.parametrize("name", UNFIT)
def test_what_cannot_be_opened_whole_is_not_opened_at_all(sip, name):
    row = sip.rows[f"P/D/{name}"]
    assert UNFIT[name][1] in row["detail"]
    assert row["reason"] == ("encrypted" if UNFIT[name][1] == "encrypted" else "unaccepted")
    assert not [source for source in sip.rows if source.startswith(f"P/D/{name}/")]


def test_names_and_methods_of_other_programs(sip):
    for name in ("dos.zip/Grüße", "ansi.zip/Grüße é", "mac.zip/Grüße", "extra.zip/Ж"):
        assert entry(sip, f"{name}.txt") == b"x"
    assert entry(sip, "64.zip/weit.txt") == b"Ganz weit. " * 9000
    assert entry(sip, "zwei.txt.xz/zwei.txt") == b"Eins " * 300_000 + b"2"
    assert entry(sip, "einzeln.txt.gz/einzeln.txt") == b"Einzeln\n"
    guessed = [f.path for f in found(sip, "convert", "warning") if "state no encoding" in f.message]
    assert guessed == ["P/D/ansi.zip", "P/D/dos.zip"]


def test_no_entry_leaves_its_folder_or_hides_another(sip):
    assert [entry(sip, f"raus.zip/{name}.txt") for name in "xyz"] == [b"1", b"2", b"3"]
    assert paths(sip, "convert", "warning").count("P/D/raus.zip") == 2
    twins = [entry(sip, f"gleich.zip/{name}.txt") for name in ("a", "a (2)", "A (3)")]
    assert twins == [b"1", b"2", b"3"]
    for name in ("gleich.zip", "links.tar"):
        assert sip.rows[f"P/D/{name}/verweis"]["reason"] == "link"
    assert not [path for path in sip.path.rglob("*") if path.is_symlink()]


def test_containers_nest_up_to_the_limit(sip):
    assert entry(sip, "innen.zip/b.7z/c.tgz/d.md") == b"# d"
    assert sip.properties("d.md.txt")["container"] == "P/D/innen.zip"
    assert entry(sip, "zehn.zip/" + "z.zip/" * 9 + "tief.txt") == b"tief"
    assert "inside 10 containers" in sip.rows["P/D/elf.zip" + "/z.zip" * 10]["detail"]


def test_everything_is_accounted_for(sip):
    counts = sip.result.runs[0].counts
    assert counts.found == len(sip.rows) == counts.files + counts.folders + counts.left_out
    assert counts.left_out == sum(row["status"] == "left out" for row in sip.rows.values())
    assert (sip.rows["P/D/leer.zip"]["status"], sip.rows["P/D/leer.zip"]["reason"]) == (
        *("left out", "opened"),
    )
    assert any("Stand Mai 1998" in f.message for f in found(sip, "convert", "warning"))
    assert files2sip.verify(sip.path, profile="kost", jobs=1).ok


def opened(folder, name, data):
    """The bytes of each entry."""
    (folder / "in").write_bytes(data)
    entries = Entries(str(folder), allowance_for(len(data)), 0)
    route_named("container").open(Source(str(folder / "in"), name, Facts(), 0, None), entries)
    return [(folder / one.path).read_bytes() for one in entries.listed]


def test_a_7z_of_several_blocks_and_with_empty_files(office):
    path = office.file("a.7z", seven({"a.txt": b"a" * 900_000, "leer.txt": b""}))
    with py7zr.SevenZipFile(path, "a", filters=[{"id": py7zr.FILTER_BZIP2}]) as archive:
        archive.writestr(b"bb", "b.txt")
    assert [len(data) for data in opened(office.root, "a.7z", path.read_bytes())] == [900_000, 0, 2]


def test_limits_hold_for_a_container_with_all_that_is_in_it(office):
    inner = gzip.compress(bytes(1 << 20)) * 100
    office.files("a.txt").file("viele.zip", zipped({f"{n}.gz": inner for n in range(4)}))
    [left_out] = office.plan(deep=True, **LENIENT).runs[0].left_out
    assert (left_out.source, "200 times" in left_out.detail) == ("viele.zip", True)


def test_rules_reach_entries_and_the_folder_around_keeps_its_role(office):
    office.file("1 Bau/x.zip", zipped({"a.txt": "a", "Alt/b.txt": "b", "Neu/c.txt": "c"}))
    office.file("1 Bau/Haus/y.zip", zipped({"e.md": "# e"}))
    rules = [
        {"match": "**/x.zip/Alt", "as": "skip"},
        {"match": "**/y.zip", "as": "dossier", "set": {"schutzfrist": 80}},
    ]
    sip = office.build(convert=True, rules=rules)
    assert sip.tree == ["P 1 Bau", " D Bau: a.txt", "  D Neu: c.txt", " D Haus", "  D y: e.md.txt"]
    assert sip.unit("y").findtext("schutzfrist") == "80"
    assert sip.period("Neu") == ("2001-02-03",) * 2
    assert (
        office.plan(deep=True, convert=True, rules=rules).runs[0].counts
        == sip.result.runs[0].counts
    )


def test_a_container_can_be_kept_and_split(office):
    parts = {f"{name}/x.txt": os.urandom(90_000).hex() for name in "ab"}
    office.file("P/D/x.zip", zipped(parts))
    sip = office.build(convert={"originals": "keep"})
    assert record(sip, "P/D/x.zip") == zipped(parts)
    assert len(sip.names) == 3
    result = office.attempt(
        convert=True, output="teile", package={"split": True, "max_size": "330 kB"}
    )
    assert [list(Sip(result, n).names.values()) for n in (0, 1)] == [
        [f"share/P/D/x.zip/{name}"] for name in parts
    ]


@linux_only
def test_no_container_stays_open(tmp_path):
    before = len(os.listdir("/proc/self/fd"))
    for name, data in SOUND.items():
        opened(tmp_path, name, data)
    assert len(os.listdir("/proc/self/fd")) == before


def test_without_convert_nothing_is_opened(office):
    office.file("x.zip", zipped(TWO))
    assert list(office.build().names) == ["share/x.zip"]


@linux_only
def test_unpacked_entries_are_resumed_unless_damaged(office):
    office.file("x.zip", zipped(TWO))
    office.file("heil.zip", zipped({"a.txt": "heil"}))
    mapping = office.mapping(convert=True)
    office.run("build", mapping, faults=[{"event": "open", "path": ".files.csv", "do": "SIGKILL"}])
    next(office.out.glob(".*/converted-*/*/1.txt")).write_bytes(b"kaputt")
    done = office.json("build", mapping, faults=[{"event": "open", "path": "share/", "do": "log"}])
    assert ["x.zip" in line for line in office.logged()] == [True]
    sip = Sip(files2sip.verify(done["packages"][0]["path"], jobs=1))
    assert record(sip, "x_zip/Unter/zwei.txt") == TWO["Unter/zwei.txt"]
    assert record(sip, "heil_zip/a.txt") == b"heil"


@needs_shared
def test_real_containers_open_with_any_locale(office):
    for name in (
        "7z/umlaut-solid.7z",
        "rar/unicode.rar",
        "zip/Zip.deflate64.zip",
        "7z/7Zip.BCJ2.7z",
    ):
        office.file(name, (SHARED / "samples/formats" / name).read_bytes())
    plain = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0"}
    done = office.json("plan", office.mapping(**LENIENT), "--deep", env=plain)
    assert sum(f["message"].startswith("Opened") for f in done["findings"]) == 3 + (
        sys.platform != "win32"
    )
    assert "7z/umlaut-solid.7z/täst.txt" in [r["source"] for r in done["runs"][0]["renames"]]


def test_a_zip_whose_directory_hides_entries_is_declined(tmp_path):
    sound = zipped(TWO)
    first, end = sound.index(b"PK\1\2"), sound.index(b"PK\5\6")
    swallowed = (end - sound.rindex(b"PK\1\2")).to_bytes(2, "little")
    for at, patch in ((first + 32, swallowed), (end + 12, bytes(4)), (end + 8, bytes(8))):
        with pytest.raises(Unfit):
            opened(tmp_path, "a.zip", sound[:at] + patch + sound[at + len(patch) :])


@pytest.mark.skipif(sys.platform == "win32", reason="it is the same code, and slow to start")
@settings(max_examples=100)
@given(st.sampled_from(sorted(set(SOUND) - {"a.tar"})), st.data())
def test_a_damaged_container_yields_no_other_bytes_than_it_was_given(tmp_path_factory, name, data):
    """tar has no checksum of its data."""
    folder, damaged = tmp_path_factory.mktemp("fuzz"), bytearray(SOUND[name])
    for _ in range(data.draw(st.integers(1, 3))):
        damaged[data.draw(st.integers(4, len(damaged) - 1))] = data.draw(st.integers(0, 255))
    with suppress(Unfit, Encrypted):
        assert opened(folder, name, damaged) == list(TWO.values())
