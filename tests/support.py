"""What the tests share: an office with a share and a mapping, and ways to read a package."""

import csv
import hashlib
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from datetime import UTC, datetime
from pathlib import Path

import pytest
import yaml
from lxml import etree

import files2sip

PROJECT = Path(__file__).resolve().parent.parent
SHARED = PROJECT.parent / "shared"
COMMAND = [sys.executable, "-m", "files2sip"]
SUBMISSION = {
    "ablieferndeStelle": "Amt für Umwelt",
    "schutzfristenkategorie": "Art. 9",
    "schutzfrist": 30,
}
BAR = {"profile": "bar", "submission": {"ablieferungsnummer": "2026/1"}}
THREE_LINES = "source: share\nsubmission:\n  ablieferndeStelle: Amt für Umwelt\n"

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the folder ../shared is absent")
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's names and signals")


def needs(*programs):
    """Skips where a program is missing, except in CI, which installs them all."""
    missing = [name for name in programs if not shutil.which(name)]
    return pytest.mark.skipif(
        bool(missing) and not os.environ.get("CI"), reason=f"not installed: {missing}"
    )


class Office:
    def __init__(self, root):
        self.root, self.share, self.out = root, root / "share", root / "out"
        self.share.mkdir(parents=True, exist_ok=True)

    def file(self, name, data=None, day="2003-06-15T12:00"):
        path = self.share / name
        path.parent.mkdir(parents=True, exist_ok=True)
        data = f"Akte {name!a}\n" if data is None else data
        path.write_bytes(data.encode() if isinstance(data, str) else data)
        seconds = datetime.fromisoformat(day).replace(tzinfo=UTC).timestamp()
        os.utime(path, (seconds, seconds))
        return path

    def files(self, *names):
        for name in names:
            self.file(name)
        return self

    def save_as(self, path, form):
        """The file as LibreOffice saves it in another format, beside the share."""
        profile = f"-env:UserInstallation={(self.root / 'lo').as_uri()}"
        options = ["--headless", "--convert-to", form, "--outdir", self.root]
        subprocess.run(["soffice", profile, *options, path], check=True)
        return self.root / f"{path.stem}.{form}"

    def mapping(self, name="mapping.yaml", **keys):
        data = {"source": "share", **keys, "submission": SUBMISSION | keys.get("submission", {})}
        data["package"] = {"date": "2026-03-01"} | keys.get("package", {})
        (self.root / name).write_text(
            yaml.safe_dump(data, allow_unicode=True, sort_keys=False), "utf-8"
        )
        return self.root / name

    def attempt(self, **keys):
        return files2sip.build(self.mapping(**keys), force=True, jobs=1)

    def build(self, **keys):
        """A package that the independent judge, if it is there, finds no fault in."""
        result = self.attempt(**keys)
        assert result.ok, list(map(str, result.findings))
        sip = Sip(result)
        if keys.get("package", {}).get("names") != "standard":
            sip.judge()
        return sip

    def plan(self, *, deep=False, **keys):
        return files2sip.plan(self.mapping(**keys), deep=deep, jobs=1)

    def faulty(self, faults):
        log = self.root / "faults"
        for old in self.root.glob("faults.*"):
            old.unlink()
        faults = [
            f | {"path": re.sub("^share/", lambda _: f"{self.share}{os.sep}", f["path"])}
            for f in faults
        ]
        folder = str(Path(__file__).with_name("faults"))
        return {"PYTHONPATH": folder, "FAULTS": json.dumps(faults), "FAULTS_LOG": str(log)}

    def logged(self, number=0):
        log = self.root / f"faults.{number}"
        return log.read_text().splitlines() if log.exists() else []

    def run(self, *arguments, faults=(), env=None):
        environment = os.environ | (self.faulty(faults) if faults else {}) | (env or {})
        done = subprocess.run(
            [*COMMAND, *map(str, arguments)],
            cwd=self.root,
            env=environment,
            capture_output=True,
            text=True,
            timeout=300,
        )
        assert "Traceback" not in done.stderr, done.stderr
        return done

    def json(self, *arguments, **options):
        done = self.run(*arguments, "--json", **options)
        document = json.loads(done.stdout)
        assert document["status"] == done.returncode
        return document

    def packages(self):
        return sorted(p for p in self.out.glob("SIP_*") if p.suffix in ("", ".zip"))


class Sip:
    def __init__(self, result, number=0):
        self.result, self.path = result, result.packages[number].path
        self.xml = etree.fromstring(
            self.read("header/metadata.xml").replace(b" xmlns=", b" was=", 1)
        )

    def read(self, name):
        if self.path.is_dir():
            return (self.path / name).read_bytes()
        with zipfile.ZipFile(self.path) as archive:
            return archive.read(f"{self.path.stem}/{name}")

    def texts(self, xpath):
        return [getattr(found, "text", found) for found in self.xml.xpath(xpath)]

    @property
    def names(self):
        """Package path below content/, and source path, of each record."""
        found = {}
        for file in self.xml.xpath("//ordner[name='content']//datei"):
            chain = [*reversed(list(file.iterancestors("ordner"))), file][1:]
            originals = filter(None, (node.findtext("originalName") for node in chain))
            found["/".join(node.findtext("name") for node in chain)] = "/".join(originals)
        return found

    @property
    def tree(self):
        """The description as indented lines."""
        names = {file.get("id"): file.findtext("name") for file in self.xml.iter("datei")}
        marks = {"ordnungssystemposition": "P", "dossier": "D", "mappe": "M", "dokument": "K"}
        lines = []
        for unit in self.xml.iter(*marks):
            words = [marks[unit.tag], unit.findtext("nummer"), unit.findtext("titel")]
            files = " ".join(names[ref.text] for ref in unit.findall("dateiRef"))
            depth = len(list(unit.iterancestors(*marks)))
            lines.append(
                " " * depth + " ".join(filter(None, words)) + (f": {files}" if files else "")
            )
        return lines

    def unit(self, title):
        return self.xml.xpath("//*[titel=$title]", title=title)[-1]

    def period(self, title=None):
        unit = self.unit(title) if title else self.xml.find("ablieferung")
        return tuple(unit.findtext(f"entstehungszeitraum/{end}/datum") for end in ("von", "bis"))

    def properties(self, name):
        return {
            e.get("name"): e.text for e in self.xml.xpath("//datei[name=$n]/eigenschaft", n=name)
        }

    def beside(self, suffix):
        return self.path.with_name(self.path.stem + suffix)

    @property
    def rows(self):
        with self.beside(".files.csv").open(encoding="utf-8-sig", newline="") as file:
            return {row["source"]: row for row in csv.DictReader(file, delimiter=";")}

    def judge(self, *options):
        if SHARED.is_dir():
            command = [sys.executable, SHARED / "tools/check_sip.py", self.path, *options]
            assert subprocess.run(command, capture_output=True, text=True).stdout == "0 faults\n"
        else:
            assert not found(files2sip.verify(self.path, jobs=1), "M_4.7-1")


def found(result, rule=None, severity=None):
    """The findings of a result, a Sip or an exception, filtered."""
    findings = getattr(result, "result", result).findings
    return [f for f in findings if rule in (None, f.rule) and severity in (None, f.severity)]


def paths(result, rule=None, severity=None):
    return sorted(finding.path for finding in found(result, rule, severity))


def snapshot(path):
    """Every byte and time of a folder or file."""
    files = [path] if path.is_file() else sorted(p for p in path.rglob("*") if p.is_file())
    return {
        str(file.relative_to(path)): (
            hashlib.sha256(file.read_bytes()).hexdigest(),
            file.stat().st_mtime_ns if path.is_dir() and "header" not in file.parts else 0,
        )
        for file in files
    }


def pdf(path, pages=1, **options):
    import pikepdf

    document = pikepdf.new()
    for _ in range(pages):
        document.add_blank_page().Contents = document.make_stream(b"0 0 1 rg 50 50 200 100 re f")
    path.parent.mkdir(parents=True, exist_ok=True)
    document.save(path, **options)
    return path
