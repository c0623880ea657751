"""What the benchmarks share: running a command with its time and peak memory, and test shares."""

import os
import random
import shutil
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

BIN = Path(sys.executable).parent
SAMPLES = Path(__file__).resolve().parents[2] / "shared" / "samples"
_OFFICE = {
    **{".pdf": 25, ".doc": 14, ".docx": 12, ".jpg": 12, ".xls": 7, ".xlsx": 6, ".msg": 6},
    **{".txt": 4, ".eml": 2, ".ppt": 2, ".tif": 2, ".png": 2, ".rtf": 2},
    **{".htm": 1, ".csv": 1, ".zip": 1, ".xml": 1},
}
_WORDS = ["Amt", "Akte", "Gesuch", "prüft", "und", "der", "Bericht", "über", "Kosten", "folgt.\n"]


class Measured(NamedTuple):
    seconds: float
    megabytes: float
    """The peak resident size of the largest process."""

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def measure(*command: object, env: dict[str, str] | None = None) -> Measured:
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(list(map(str, command)), stdout=quiet, stderr=quiet, env=env)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return Measured(time.perf_counter() - start, usage.ru_maxrss * 1024 / 1e6)


def build(
    source: Path, scratch: Path, *options: object, env: dict[str, str] | None = None
) -> Measured:
    """A default build into `scratch`/out, which is emptied first."""
    shutil.rmtree(scratch / "out", ignore_errors=True)
    mapping = scratch / "mapping.yaml"
    mapping.write_text(
        f"source: {source}\nsubmission:\n  ablieferndeStelle: Amt für Umwelt\n", "utf-8"
    )
    return measure(BIN / "files2sip", "build", mapping, *options, env=env)


def package_in(scratch: Path) -> Path:
    return next(p for p in (scratch / "out").glob("SIP_*") if p.suffix in ("", ".zip"))


def _real_files() -> dict[str, list[bytes]]:
    found = sorted(path for top in ("share", "formats") for path in (SAMPLES / top).rglob("*.*"))
    return {kind: [p.read_bytes() for p in found if p.suffix.lower() == kind] for kind in _OFFICE}


def write_share(root: Path, count: int, kind: str = "small", stem: str = "Prüfung") -> Path:
    """40 files a dossier.

    `small` is prose of 0.5 to 4 kB, and `mixed` mostly PDFs with a median of 73 kB. `office` draws
    real files from ../shared/samples; they repeat, so a cache by content would flatter.
    """
    real = _real_files() if kind == "office" else {}
    rng = random.Random(0)
    prose = " ".join(rng.choices(_WORDS, k=100_000))
    noise = rng.randbytes(1 << 25) if kind == "mixed" else b""
    for number in range(count):
        folder = root / f"{number // 2000 + 1} Gebiet" / f"Geschäft {number // 40 + 1}"
        if number % 40 == 0:
            folder.mkdir(parents=True)
        if real:
            [suffix] = rng.choices(list(_OFFICE), list(_OFFICE.values()))
            (folder / f"{stem} {number}{suffix}").write_bytes(rng.choice(real[suffix]))
        elif kind == "mixed" and number % 10:
            data = _pdf(b"%d" % number + noise[: int(rng.lognormvariate(11.2, 1.7))])
            (folder / f"{stem} {number}.pdf").write_bytes(data)
        else:
            start = rng.randrange(len(prose) - 4000)
            text = prose[start : start + rng.randrange(500, 4000)]
            (folder / f"{stem} {number}.txt").write_text(text, "utf-8")
    return root


def _pdf(payload: bytes) -> bytes:
    bodies = (
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count 1/Kids[3 0 R]>>",
        b"<</Type/Page/MediaBox[0 0 595 842]/Parent 2 0 R>>",
        b"<</Length %d>>stream\n%b\nendstream" % (len(payload), payload),
    )
    data, offsets = b"%PDF-1.4\n", []
    for number, body in enumerate(bodies, 1):
        offsets.append(len(data))
        data += b"%d 0 obj %b endobj\n" % (number, body)
    table = b"xref\n1 4\n" + b"".join(b"%010d 00000 n \n" % offset for offset in offsets)
    return data + table + b"trailer <</Root 1 0 R/Size 5>>\nstartxref\n%d\n%%%%EOF\n" % len(data)
