"""What `--force` replaces, and what it keeps."""

import io
import shutil
import zipfile

import pytest
from support import found

import files2sip

DAY = {"date": "2026-03-01"}


def rebuilt(office, **keys):
    package = DAY | keys.pop("package", {})
    result = files2sip.build(office.mapping(package=package, **keys), jobs=1, force=True)
    assert result.ok, result.findings
    return result


def rescued(office, number=1):
    files = (office.out / f"rescued-{number}").glob("*/content/**/*.*")
    return {path.name: path.read_bytes() for path in files}


def zipped(**entries):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, text in entries.items():
            archive.writestr(f"{name}.txt", text)
    return data.getvalue()


@pytest.mark.parametrize("container", ["folder", "zip"])
def test_what_only_the_replaced_package_held_is_kept(office, container):
    for name in ("weg", "kaputt", "gekippt", "verschoben", "privat", "gleich"):
        office.file(f"A/{name}.txt", name.encode())
    rebuilt(office, package={"container": container})
    (office.share / "A/weg.txt").unlink()
    (office.share / "A/verschoben.txt").rename(office.share / "A/neu.txt")
    office.file("A/kaputt.txt", b"?", day="2026-01-01T12:00")
    office.file("A/gekippt.txt", b"GEKIPPT")  # with its old size and time
    keys = {"package": {"container": container}, "rules": [{"match": "**/privat.*", "as": "skip"}]}
    [note] = found(rebuilt(office, **keys), "rescued")
    assert rescued(office) == {f"{n}.txt": n.encode() for n in ("weg", "kaputt", "gekippt")}
    assert note.path == str(office.out / "rescued-1") and "A/weg.txt" in note.message
    assert "A/weg.txt" in next(office.out.glob("*.report.html")).read_text("utf-8")
    assert not found(rebuilt(office, **keys), "rescued")
    (office.share / "A/gleich.txt").unlink()
    rebuilt(office, **keys)
    assert (len(rescued(office)), rescued(office, 2)) == (3, {"gleich.txt": b"gleich"})


@pytest.mark.parametrize("left", [None, b"", b"source;type;status;\xff"])
def test_it_is_kept_without_a_usable_file_list_too(office, left):
    office.files("A/a.txt").file("A/weg.txt", b"weg")
    rebuilt(office)
    (office.share / "A/weg.txt").unlink()
    [listed] = office.out.glob("*.files.csv")
    listed.unlink()
    if left is not None:
        listed.write_bytes(left)
    rebuilt(office)
    assert rescued(office) == {"weg.txt": b"weg"}


def test_another_checksum_rescues_nothing(office):
    rebuilt(office.files("A/a.txt"))
    assert not found(rebuilt(office, package={"checksum": "MD5"}), "rescued")


def test_entries_are_safe_while_the_source_has_their_container(office):
    keys = {"profile": "kost", "convert": True}
    office.files("A/a.txt")
    office.file("A/bleibt.zip", zipped(eins="eins"))
    office.file("B/weg.zip", zipped(zwei="zwei"))
    rebuilt(office, **keys)
    shutil.rmtree(office.share / "B")
    rebuilt(office, **keys, rules=[{"match": "A/*.zip", "as": "skip"}])
    assert rescued(office) == {"zwei.txt": b"zwei"}


def test_a_package_of_another_day_is_named(office):
    old = rebuilt(office.files("A/a.txt")).packages[0].path
    [note] = found(rebuilt(office, package={"date": "2026-04-01"}), "exists")
    assert (note.path, note.severity, old.exists()) == (str(old), "note", True)


def test_the_old_package_stays_if_its_only_copy_cannot_be_read(office):
    package = DAY | {"container": "zip"}
    old = rebuilt(office.files("A/a.txt", "A/weg.txt"), package=package).packages[0].path
    (office.share / "A/weg.txt").unlink()
    with zipfile.ZipFile(old) as archive, open(old, "r+b") as file:
        file.seek(next(e for e in archive.infolist() if "weg" in e.filename).header_offset)
        file.write(b"XX")
    before = old.read_bytes()
    refused = files2sip.build(office.mapping(package=package), jobs=1, force=True)
    assert "cannot be read" in found(refused, "exists", "error")[0].message
    assert old.read_bytes() == before
