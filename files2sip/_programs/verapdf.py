"""veraPDF, the archives' judge of PDF/A.

It is given no option. It then checks the level that each file declares and writes its XML report,
whose name for `--format` has changed between versions. It takes only files that end in `.pdf`.
"""

import os
import shutil
from contextlib import suppress
from typing import Any, NamedTuple

from files2sip._programs.running import Program, run, version_of
from files2sip._standard.findings import Unfit
from files2sip._system.files import temporary_folder
from files2sip._system.stored import DAMAGE, Address, open_stored
from files2sip._system.worker import scratch_folder

VERAPDF = Program(
    "veraPDF",
    ("verapdf",),
    (
        r"%USERPROFILE%\verapdf\verapdf.bat",
        r"%ProgramFiles%\verapdf\verapdf.bat",
        "$HOME/verapdf/verapdf",
    ),
    debian="",
    brew="verapdf",
    winget="",
    home_page="https://verapdf.org/software/",
    leaves_temporary_files=False,
)
BATCH = 100
_SECONDS, _BYTES_A_SECOND = 300, 200_000


class Verdict(NamedTuple):
    """`fault` is the first rule that the file breaks, in the validator's words."""

    validator: str
    fault: str = ""


def validate(_: None, files: list[Address]) -> list[Verdict | None]:
    """None for a file on which there is no verdict."""
    with temporary_folder(scratch_folder()) as folder:
        names = [f"{number}.pdf" for number in range(len(files))]
        copied = [n for n, file in zip(names, files, strict=True) if _copy(file, folder, n)]
        report = os.path.join(folder, "report.xml")
        seconds = _SECONDS + sum(file.size for file in files) / _BYTES_A_SECOND
        with suppress(Unfit):
            run(VERAPDF, copied or ["--version"], folder, seconds, output=report)
        faults = _read(report)
    return [Verdict(version_of(VERAPDF), faults[n]) if n in faults else None for n in names]


def _copy(file: Address, folder: str, name: str) -> bool:
    with suppress(*DAMAGE), open_stored(file) as old, open(os.path.join(folder, name), "wb") as new:
        shutil.copyfileobj(old, new)
        return True
    return False


def _read(report: str) -> dict[str, str]:
    """The jobs that were finished, even if the report is cut short."""
    from lxml import etree

    from files2sip._system.xml import SAFE

    faults = {}
    with suppress(OSError, etree.XMLSyntaxError), open(report, "rb") as file:
        for _, job in etree.iterparse(file, tag="job", **SAFE):
            name = job.findtext("item/name", "").replace("\\", "/").rpartition("/")[2]
            if (fault := _fault_in(job)) is not None:
                faults[name] = " ".join(fault.split())[:300]
            job.clear()
    return faults


def _fault_in(job: Any) -> str | None:
    """A file may also be judged as PDF/UA, which does not count here."""
    reports = [r for r in job.iter("validationReport") if "PDF/A" in r.get("profileName", "PDF/A")]
    for report in reports:
        if report.get("isCompliant") != "true":
            rule = next((r for r in report.iter("rule") if r.get("status") == "failed"), None)
            return "?" if rule is None else f"{rule.get('clause')}: {rule.findtext('description')}"
    if reports:
        return ""
    message = job.findtext(".//exceptionMessage") or ""
    return message if message and "OutOfMemory" not in message else None
