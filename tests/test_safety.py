"""Failures of the source and of the machine, scripted into real builds."""

import os
import shutil
import subprocess
import time

import pytest
from support import COMMAND, Sip, found, linux_only, snapshot

import files2sip

pytestmark = linux_only
NAME = "SIP_20260301_AfU_share"


def fault(do, path, event="open", **more):
    return {"event": event, "path": path, "do": do, **more}


def errors(document):
    return sorted(f["path"] for f in document["findings"] if f["severity"] == "error")


@pytest.fixture
def filled(office):
    for number in range(40):
        office.file(
            f"{number % 2} Teil/Akte {number % 8}/Brief {number:02}.dat", f"{number} " * 2000
        )
    return office


def reference(office, mapping):
    assert office.run("build", mapping, "-o", "unbroken").returncode == 0
    return [
        snapshot(p) for p in sorted((office.root / "unbroken").glob("SIP_*")) if p.suffix != ".html"
    ]


def result(office):
    assert not list(office.out.glob(".*"))
    return [snapshot(p) for p in sorted(office.out.glob("SIP_*")) if p.suffix != ".html"]


def test_all_unreadable_entries_are_listed_in_one_run(office):
    office.files("A/gut.txt", "A/zu1.txt", "B/zu2.txt", "Zu/x.txt")
    faults = [
        fault("EACCES", "share/A/zu"),
        fault("EACCES", "share/B/zu"),
        fault("EACCES", "share/Zu", "os.scandir"),
    ]
    refused = office.json("build", office.mapping(), faults=faults)
    assert (refused["status"], errors(refused), office.packages()) == (
        1,
        ["A/zu1.txt", "B/zu2.txt", "Zu"],
        [],
    )
    assert (
        "Zugriff verweigert"
        in office.run("build", "mapping.yaml", "--lang", "de", faults=faults).stderr
    )


@pytest.mark.parametrize("container", ["folder", "zip"])
def test_unreadable_files_can_be_skipped(office, container):
    office.files("A/gut.txt", "A/zu1.txt", "B/zu2.txt")
    mapping = office.mapping(policy={"unreadable": "skip"}, package={"container": container})
    faults = [fault("EACCES", f"share/{name}") for name in ("A/zu1", "B/zu2")]
    done = office.json("build", mapping, faults=faults)
    assert [f["path"] for f in done["findings"] if f["rule"] == "unreadable"] == [
        "A/zu1.txt",
        "B/zu2.txt",
    ]
    sip = Sip(files2sip.verify(done["packages"][0]["path"]))
    sip.judge()
    assert sip.tree == ["P 1 A", " D A: gut.txt"]
    assert sip.rows["B/zu2.txt"]["reason"] == "unreadable"


def test_passing_read_errors_are_retried(office):
    office.files("A/a.txt")
    faults = [
        fault("EIO", "share/A/a.txt", times=2),
        fault("ESTALE", f"{office.share}/A", "os.scandir", times=1),
    ]
    assert office.json("build", office.mapping(), faults=faults)["packages"][0]["files"] == 1


@pytest.mark.parametrize("container", ["folder", "zip"])
def test_a_file_that_changes_is_read_again(filled, container):
    path = filled.share / "0 Teil/Akte 0/Brief 08.dat"
    mapping = filled.mapping(package={"container": container})
    assert (
        filled.run("build", mapping, faults=[fault("append", str(path), times=1)]).returncode == 0
    )
    assert path.read_text().endswith("more")
    assert result(filled) == reference(filled, mapping)


def test_a_file_that_keeps_changing_is_unreadable(office):
    path = office.files("A/ruhig.txt").file("A/log.txt")
    refused = office.json("build", office.mapping(), faults=[fault("append", str(path))])
    assert (errors(refused), "keeps changing" in refused["findings"][0]["message"]) == (
        ["A/log.txt"],
        True,
    )


KILLS = {
    "scan": fault("SIGKILL", "Akte 3", "os.scandir"),
    "first file": fault("SIGKILL", "Brief 00"),
    "midway": fault("SIGKILL", "Akte 3/Brief 19"),
    "last file": fault("SIGKILL", "Brief 39"),
    "file list": fault("SIGKILL", ".files.csv"),
    "first rename": fault("SIGKILL", ".files.csv", "os.rename"),
    "last rename": fault("SIGKILL", "staged-0 ", "os.rename"),
    "ctrl-c": fault("SIGINT", "Akte 3/Brief 19"),
    "terminated": fault("SIGTERM", "Akte 3/Brief 19"),
    "disk full": fault("ENOSPC", "staged-0.files.csv"),
}


@pytest.mark.parametrize("container", ["folder", "zip"])
@pytest.mark.parametrize("point", KILLS)
def test_a_killed_build_leaves_no_package_and_resumes_to_the_same_bytes(filled, container, point):
    mapping, source = filled.mapping(package={"container": container}), snapshot(filled.share)
    killed = filled.run("build", mapping, "--jobs", 1, faults=[KILLS[point]])
    assert killed.returncode == {"ctrl-c": 130, "disk full": 3, "terminated": -15}.get(point, -9)
    assert filled.packages() == []
    assert filled.run("build", mapping, faults=[fault("log", f"{filled.share}/")]).returncode == 0
    assert len(filled.logged()) == {"scan": 40, "first file": 40}.get(
        point, 20 if "Brief" in KILLS[point]["path"] else 0
    )
    assert result(filled) == reference(filled, mapping)
    assert snapshot(filled.share) == source


@pytest.mark.parametrize("container", ["folder", "zip"])
def test_resuming_trusts_neither_damaged_copies_nor_changed_sources(filled, container):
    mapping = filled.mapping(package={"container": container})
    filled.run("build", mapping, faults=[KILLS["file list"]])
    [staged] = filled.out.glob(".*/staged-0")
    with open(staged if container == "zip" else next(staged.rglob("Brief_00.dat")), "r+b") as copy:
        copy.seek(500)
        copy.write(b"kaputt")
    filled.file("1 Teil/Akte 7/Brief 31.dat", "13 " * 2000)  # the same size and time
    (filled.share / "1 Teil/Akte 7/Brief 39.dat").unlink()
    assert filled.run("build", mapping, faults=[fault("log", f"{filled.share}/")]).returncode == 0
    assert sorted(path[-6:-4] for path in filled.logged()) == ["00", "31"]
    assert result(filled) == reference(filled, mapping)


def test_a_later_day_keeps_the_first_name(filled):
    mapping = filled.mapping(package={"date": None})
    filled.run("build", mapping, faults=[KILLS["file list"]])
    [state] = filled.out.glob(".*/state.json")
    state.write_text('{"day": "2026-03-01"}')
    assert [package.path.name for package in files2sip.build(mapping).packages] == [NAME]


def test_a_split_is_published_whole_or_not_at_all(filled):
    mapping = filled.mapping(package={"split": True, "max_size": "120 kB"})
    filled.run("build", mapping, faults=[fault("SIGKILL", "staged-1 ", "os.rename")])
    assert filled.run("build", mapping).returncode == 0
    assert len(filled.packages()) > 2
    assert result(filled) == reference(filled, mapping)


def test_a_lost_mount_is_never_taken_for_files_to_skip(filled):
    mapping, away = filled.mapping(policy={"unreadable": "skip"}), filled.root / "away"
    lost = fault("rename", "Akte 3/Brief 19", old=str(filled.share), new=str(away), times=1)
    done = filled.run("build", mapping, "--jobs", 1, faults=[lost])
    assert (done.returncode, "no longer reachable" in done.stderr, filled.packages()) == (
        3,
        True,
        [],
    )
    away.rename(filled.share)
    assert found(files2sip.build(mapping), "resumed")


@pytest.mark.parametrize("container", ["folder", "zip"])
def test_a_write_that_fails_ends_the_run_with_3(filled, container):
    filled.file("1 Teil/Akte 7/gross.bin", bytes(2_000_000))
    mapping = filled.mapping(package={"container": container}, policy={"unreadable": "skip"})

    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1_000_000, 1_000_000))

    done = subprocess.run(
        [*COMMAND, "build", mapping], preexec_fn=limit, capture_output=True, text=True
    )
    assert (done.returncode, "Writing failed" in done.stderr, filled.packages()) == (3, True, [])
    assert filled.run("build", mapping).returncode == 0
    assert result(filled) == reference(filled, mapping)


def test_free_space_is_checked_first(office):
    os.truncate(office.file("A/riesig.bin"), shutil.disk_usage(office.root).free + 10**10)
    with pytest.raises(files2sip.MachineError, match="are free"):
        office.attempt()
    assert os.listdir(office.out) == []


def test_an_output_inside_the_source_is_never_scanned(office):
    first = snapshot(office.files("A/a.txt").build(output="share/out").path)
    again = office.build(output="share/out")
    assert snapshot(again.path) == first
    assert again.rows["out"]["reason"] == "output"


def test_a_package_is_never_merged_and_force_keeps_it_until_the_new_one_is_whole(office):
    sip = office.files("A/alt.txt").build()
    old, report = snapshot(sip.path), sip.beside(".report.html").read_bytes()
    (office.share / "A/alt.txt").rename(office.share / "A/neu.txt")
    assert office.run("build", "mapping.yaml").returncode == 1
    for failure, status in (
        (fault("EACCES", "share/A/neu"), 1),
        (fault("EIO", "staged-0 ", "os.rename", times=1), 3),
    ):
        assert office.run("build", "mapping.yaml", "--force", faults=[failure]).returncode == status
        assert (snapshot(sip.path), sip.beside(".report.html").read_bytes()) == (old, report)
    assert os.listdir(office.build().path / "content/share/A") == ["neu.txt"]
    assert len(os.listdir(office.out)) == 3


def test_force_never_replaces_a_package_that_holds_the_source(office):
    sip = office.files("A/a.txt").build()
    assert office.attempt(source=str(sip.path / "content/share")).status == 1
    assert files2sip.verify(sip.path).ok
    (sheet := sip.path / "s.csv").write_text("path;titel\nA;Akte\n")
    assert (office.attempt(sheet=str(sheet)).status, sheet.exists()) == (1, True)


def test_a_blocked_rename_is_retried_and_permissions_are_ordinary(office):
    office.files("A/a.txt")
    (office.share / "A/a.txt").chmod(0o400)
    assert (
        office.run(
            "build", office.mapping(), faults=[fault("EACCES", "staged-0 ", "os.rename", times=3)]
        ).returncode
        == 0
    )
    (office.root / "plain").mkdir()
    assert office.packages()[0].stat().st_mode == (office.root / "plain").stat().st_mode
    assert (
        office.packages()[0] / "content/share/A/a.txt"
    ).stat().st_mode == office.mapping().stat().st_mode


def test_two_builds_cannot_write_the_same_package(office):
    mapping = office.files("A/a.txt").mapping()
    slow = os.environ | office.faulty([fault("sleep", "share/A/a.txt", seconds=60)])
    with subprocess.Popen([*COMMAND, "build", mapping], env=slow) as first:
        while not office.logged() and first.poll() is None:
            time.sleep(0.05)
        second = files2sip.build(mapping, force=True)
        first.kill()
    assert [f.rule for f in second.findings] == ["busy"]
    assert files2sip.build(mapping).ok


def test_a_worker_that_dies_once_costs_nothing(filled):
    mapping = filled.mapping()
    assert filled.run("build", mapping, faults=[fault("die", "Brief 19", times=1)]).returncode == 0
    assert result(filled) == reference(filled, mapping)


def test_verify_reads_the_package_back(office):
    office.files("A/a.txt")
    (office.root / "falsch").write_text("anders")
    copy = office.out / ".files2sip-afu_share/staged-0/content/share/A/a.txt"
    spoil = fault("rename", ".files.csv", old=str(office.root / "falsch"), new=str(copy), times=1)
    refused = office.json("build", office.mapping(), "--verify", faults=[spoil])
    assert (errors(refused), office.packages()) == (["content/share/A/a.txt"], [])


def test_the_product_opens_no_socket(office):
    mapping = office.files("A/a.txt").mapping(profile="kost")
    watch = [fault("log", "", event) for event in ("socket.connect", "socket.getaddrinfo")]
    assert office.run("build", mapping, "--verify", faults=watch).returncode == 0
    assert office.logged(0) == office.logged(1) == []


def test_what_is_saved_to_the_share_during_the_build_is_named(office):
    office.files("P/a.txt", "../neu/b.txt", "../c.txt", "../d.tmp", "../Thumbs.db")
    places = {"neu": "", "c.txt": "P/", "d.tmp": "P/", "Thumbs.db": ""}
    faults = [
        fault("rename", "share/P/a.txt")
        | {"times": 1, "old": str(office.root / name), "new": str(office.share / place / name)}
        for name, place in places.items()
    ]
    mapping = office.mapping(rules=[{"match": "**/*.tmp", "as": "skip"}], output="share/out")
    findings = office.json("build", mapping, faults=faults)["findings"]
    assert [f["path"] for f in findings if "appeared" in f["message"]] == ["P/c.txt", "neu"]
