import hashlib
import os
import subprocess
import sys

import pytest
from support import SHARED, THREE_LINES, Sip, found, linux_only, needs, needs_shared, snapshot

import files2sip


def test_three_lines_build_a_package_and_the_summary_ends_with_counts_and_path(office):
    office.files("1 Führung/Akte/Brief.txt", "1 Führung/Akte/Thumbs.db")
    (office.root / "m.yaml").write_text(THREE_LINES, "utf-8")
    done = office.run("build", "m.yaml")
    [package] = office.packages()
    assert (done.returncode, done.stdout) == (0, "")
    assert package.name.endswith("_AfU_share")
    *counts, path = done.stderr.splitlines()[-5:]
    assert counts == [
        "   2  files in the source",
        "-  1  left out",
        "=  1  files in the package",
        "Folders: 2; folders and links left out: 0; names changed: 1.",
    ]
    assert path.endswith(os.path.join("out", package.name))
    assert sorted(os.listdir(office.out)) == [
        package.name + s for s in ("", ".files.csv", ".report.html")
    ]


@needs_shared
@linux_only
@pytest.mark.parametrize("version", ["1.0", "1.1", "1.2", "1.3"])
@pytest.mark.parametrize("share", ["real", "awkward"])
def test_reference_shares_have_no_fault_in_any_version(office, share, version):
    source = SHARED / "samples/share"
    if share == "awkward":
        source = office.root / "awkward"
        subprocess.run([sys.executable, SHARED / "tools/awkward_share.py", source], check=True)
    submission = {
        "ablieferndeStelle": "Amt für Umwelt",
        "schutzfrist": 30 if version == "1.0" else None,
    }
    mapping = {"source": source, "submission": submission, "package": {"version": version}}
    result = files2sip.build(mapping, output=office.out)
    Sip(result).judge("--source", source)
    assert files2sip.verify(result.packages[0].path).ok


@pytest.mark.parametrize("algorithm", ["MD5", "SHA-1", "SHA-256", "SHA-512"])
def test_checksums_times_and_properties(office, algorithm):
    data = b"%PDF-1.4\n" + os.urandom(700_000)
    source = office.file("A/B/x.pdf", data, "2003-06-15T10:20:30")
    sip = office.build(package={"checksum": algorithm})
    expected = hashlib.new(algorithm.replace("-", "").lower(), data).hexdigest()
    assert sip.texts("//datei[name='x.pdf']/pruefsumme") == [expected]
    assert set(sip.texts("//pruefalgorithmus")) == {algorithm}
    assert (sip.path / "content/share/A/B/x.pdf").stat().st_mtime_ns == source.stat().st_mtime_ns
    assert sip.properties("x.pdf") == {
        "size": str(len(data)),
        "modified": "2003-06-15T10:20:30Z",
        "mimeType": "application/pdf",
    }


def test_each_file_is_opened_once_and_the_source_is_untouched(office):
    office.files("A/a.txt", "A/b.html").file("A/big.pdf", b"%PDF-1.4\n" + bytes(3 << 20))
    before = snapshot(office.share)
    done = office.run(
        "build",
        office.mapping(),
        faults=[{"event": "open", "path": str(office.share), "do": "log"}],
    )
    assert done.returncode == 0
    assert sorted(os.path.basename(path) for path in office.logged()) == [
        "a.txt",
        "b.html",
        "big.pdf",
    ]
    assert snapshot(office.share) == before


@pytest.mark.parametrize("container", ["folder", "zip"])
def test_the_bytes_do_not_depend_on_jobs_language_or_time_zone(office, container):
    office.files(*(f"{n % 3} Teil/Akte {n % 7}/Übersicht {n}.txt" for n in range(60)))
    mapping = office.mapping(package={"container": container})
    office.run("build", mapping, "--jobs", 1, "-o", "one")
    office.run("build", mapping, "--jobs", 5, "-o", "two", "--lang", "fr", env={"TZ": "Asia/Tokyo"})
    name = "SIP_20260301_AfU_share" + ".zip" * (container == "zip")
    assert snapshot(office.root / "one" / name) == snapshot(office.root / "two" / name) != {}


def test_the_file_list_accounts_for_every_entry(office):
    office.files("A/x/ä.txt", "A/x/b.tmp", "Alt/tief/c.txt", "A/x/.DS_Store")
    (office.share / "A/leer").mkdir()
    sip = office.build(rules=[{"match": "**/*.tmp", "as": "skip"}, {"match": "Alt", "as": "skip"}])
    entries = {path.relative_to(office.share).as_posix() for path in office.share.rglob("*")}
    assert set(sip.rows) == entries
    assert {
        source: row["reason"] for source, row in sip.rows.items() if row["status"] == "left out"
    } == {
        "A/x/b.tmp": "rule",
        "A/x/.DS_Store": "system-file",
        "A/leer": "empty-folder",
        **dict.fromkeys(("Alt", "Alt/tief", "Alt/tief/c.txt"), "rule"),
    }
    assert sip.rows["A/x/ä.txt"]["package_path"] == "content/share/A/x/ae.txt"
    counts = sip.result.runs[0].counts
    assert (counts.found, counts.files, counts.folders, counts.left_out) == (len(entries), 1, 2, 6)


def test_json_on_success_and_on_refusal(office):
    office.file("A/a.txt", "12345")
    done = office.json("build", office.mapping())
    assert done["packages"] == [{"path": str(office.packages()[0]), "files": 1, "bytes": 5}]
    again = office.json("build", office.mapping())
    assert (again["status"], again["packages"]) == (1, [])
    assert {"rule", "severity", "path", "message"} <= set(again["findings"][0])


def test_strict_refuses_warnings_and_still_writes_the_report(office):
    office.file("A/leer.txt", "")
    result = files2sip.build(office.mapping(), strict=True)
    assert (result.status, office.packages()) == (1, [])
    assert os.listdir(office.out) == ["SIP_20260301_AfU_share.report.html"]
    office.file("A/leer.txt", "voll")
    assert files2sip.build(office.mapping(), strict=True).ok


def test_the_python_functions_print_nothing_and_need_no_main_guard(office):
    office.files("A/a.txt")
    script = office.root / "script.py"
    script.write_text(
        "import files2sip\n"
        "mapping = {'source': 'share', 'submission': {'ablieferndeStelle': 'Amt'}}\n"
        "assert files2sip.plan(mapping).ok\n"
        "assert files2sip.verify(files2sip.build(mapping).packages[0].path).ok\n"
    )
    done = subprocess.run([sys.executable, script], cwd=office.root, capture_output=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, b"", b"")


def test_a_package_does_not_depend_on_libmagic(office):
    office.files("A/a.txt").file("A/b.png", b"\x89PNG\r\n\x1a\n")
    office.file("A/c.Z", b"\x1f\x9d\x90" + bytes(range(200)))  # which only libmagic knows
    with_it = office.build(output="with").read("header/metadata.xml").decode()
    (office.root / "broken").mkdir()
    (office.root / "broken/magic.py").write_text("raise ImportError('failed to find libmagic')")
    office.run("build", office.mapping(), env={"PYTHONPATH": str(office.root / "broken")})
    metadata = (office.packages()[0] / "header/metadata.xml").read_bytes().decode()
    assert metadata == with_it
    assert ">image/png<" in metadata
    assert ">text/plain<" in metadata


def test_a_source_with_nothing_to_package_is_refused(office):
    result = office.files("Thumbs.db").attempt()
    assert [f.message for f in found(result, severity="error")] == ["There is no file to package."]


@pytest.mark.parametrize(("version", "severity"), [("1.0", "error"), ("1.1", "warning")])
def test_eight_gigabytes(office, version, severity):
    os.truncate(office.file("A/gross.bin"), 8_000_000_001)
    assert [f.severity for f in found(office.plan(package={"version": version}), "S_5.1-1")] == [
        severity
    ]


def test_a_folder_with_too_many_files_is_subdivided(office):
    office.files(*(f"A/B/{number:04}.txt" for number in range(5001)))
    sip = office.build()
    folder = sip.path / "content/share/A/B"
    assert {child.name: len(os.listdir(child)) for child in folder.iterdir()} == {
        "001": 5000,
        "002": 1,
    }
    assert sip.names["share/A/B/002/5000.txt"] == "share/A/B/5000.txt"
    assert len(sip.unit("B").findall("dateiRef")) == 5001


@linux_only
def test_nesting_is_limited(office):
    office.file("d/" * 200 + "a.txt")
    assert len(office.build().tree) == 200
    office.file("d/" * 201 + "a.txt")
    assert found(office.attempt(), "depth", "error")


@linux_only
@needs("script")
def test_a_terminal_shows_bytes_speed_and_time_left(office):
    for number in range(8):
        office.file(f"A/{number}.bin", bytes(9_000_000))
    slow = office.faulty([{"event": "open", "path": ".bin", "do": "sleep", "seconds": 0.1}])
    command = f"{sys.executable} -m files2sip build {office.mapping()} --jobs 1"
    environment = os.environ | slow | {"TERM": "xterm", "COLUMNS": "120"}
    shown = subprocess.run(
        ["script", "-qec", command, os.devnull], env=environment, capture_output=True, text=True
    ).stdout
    assert "Copying" in shown
    assert "/ 72.0 MB" in shown
    assert "B/s" in shown
