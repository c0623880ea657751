"""What is different on Windows. `.ci/wine` runs these, and the other tests marked `windows`."""

import ctypes
import json
import os
import shutil
import stat
import struct
import subprocess
import sys
import time
import zipfile
from pathlib import Path

import pytest
from support import COMMAND, Sip, paths
from workbench import Workbench

import files2sip

pytestmark = pytest.mark.windows
windows_only = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows")


SOUND = b".snd" + struct.pack(">5I", 28, 800, 1, 8000, 1) + bytes(804)
HANG = """
import os, time
with open(os.path.join(os.path.dirname(__file__), "started"), "w") as note:
    note.write(os.getcwd())
while os.path.exists(__file__):
    time.sleep(0.2)
"""


def given(variable):
    return pytest.mark.skipif(variable not in os.environ, reason=".ci/wine prepares it")


def literal(path):
    return Path(f"\\\\?\\{path}") if sys.platform == "win32" else path


class Stuck:
    """Stand-ins for ffprobe, which hangs until it is released, and for the browser."""

    def __init__(self, folder):
        self.folder = folder
        folder.mkdir()
        (folder / "hang.py").write_text(HANG)
        for name in ("ffprobe", "ffmpeg"):
            (folder / f"{name}.cmd").write_text(f'@"{sys.executable}" -S "%~dp0hang.py"\n')
        (folder / "browser.cmd").write_text('@echo %1 >"%~dp0browsed"\n')
        self.env = {"PATH": f"{folder};{os.environ['PATH']}", "BROWSER": f"{folder}/browser.cmd"}

    def note(self, name):
        end = time.monotonic() + 60
        while not ((path := self.folder / name).exists() and (text := path.read_text().strip())):
            assert time.monotonic() < end, name
            time.sleep(0.1)
        return text

    def started_in(self):
        return self.note("started")

    def release(self):
        """Wine's `taskkill` has no /T, so the child of a script outlives it."""
        (self.folder / "hang.py").unlink(missing_ok=True)


@pytest.fixture
def stuck(tmp_path):
    yield (programs := Stuck(tmp_path / "programs"))
    programs.release()


def close_console(pid):
    """As Windows does it: a new thread in the process calls its handlers."""
    import _winapi

    process = _winapi.OpenProcess(_winapi.PROCESS_ALL_ACCESS, False, pid)
    routine, close_event = ctypes.windll.kernelbase.CtrlRoutine, ctypes.c_void_p(2)
    start = ctypes.windll.kernel32.CreateRemoteThread
    assert start(ctypes.c_void_p(process), None, None, routine, close_event, 0, None)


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


@given("PORTABLE_FOLDER")
def test_the_workbench_of_the_portable_zip_from_the_double_click_to_closing_it(office, stuck):
    office.files("Bau/Weg/Grüße.txt").file("Bau/Weg/Ton.au", SOUND)
    with zipfile.ZipFile(office.file("Bau/Weg/Beilagen.zip"), "w") as archive:
        archive.writestr("Lohn.txt", "vertraulich")
    (temporary := office.root / "Temp").mkdir()
    env = stuck.env | dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(temporary))
    launcher = f'cmd /c ""{os.environ["PORTABLE_FOLDER"]}\\Workbench.cmd""'
    with Workbench(office.root, env=env, launcher=launcher) as bench:
        [own] = (path for path in temporary.iterdir() if path.is_dir())
        try:
            assert stuck.note("browsed") == bench.address
            assert bench.request("frame.js")[1]["Content-Type"].startswith("text/javascript")
            assert b"<title>files2sip" in bench.request("")[2]
            assert "C:\\" in bench.ask("browse", path="", endings=[])["places"]
            source = bench.do("open", path=f'"{office.share}"')["proposal"]["source"]
            bench.do("begin", source=source, folder=str(office.root / "Übergabe"), office="Amt")
            bench.do("configure", key="convert", value="true")
            bench.do("change", paths=["Bau/Weg"], values={"titel": "Uferweg"})
            bench.ask("build", replace=False)
            stuck.started_in()
            assert bench.do("stop")["jobs"]["build"]["status"] is None
            stuck.release()
            bench.do("change", paths=["Bau/Weg/Ton.au"], values={"as": "skip", "reason": "Alt"})
            assert bench.do("build", replace=False)["jobs"]["build"]["status"] == 0
            assert bench.do("reconcile", keep="Rest")["jobs"]["reconcile"]["complete"]
            assert b"vertraulich" in (p.read_bytes() for p in own.glob("*/*/*/*") if p.is_file())
        finally:
            close_console(int(own.name.split("-")[2]))
        bench.process.wait(60)
    [metadata] = office.root.glob("Übergabe/out/SIP_*/header/metadata.xml")
    assert "<titel>Uferweg</titel>" in metadata.read_text("utf-8")
    assert os.listdir(temporary) == []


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
@pytest.mark.parametrize("variable", ["EMPTY_DRIVE", "EMPTY_SHARE"])
def test_the_output_on_the_root_of_a_drive_or_a_unc_share_is_left_out(office, variable):
    root = os.environ[variable]
    shutil.copytree(office.files("A/a.txt").share / "A", f"{root}/A")
    for source in (f"{root}/", root):
        sip = Sip(office.attempt(source=source, output=f"{root}/Ausgabe"))
        assert list(sip.names.values()) == ["A/a.txt"]
    proof = files2sip.reconcile(f"{root}\\", sip.path, jobs=1)
    assert (proof.counts["identical"], "lies inside" in proof.verdict) == (1, True)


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
def test_a_converter_starts_however_long_the_output_path_and_keeps_its_time(office, stuck):
    office.file("A/Ton.au", SOUND)
    far = f"{'x' * 80}/{'y' * 80}"  # Wine cannot resolve more than 260 characters
    mapping = office.mapping(output=far, convert=True, policy={"timeout": 2})
    findings = office.json("build", mapping, "-j", 1, env=stuck.env)["findings"]
    [error] = [finding for finding in findings if finding["severity"] == "error"]
    assert "ffprobe did not finish within 2 seconds" in error["message"]
    assert len(stuck.started_in()) < 200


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
