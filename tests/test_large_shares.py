"""Splitting, batches and the cluster."""

import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from make_samples import siard_entries, write_siard
from PIL import Image
from support import COMMAND, SUBMISSION, Office, Sip, found, linux_only, paths, snapshot

import files2sip


def size_of(path):
    return (
        path.stat().st_size
        if path.is_file()
        else sum(p.stat().st_size for p in path.rglob("*") if p.is_file())
    )


def test_a_split_cuts_between_dossiers(office):
    for name in ("1 A/x/1.bin", "1 A/x/2.bin", "1 A/y/3.bin", "2 B/z/4.bin", "2 B/z/5.bin"):
        office.file(name, name.encode() * 9000, f"200{name[-5]}-01-01")
    result = office.attempt(
        package={"split": True, "max_size": "300 kB"},
        submission={"ablieferungsteile": "Auch Papier."},
    )
    parts = [Sip(result, number) for number in range(3)]
    assert [p.path.name[-8:] for p in result.packages] == ["share_01", "share_02", "share_03"]
    assert [part.tree for part in parts] == [
        ["P 1 A", " D x: 1.bin 2.bin"],
        ["P 1 A", " D y: 3.bin"],
        ["P 2 B", " D z: 4.bin 5.bin"],
    ]
    assert parts[1].texts("//ablieferungsteile")[0].startswith("Teil 2 von 3")
    assert parts[1].texts("//ablieferungsteile")[0].endswith("Auch Papier.")
    assert parts[2].period() == ("2004-01-01", "2005-01-01")
    assert len(found(result, "S_5.1-3")) == 1


def test_a_large_dossier_is_cut_at_its_subdossiers_or_refused_by_name(office):
    for name in ("P/Gross/eigen.bin", "P/Gross/a/1.bin", "P/Gross/b/2.bin"):
        office.file(name, name.encode() * 8000)
    result = office.attempt(package={"split": True, "max_size": "200 kB"})
    assert [Sip(result, n).tree[1:] for n in range(3)] == [
        [" D Gross: eigen.bin"],
        [" D Gross", "  D a: 1.bin"],
        [" D Gross", "  D b: 2.bin"],
    ]
    assert "P/Gross/a" in paths(
        office.attempt(package={"split": True, "max_size": "100 kB"}), "S_5.1-1", "error"
    )
    assert found(office.attempt(package={"max_size": "200 kB"}), "S_5.1-1", "error")


def test_a_split_respects_the_number_of_files_and_reports_old_parts(office):
    office.files(*(f"P/{number}/{name}.txt" for number in range(6) for name in "abc"))
    for limit, expected in ((21, [6, 6, 6]), (24, [9, 9])):
        (office.root / "p.yaml").write_text(f"limits: {{files: {limit}}}")
        result = office.attempt(profile="p.yaml", package={"split": True})
        assert [package.files for package in result.packages] == expected
    assert paths(result, "exists", "warning") == [str(office.out / "SIP_20260301_AfU_share_03")]


@settings(max_examples=12)
@given(
    st.lists(
        st.tuples(st.sampled_from("PQ"), st.sampled_from("abcdef"), st.integers(0, 20_000)),
        min_size=1,
        max_size=25,
    ),
    st.integers(90_000, 150_000),
    st.sampled_from(["folder", "zip"]),
)
def test_every_part_is_valid_and_within_the_size_and_every_file_is_in_one(
    tmp_path_factory, files, limit, container
):
    office = Office(tmp_path_factory.mktemp("split"))
    names = [
        f"{position}/{dossier}/{n}/{'&ü' * 40}.bin"
        for n, (position, dossier, _) in enumerate(files)
    ]
    for name, (_, _, size) in zip(names, files, strict=True):
        office.file(name, bytes(size))
    result = office.attempt(
        package={"split": True, "max_size": limit, "container": container, "checksum": "SHA-512"}
    )
    parts = [Sip(result, number) for number in range(len(result.packages))]
    assert sorted(original for part in parts for original in part.names.values()) == sorted(
        f"share/{n}" for n in names
    )
    assert all(size_of(part.path) <= limit for part in parts)
    parts[-1].judge()


def each(office, glob, **keys):
    return {
        "each": str(office.share / glob),
        "output": office.out,
        "submission": SUBMISSION | {"ablieferndeStelle": "Amt {amt}"},
        **keys,
    }


def test_each_builds_a_package_for_every_match_with_its_captures(office):
    office.files(
        "Bau & Straße/Ablage/P/a.txt", "{x}/Ablage/P/b.txt", "Leer/anderes/c.txt", "Liesmich.txt"
    )
    rules = [{"match": "P", "set": {"titel": "Akten {amt}"}}]
    result = files2sip.build(
        each(office, "{amt}/Ablage", rules=rules, package={"date": "2026-03-01", "office": "{amt}"})
    )
    assert [package.path.name[13:] for package in result.packages] == [
        "BauStrasse_Bau_Strasse",
        "x_x",
    ]
    assert Sip(result, 1).texts("//ablieferndeStelle | //ordnungssystemposition/titel") == [
        "Amt {x}",
        "Akten {x}",
    ]


def test_each_finds_siard_files(office):
    for name in ("eins", "zwei"):
        write_siard(office.share / f"{name}.siard", siard_entries())
    for outcome in ("built", "unchanged"):
        runs = files2sip.build(each(office, "{amt}.siard")).runs
        assert [(run.outcome, run.packages[0].files) for run in runs] == [(outcome, 2)] * 2


@pytest.mark.parametrize("strict", [False, True])
def test_a_rerun_names_a_file_that_has_appeared_beside_the_sources(office, strict):
    office.files("Bau/2001/a.txt")
    closed = {"ablieferndeStelle": "{amt}", "schutzfrist": 30, "schutzfristenkategorie": "A"}
    mapping = office.mapping(source=None, each="share/{amt}/*", submission=closed)
    assert files2sip.build(mapping, jobs=1, strict=strict).ok
    office.files("Liste.txt", "Bau/.notiz")
    again = files2sip.build(mapping, jobs=1, strict=strict)
    [warning] = found(again, "mapping", "warning")
    assert "(2)" in warning.message and "Liste.txt" in warning.message
    assert again.runs[0].outcome == ("refused" if strict else "unchanged")


def test_two_sources_never_share_a_package_name(office):
    office.files("Jäger/a.txt", "Jaeger/b.txt")
    assert [run.status for run in files2sip.build(each(office, "{amt}"), force=True).runs] == [0, 2]


def test_one_failure_does_not_stop_a_batch_and_a_rerun_skips_what_is_unchanged(office):
    office.files("a/1.txt", "b/Thumbs.db", "c/3.txt", "d/4.txt")
    mappings = [office.mapping(f"{name}.yaml", source=f"share/{name}") for name in "abxcd"]

    def outcomes():
        done = office.run("build", *mappings, "--json")
        runs = json.loads(done.stdout)["runs"]
        assert [line.split()[0] for line in done.stderr.splitlines()[-5:]] == [
            run["outcome"] for run in runs
        ]
        assert done.returncode == max(run["status"] for run in runs) == 2
        return " ".join(run["outcome"] for run in runs)

    assert outcomes() == "built refused failed built built"
    office.files("b/2.txt", "c/neu.txt")
    next(office.out.glob("*_d/content/d/4.txt")).unlink()
    assert outcomes() == "unchanged built failed refused refused"


def test_a_skipped_package_keeps_its_warnings_and_is_read_back_on_request(office):
    office.files("a/1.txt").file("a/leer.txt", "")
    mapping = each(office, "{amt}")
    first, again = files2sip.build(mapping), files2sip.build(mapping, verify=True)
    assert (again.runs[0].outcome, again.runs[0].reports) == ("unchanged", first.runs[0].reports)
    assert "empty-file" in [finding.rule for finding in found(again, severity="warning")]
    record = next(office.out.glob("*/content/a/1.txt"))
    before = record.stat()
    record.write_bytes(b"x" * before.st_size)
    os.utime(record, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert found(files2sip.build(mapping, verify=True), "M_4.11-1", "error")
    office.file("a/neu.txt")
    assert "has changed" in found(files2sip.build(mapping), "exists")[0].message


@pytest.fixture
def cluster(office):
    """A scheduler and a way to start workers, as users start them, all on this machine."""
    pytest.importorskip("distributed")
    dask, details = Path(sys.executable).with_name("dask"), office.root / "scheduler.json"
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    with ExitStack() as stack:

        def start(*arguments, env=None):
            command = [dask, *map(str, arguments), *local]
            process = subprocess.Popen(
                command, cwd=office.root, env=os.environ | (env or {}), stderr=subprocess.DEVNULL
            )
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        scheduler = start("scheduler", "--port", 0, "--scheduler-file", details)
        while not (details.exists() and details.read_text().endswith("}")):
            assert scheduler.poll() is None
            time.sleep(0.1)
        address = json.loads(details.read_text())["address"]
        yield (
            address,
            lambda env=None: start("worker", address, "--nthreads", 1, "--no-nanny", env=env),
            scheduler,
        )


@linux_only
@pytest.mark.parametrize("container", ["folder", "zip"])
def test_a_cluster_gives_the_same_bytes_even_if_a_worker_is_killed(office, cluster, container):
    address, start_worker, _ = cluster
    office.files(*(f"P/{number % 5}/{number}.txt" for number in range(40)))
    Image.new("P", (8, 8)).save(office.share / "P/bild.gif")
    shutil.make_archive(office.share / "P/paket", "zip", office.share / "P", "3")
    mapping = office.mapping(package={"container": container}, convert=container == "zip")
    local = files2sip.build(mapping, output=office.root / "local").packages[0].path
    doomed = start_worker(
        office.faulty([{"event": "open", "path": "share/P/2/12.txt", "do": "sleep", "seconds": 99}])
    )
    with subprocess.Popen([*COMMAND, "build", mapping, "--scheduler", address]) as build:
        while not office.logged():
            assert build.poll() is None
            time.sleep(0.1)
        doomed.kill()
        start_worker()
        assert build.wait(120) == 0
    assert snapshot(office.packages()[0]) == snapshot(local)


@linux_only
def test_a_scheduler_that_dies_ends_the_build_with_3(office, cluster):
    address, start_worker, scheduler = cluster
    mapping = office.files(*(f"{number}.txt" for number in range(9))).mapping()
    start_worker(office.faulty([{"event": "open", "path": "share/", "do": "sleep", "seconds": 99}]))
    command = [*COMMAND, "build", mapping, "--scheduler", address]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as build:
        while not office.logged():
            assert build.poll() is None
            time.sleep(0.1)
        scheduler.kill()
        said = build.communicate(timeout=120)[1]
    assert (build.returncode, said.splitlines()[0]) == (
        3,
        f"error [cluster] {address}: The cluster cannot be reached: "
        "the scheduler has stopped answering.",
    ), said
    assert "Traceback" not in said


def test_an_address_that_is_none_exits_with_3(office):
    pytest.importorskip("distributed")
    assert (
        office.run(
            "build", office.files("a.txt").mapping(), "--scheduler", "foo://127.0.0.1:1"
        ).returncode
        == 3
    )
