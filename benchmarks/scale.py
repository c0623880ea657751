"""Time and peak memory at scale. Needs about 12 GB below SCRATCH, and Linux.

python benchmarks/scale.py SCRATCH [CASE]...

The cases are million, reconcile, container, collisions, large, latency and report.
"""

import json
import os
import subprocess
import sys
import tarfile
import tempfile
import time
import zipfile
from pathlib import Path

from harness import BIN, build, measure, package_in, write_share

LONG_STEM = "Prüfung des Gesuchs um eine Bewilligung"  # makes names of 50 characters


def build_and_verify(label: str, share: Path, scratch: Path, *options: str) -> None:
    built = build(share, scratch, *options)
    verified = measure(BIN / "files2sip", "verify", package_in(scratch))
    print(f"{label}: build {built}; verify {verified}")


def million(scratch: Path) -> None:
    share = write_share(scratch / "share", 1_000_000, stem=LONG_STEM)
    build_and_verify("1000000 files", share, scratch)


def reconcile(scratch: Path) -> None:
    share = write_share(scratch / "share", 10_000, "office")
    build_and_verify("10000 office files", share, scratch)
    print(f"reconcile {measure(BIN / 'files2sip', 'reconcile', share, package_in(scratch))}")


def container(scratch: Path) -> None:
    """A ZIP and a tar.gz of 2 GB each, with 1,000 small entries and one large one."""
    (share := scratch / "share").mkdir()
    text = os.urandom(500_000).hex().encode()
    with open(large := scratch / "gross.txt", "wb") as file:
        file.writelines([text] * 1000)
    (small := scratch / "klein.txt").write_bytes(text)
    names = {"gross.txt": large} | {f"{number}.txt": small for number in range(1000)}
    for packed in (share / "a.zip", share / "a.tar.gz"):
        if packed.suffix == ".zip":
            archive = zipfile.ZipFile(packed, "w")
            add = archive.write
        else:
            archive = tarfile.open(packed, "w:gz", compresslevel=0)  # noqa: SIM115
            add = archive.add
        with archive:
            for name, path in names.items():
                add(path, name)
        built = build(share, scratch, "--set", "convert=true")
        print(f"{packed.name} of {packed.stat().st_size / 1e9:.1f} GB: {built}")
        packed.unlink()


def collisions(scratch: Path) -> None:
    (folder := scratch / "share" / "Akte").mkdir(parents=True)
    for number in range(100_000):
        signs = "".join("?*<>|;:&^`"[int(digit)] for digit in f"{number:05}")
        (folder / f"a{signs}.txt").write_text(str(number))
    build_and_verify("100000 names that collide", folder.parent, scratch)


def large(scratch: Path) -> None:
    (share := scratch / "share").mkdir()
    (share / "a.bin").write_bytes(b"x")
    build_and_verify("one byte", share, scratch)
    os.truncate(share / "a.bin", 5 * 10**9)
    (share / "z.txt").write_text("An entry whose offset needs ZIP64.")
    build_and_verify("5 GB", share, scratch)
    build_and_verify("5 GB as a ZIP", share, scratch, "--set", "package.container=zip")
    subprocess.run(["unzip", "-tq", package_in(scratch)], check=True)


def latency(scratch: Path) -> None:
    """5 ms for each open and listing of the source, added by the tests' fault script."""
    share = write_share(scratch / "slow", 4000)
    print(f"4000 files without latency: {build(share, scratch).seconds:.1f} s")
    faults = [
        {"event": e, "path": str(share), "do": "sleep", "seconds": 0.005}
        for e in ("open", "os.scandir")
    ]
    env = os.environ | {
        "PYTHONPATH": str(Path(__file__).resolve().parent.parent / "tests" / "faults"),
        "FAULTS": json.dumps(faults),
    }
    for jobs in (1, 2, 8, 16, 32):
        built = build(share, scratch, "--jobs", jobs, env=env)
        print(f"with latency, --jobs {jobs}: {built.seconds:.1f} s")
    for number in range(4000):
        (share / "1 Gebiet" / f"Ordner {number}").mkdir()
    for jobs in (1, 16):
        planned = measure(
            BIN / "files2sip", "plan", scratch / "mapping.yaml", "--jobs", jobs, env=env
        )
        print(f"plan with 4000 more folders, --jobs {jobs}: {planned.seconds:.1f} s")


def report(scratch: Path) -> None:
    """From starting Chromium to its screenshot of the loaded page."""
    build(write_share(scratch / "share", 100_000), scratch)
    page = next((scratch / "out").glob("*.html"))
    flags = ["--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking"]
    flags += [
        "--disable-component-update",
        "--disable-sync",
        f"--user-data-dir={scratch / 'browser'}",
    ]
    flags += ["--no-sandbox"] * (os.geteuid() == 0)
    start = time.perf_counter()
    measure("chromium", *flags, f"--screenshot={scratch / 'page.png'}", page.as_uri())
    print(f"report of {page.stat().st_size / 1e6:.1f} MB: {time.perf_counter() - start:.1f} s")


if __name__ == "__main__":
    cases = {
        case.__name__: case
        for case in (million, reconcile, container, collisions, large, latency, report)
    }
    for name in sys.argv[2:] or cases:
        with tempfile.TemporaryDirectory(dir=sys.argv[1]) as folder:
            cases[name](Path(folder))
