"""An archivist's whole job on an office's share, from the filing plan to the proof.

The share is thinned out, unless FILES2SIP_WHOLE_SHARE=1 is set; all of it takes several minutes.
"""

import os
import subprocess
import sys
from types import SimpleNamespace

import pytest
from openpyxl import load_workbook
from support import SHARED, Office, Sip, needs, needs_shared, pdf
from test_filing_plan import OFFICE

pytestmark = [needs_shared, needs("soffice")]

PROFILES = {"kost": "", "bar": "submission.ablieferungsnummer: 2026/1\n"}
LOCKED = "2 Finanzen/2.1 Budget/2015/Lohnliste {}.pdf".format
OLD = "Alt/Ablage vor 2005/testIBMDisplayWrite40.doc"
RETITLED = "04 Ressourcen/04-01 Informatik/Umstellung Windows 7"


def thin_out(share):
    """Leaves the problem files, one file of each kind, and a text in each folder that has one."""
    seen = {".htm", ".mbox"}  # each would cost a start of LibreOffice
    for path in sorted(path for path in share.rglob("*") if path.is_file()):
        kind = path.parent if path.suffix == ".txt" else path.suffix
        is_sample = path.parent == (share / OLD).parent
        if (is_sample or kind in seen) and path != share / OLD and "liste" not in path.name:
            path.unlink()
        else:
            seen.add(kind)


def edit(sheet, cells_for):
    """Fills in the cells that `cells_for(path, problem)` returns."""
    book = load_workbook(sheet)
    header = [cell.value for cell in book.active[1]]
    for row in book.active.iter_rows(min_row=2):
        cells = dict(zip(header, row, strict=True))
        for name, value in cells_for(row[0].value, cells["(problem found)"].value).items():
            cells[name].value = value
    book.save(sheet)


def decision(path, problem):
    if path == LOCKED(1):
        return {"replace": "Ersatz/Lohnliste.pdf"}
    if problem and path.startswith("<position"):  # the filing plan gives only the years
        return {"schutzfristenkategorie": "Art. 11" if path.endswith("/1.1>") else "Art. 9"}
    return {"policy": "skip", "reason": "Mit dem Archiv vereinbart"} if problem else {}


def content(sip):
    return {name: sip.read(f"content/{name}") for name in sip.names}


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("job"))
    subprocess.run([sys.executable, SHARED / "tools/office_share.py", office.root], check=True)
    if not os.environ.get("FILES2SIP_WHOLE_SHARE"):
        thin_out(office.root / "Ablage")
    pdf(office.root / "Ersatz/Lohnliste.pdf", pages=2)
    return office


@pytest.fixture(scope="module", params=PROFILES)
def job(request, office):
    def run(*arguments):
        return office.json(*arguments, "--jobs", 1, "--lang", "en")

    def build(*options):
        result = run("build", mapping, *options)
        assert result["status"] == 0, [f for f in result["findings"] if f["severity"] == "error"]
        (path,) = (p for p in (office.root / name).glob("SIP_*") if p.suffix in ("", ".zip"))
        return Sip(SimpleNamespace(packages=[SimpleNamespace(path=path)], said=result["findings"]))

    name, job = request.param, SimpleNamespace()
    mapping, sheet = office.root / f"{name}.yaml", office.root / f"{name}.xlsx"
    more = f"profile: {name}\nconvert: true\noutput: {name}\nsheet: {sheet.name}\n"
    mapping.write_text(OFFICE + more + PROFILES[name], "utf-8")
    job.lines = len(mapping.read_text("utf-8").splitlines())
    job.planned = run("plan", mapping, "--deep", "--sheet", sheet)
    edit(sheet, decision)
    job.first = content(build())
    edit(sheet, lambda path, _: {"titel": "Migration 2013"} if path == RETITLED else {})
    job.sip = build("--force")
    job.kept = office.root / f"{name}-kept"
    job.proof = office.run("reconcile", "Ablage", name, "--keep", job.kept.name, "--lang", "en")
    return job


def test_the_share_goes_onto_the_filing_plan_in_few_lines(job):
    assert job.lines < 25
    top = job.sip.texts("//ordnungssystem/ordnungssystemposition/nummer")
    assert top == ["0", "1", "2", "3", "9"]
    personnel = job.sip.unit("Muster Hans 1961").getparent()
    assert (personnel.findtext("titel"), personnel.findtext("schutzfrist")) == ("Personal", "80")
    job.sip.judge()


def test_every_problem_file_is_decided_in_the_sheet(job):
    refused = {f["path"] for f in job.planned["findings"] if f["severity"] == "error"}
    assert job.planned["status"] == 1
    assert {OLD, *map(LOCKED, range(1, 5))} <= refused
    rows = job.sip.rows
    for path in refused.intersection(rows) - {LOCKED(1)}:
        assert rows[path]["status"] == "left out"
        assert "Mit dem Archiv vereinbart" in rows[path]["detail"]
    assert (rows[LOCKED(1)]["status"], rows[LOCKED(1)]["puid"]) == ("packaged", "fmt/477")


def test_a_corrected_title_changes_no_content_and_converts_nothing(job):
    assert job.sip.unit("Migration 2013").tag == "dossier"
    assert content(job.sip) == job.first
    said = [finding["message"] for finding in job.sip.result.said]
    (taken,) = (message for message in said if "earlier package" in message)
    converted = sum(message.startswith("Converted from") for message in said)
    assert taken.endswith(f": {converted}.")
    assert converted >= 5


def test_the_package_and_the_kept_folder_hold_everything(office, job):
    assert job.proof.returncode == 0
    assert "hold everything" in job.proof.stderr.splitlines()[-1]
    held = {*job.first.values(), *(p.read_bytes() for p in job.kept.rglob("*") if p.is_file())}
    files = (path for path in (office.root / "Ablage").rglob("*") if path.is_file())
    assert [path for path in files if path.read_bytes() not in held] == []
