"""Guards against faults that hardly ever happen. Each test fails if its guard is removed."""

import struct
import zipfile
import zlib

from make_samples import siard_entries, write_siard
from support import found, linux_only, paths

import files2sip
from files2sip._packing import zip_format

SHORT_READ = """
import os, time
read, sleep = os.read, time.sleep
def short(descriptor, count):
    data = read(descriptor, count)
    return data[:5] if data.startswith(b"ends early") else data
os.read, time.sleep = short, lambda seconds: sleep(min(seconds, 0.01))
"""
FAILING_SYNC = """
import ctypes, errno
ctypes.CDLL.syncfs = lambda *_: ctypes.set_errno(errno.EIO) * 0 - 1
"""


def build_with(office, code):
    """A build in which every process first runs `code`."""
    (office.root / "site").mkdir()
    (office.root / "site/sitecustomize.py").write_text(code)
    return office.json(
        "build", office.mapping(), "--jobs", 1, env={"PYTHONPATH": str(office.root / "site")}
    )


def errors(document):
    return [(f["rule"], f["path"]) for f in document["findings"] if f["severity"] == "error"]


def test_a_file_that_ends_before_its_size_is_unreadable(office):
    office.file("P/D/a.txt", "ends early, as on a share that drops")
    office.file("P/D/b.txt")
    assert errors(build_with(office, SHORT_READ)) == [("unreadable", "P/D/a.txt")]
    assert office.packages() == []


@linux_only
def test_nothing_is_published_before_it_is_on_the_disk(office):
    office.file("P/D/a.txt")
    assert build_with(office, FAILING_SYNC)["status"] == 3
    assert office.packages() == []


def test_an_entry_of_a_siard_file_that_no_table_refers_to_is_checked_too(office):
    entries = siard_entries() | {"header/metadata.xsl": "Ansicht"}
    path = write_siard(office.share / "db.siard", entries, zipfile.ZIP_STORED)
    path.write_bytes(path.read_bytes().replace(b"Ansicht", b"Absicht"))
    [error] = found(office.attempt(source="share/db.siard"), severity="error")
    assert "header/metadata.xsl is damaged" in error.message


@linux_only
def test_a_siard_file_that_changes_after_its_check_is_refused(office):
    write_siard(office.share / "db.siard", siard_entries())
    change = {"event": "open", "path": "share/db.siard", "do": "append", "skip": 1, "times": 1}
    document = office.json(
        "build", office.mapping(source="share/db.siard"), "--jobs", 1, faults=[change]
    )
    assert ("unreadable", "2_DATEN/db.siard") in errors(document)
    assert office.packages() == []


def test_verify_minds_the_crc_of_an_entry_whose_checksum_holds(office):
    data = office.file("P/D/a.txt").read_bytes()
    path = office.build(package={"container": "zip"}).path
    crc = zlib.crc32(data).to_bytes(4, "little")
    assert path.read_bytes().count(crc) == 2  # in the entry's header and in the directory
    path.write_bytes(path.read_bytes().replace(crc, b"\1\2\3\4"))
    assert paths(files2sip.verify(path, jobs=1), "M_4.11-1") == ["content/share/P/D/a.txt"]


@linux_only
def test_entries_past_4_gb_are_found_by_other_programs(tmp_path):
    """The large entry is a hole in a sparse file."""
    entries, directory = [("large", 5_000_000_000, b""), ("small", 4, b"Ende")], []
    with open(tmp_path / "sparse.zip", "wb") as file:
        for name, size, data in entries:
            facts = name, size, 1_000_000_000, zlib.crc32(data)
            directory.append(zip_format.directory_entry(*facts, file.tell()))
            file.write(zip_format.local_header(*facts) + data)
            file.seek(size - len(data), 1)
        start = file.tell()
        file.writelines(directory)
        file.write(zip_format.end_records(2, start, file.tell()))
    with zipfile.ZipFile(tmp_path / "sparse.zip") as archive:
        assert archive.getinfo("large").file_size == 5_000_000_000
        assert archive.read("small") == b"Ende"


def test_a_local_header_states_its_size_for_readers_that_stream():
    """Java's reader never sees the directory."""
    small, large = (zip_format.local_header("a", size, 10**9) for size in (4, 5 * 10**9))
    assert struct.unpack_from("<H12x2L2H", small, 4) == (20, 4, 4, 1, 9)
    assert struct.unpack_from("<H12x2L", large, 4) == (45, 0xFFFFFFFF, 0xFFFFFFFF)
    assert struct.unpack_from("<2H2Q", large, 31) == (1, 16, 5 * 10**9, 5 * 10**9)


def test_verify_counts_the_content(office):
    office.file("a.txt", "12345")
    [package] = files2sip.verify(office.build().path, jobs=1).packages
    assert (package.files, package.bytes) == (1, 5)


def test_unzip_can_enter_the_folders_and_runs_no_file(office):
    with zipfile.ZipFile(office.files("a.txt").build(package={"container": "zip"}).path) as archive:
        modes = {(entry.is_dir(), entry.external_attr >> 16) for entry in archive.infolist()}
    assert modes == {(True, 0o40755), (False, 0o100644)}
