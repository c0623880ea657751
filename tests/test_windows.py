"""What is different on Windows. `.ci/wine` runs these, and the other tests marked `windows`."""

import json
import os
import shutil
import stat
import subprocess
import sys
import time
from pathlib import Path

import pytest
from support import COMMAND, Sip, paths

import files2sip

pytestmark = pytest.mark.windows
windows_only = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows")


def given(variable):
    return pytest.mark.skipif(variable not in os.environ, reason=".ci/wine prepares it")


def literal(path):
    return Path(f"\\\\?\\{path}") if sys.platform == "win32" else path


@given("LINUX_BUILD")
def test_the_package_is_byte_for_byte_the_one_from_linux(tmp_path):
    folder = Path(os.environ["LINUX_BUILD"])
    [ours] = files2sip.build(folder / "mapping.yaml", output=tmp_path).packages
    assert ours.path.read_bytes() == (folder / "out" / ours.path.name).read_bytes()


@given("PORTABLE_FOLDER")
def test_the_portable_zip_runs_from_a_path_with_a_space_and_an_umlaut(office):
    folder = Path(os.environ["PORTABLE_FOLDER"])
    mapping = office.files("A/Grüße.md").mapping(convert=True)
    done = subprocess.run(
        f'cmd /c ""{folder / "files2sip.cmd"}" build "{mapping}" --json"',
        capture_output=True,
        stdin=subprocess.DEVNULL,
    )
    assert json.loads(done.stdout)["packages"][0]["files"] == 1
    licences = (folder / "LICENSES.txt").read_text("utf-8")
    assert all(word in licences for word in ("pikepdf", "Mozilla Public License", "lxml"))


def test_names_that_end_in_a_dot_or_a_space_are_built(office):
    for name in ("Muster u. Co.", "Meier AG "):
        folder = literal(office.share) / name / "Akte."
        folder.mkdir(parents=True)
        (folder / "Brief.").write_text(name)
    result = office.attempt(source=None, each="share/{firma}")
    assert [list(Sip(result, n).names.values()) for n in (0, 1)] == [
        [f"{name}/Akte./Brief."] for name in ("Meier AG ", "Muster u. Co.")
    ]


@given("EMPTY_DRIVE")
def test_the_output_on_the_root_of_a_drive_is_left_out(office):
    drive = os.environ["EMPTY_DRIVE"]
    shutil.copytree(office.files("A/a.txt").share / "A", f"{drive}/A")
    for source in (f"{drive}/", drive):
        sip = Sip(office.attempt(source=source, output=f"{drive}/Ausgabe"))
        assert list(sip.names.values()) == ["A/a.txt"]


def test_recycle_bins_and_snapshots_are_listed_unopened(office):
    bins = ["$RECYCLE.BIN", "System Volume Information", "A/DfsrPrivate", "#recycle", "A/@eaDir"]
    bins += [".snapshot", "~snapshot"]
    sip = office.files("A/a.txt", *(f"{name}/x.txt" for name in bins)).build()
    assert list(sip.names) == ["share/A/a.txt"]
    assert {name for name, row in sip.rows.items() if row["status"] != "packaged"} == set(bins)
    assert {sip.rows[name]["reason"] for name in bins} == {"system-folder"}


def test_a_package_with_a_read_only_file_is_replaced(office):
    office.files("a.txt")
    for _ in range(3):
        (office.build().path / "content/share/a.txt").chmod(stat.S_IREAD)
    assert not list(office.out.glob(".*"))


@windows_only
def test_a_file_that_is_open_in_excel_is_named(office):
    import _winapi

    sip = office.files("a.txt", "b.txt").build()
    sheet = office.root / "dossiers.xlsx"
    files2sip.plan(office.mapping(), sheet=sheet)
    commands = {
        sip.beside(".files.csv"): ["build", "--force"],
        office.share / "a.txt": ["build", "--force", "--output", "neu"],
        sheet: ["plan", "--sheet", sheet, "--force"],
    }
    for path, (command, *options) in commands.items():
        handle = _winapi.CreateFile(
            str(path), _winapi.GENERIC_WRITE, 0, 0, _winapi.OPEN_EXISTING, 0, 0
        )
        done = office.json(command, "mapping.yaml", *options)
        _winapi.CloseHandle(handle)
        [error] = [finding for finding in done["findings"] if finding["severity"] == "error"]
        assert error["path"].endswith(path.name)
        assert "open in another program" in error["message"]
    assert files2sip.verify(sip.path, jobs=1).ok


def test_arguments_arrive_as_typed_and_redirected_output_is_readable(office):
    mapping = office.files("Ä/→.txt").mapping()
    remark = "5%% in US$$ ~ %PATH% *.yaml"
    done = subprocess.run(
        [*COMMAND, "build", mapping, "--set", f"submission.bemerkung={remark}"],
        capture_output=True,
        stdin=subprocess.DEVNULL,
    )
    assert "→" in done.stderr.decode("utf-8")
    assert remark in (office.packages()[0] / "header/metadata.xml").read_text("utf-8")


@windows_only
def test_wildcards_and_a_path_that_ends_in_a_backslash(office):
    office.files("a.txt").mapping("eins.yaml")
    assert office.json("plan", "e*.yaml")["status"] == 0
    command = f'{subprocess.list2cmdline(COMMAND)} init "{office.share}\\"'
    subprocess.run(
        command, cwd=office.root, capture_output=True, stdin=subprocess.DEVNULL, check=True
    )
    assert "source: share" in (office.root / "mapping.yaml").read_text("utf-8").replace('"', "")


@windows_only
def test_a_time_limit_holds_although_taskkill_fails(tmp_path, monkeypatch):
    from files2sip._programs import running
    from files2sip._standard.findings import Unfit

    monkeypatch.setattr(running, "scratch_folder", lambda: str(tmp_path))
    monkeypatch.setattr(running.subprocess, "run", lambda *_, **__: None)
    sleeper = running.Program("Python", (sys.executable,), (), "", "", "")
    with pytest.raises(Unfit, match="timeout"):
        running.run(sleeper, ["-c", "import time; time.sleep(3600)"], str(tmp_path), 1)


@windows_only
def test_converters_get_a_short_folder_however_long_the_output_path(tmp_path, monkeypatch):
    from files2sip._preparing import route_tasks

    monkeypatch.setattr(route_tasks, "scratch_folder", lambda: str(tmp_path))
    (far := literal(tmp_path) / ("x" * 120) / ("y" * 120)).mkdir(parents=True)
    with route_tasks._bench(route_tasks.Setup(*[None] * 6, str(far), "")) as bench:
        subprocess.run([sys.executable, "-c", ""], cwd=bench, check=True, capture_output=True)
        assert len(bench) < 200


def test_a_second_build_is_refused_and_a_killed_one_is_resumed(office):
    mapping = office.files("a.txt", "b.txt").mapping()
    stall = office.faulty([{"event": "open", "path": ".files.csv", "do": "sleep", "seconds": 600}])
    quiet = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "build", mapping], env=os.environ | stall, **quiet) as first:
        while not office.logged() and first.poll() is None:
            time.sleep(0.1)
        second = office.attempt()
        first.kill()
    assert (len(paths(second, "busy", "error")), office.packages()) == (1, [])
    assert paths(office.build(), "resumed", "note") == [""]
