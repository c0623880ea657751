"""One package, broken in just one way for each rule."""

import os
import re
import shutil
import subprocess
import zipfile

import pytest
from make_samples import siard_entries, write_siard
from support import SHARED, Office, found, linux_only, needs, needs_shared, paths, pdf

import files2sip
from files2sip._flows.export import export
from files2sip._standard.requirements import INGEST_RULES, REQUIREMENTS

RECORD = "content/share/P/D/a.txt"


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    office, packages = Office(tmp_path_factory.mktemp("sound")).files("P/D/a.txt", "P/E/b.txt"), {}
    system = {"systemName": "G", "systemBeschreibung": "Laufwerk"}
    for version in ("1.0", "1.2"):
        packages[version] = office.build(
            output=version, package={"version": version}, provenance=system
        ).path
    packages["zip"] = office.build(output="zip", package={"container": "zip"}).path
    write_siard(office.root / "db.siard", siard_entries())
    packages["database"] = office.build(output="db", source="db.siard").path
    return packages


class Copy:
    def __init__(self, original, folder):
        self.path = shutil.copytree(original, folder / original.name)

    def edit(self, pattern, new, count=1, name="header/metadata.xml"):
        text, changes = re.subn(
            pattern, new, (self.path / name).read_text("utf-8"), count=count, flags=re.DOTALL
        )
        assert changes
        (self.path / name).write_text(text, "utf-8")
        return self

    def write(self, name, data="x"):
        (self.path / name).parent.mkdir(parents=True, exist_ok=True)
        (self.path / name).write_text(data)
        return self

    def remove(self, name):
        (shutil.rmtree if (self.path / name).is_dir() else os.remove)(self.path / name)
        return self

    def rename(self, name, new):
        (self.path / name).rename((self.path / name).with_name(new))
        return self.edit(f"<name>{os.path.basename(name)}<", f"<name>{new}<")

    def call(self, name):
        self.path = self.path.rename(self.path.with_name(name))
        return self

    def gever(self):
        self.edit("FilesSIP", "GeverSIP").edit(">FILES<", ">GEVER<").edit(
            "</provenienz>", "<registratur>R</registratur></provenienz>"
        )
        document = (
            r'<aktenzeichen>1</aktenzeichen><dokument id="k\2"><titel>K</titel>'
            r"<erscheinungsform>digital</erscheinungsform>\1</dokument>"
        )
        return self.edit(r"(<dateiRef>datei(\d)</dateiRef>)", document, 0)

    def zipped(self, top=None, method=zipfile.ZIP_DEFLATED, more=()):
        target = self.path.with_suffix(".zip")
        with zipfile.ZipFile(target, "w", method) as archive:
            for path in sorted(self.path.rglob("*")):
                archive.write(
                    path,
                    os.path.join(
                        self.path.name if top is None else top, path.relative_to(self.path)
                    ),
                )
            for name in more:
                archive.writestr(name, "x")
        self.path = target
        return self


NOTE = (
    '<archivischeNotiz id="n"><notizDatum>2020-01-01</notizDatum>'
    "<notizBeschreibung>x</notizBeschreibung></archivischeNotiz>"
)
DAY = "<datum>2003-06-15</datum>"
CASES = [
    ("M_4.1-1", "error", lambda c: c.remove("header/metadata.xml")),
    ("M_4.1-1", "error", lambda c: c.edit("</paket>", "")),
    ("M_4.1-1", "error", lambda c: c.write("header/metadata.xml", "<html/>")),
    ("M_4.2-2", "error", lambda c: c.edit(">FILES<", ">GEVER<")),
    ("M_4.3-1", "warning", lambda c: c.gever().edit("</paket>", NOTE + "</paket>")),
    ("M_4.4-1", "warning", lambda c: c.edit("</paket>", NOTE + "</paket>")),
    ("M_4.4-1", "error", lambda c: c.edit("<ordnungssystem>.*</ordnungssystem>", "")),
    ("M_4.5-1", "error", lambda c: c.edit("<titel>D<", "<titel> <")),
    ("M_4.5-1", "warning 1.0", lambda c: c.edit("<systemName>G</systemName>", "")),
    ("M_4.6-1", "error", lambda c: c.edit("<schutzfrist>30", "<schutzfrist>lang")),
    ("M_4.6-1", "error", lambda c: c.edit('id="dossier2"', 'id="dossier1"')),
    ("M_4.6-1", "error", lambda c: c.edit('"5.0"', '"6.0"')),
    ("M_4.6-1", "error", lambda c: c.edit('"200"', '"2"', name="header/xsd/base.xsd")),
    ("M_4.6-2", "warning", lambda c: c.edit(" xsd/arelda", " C:/arelda")),
    ("M_4.7-1", "error", lambda c: c.write("content/share/neu.txt")),
    ("M_4.7-1", "error", lambda c: c.remove(RECORD)),
    (
        "M_4.7-1",
        "error",
        lambda c: c.edit('(<datei id="datei1")(.*?</datei>)', r'\1\2<datei id="z"\2'),
    ),
    (
        "M_4.8-4",
        "error database",
        lambda c: c.edit("<dateiRef>datei2", "<dateiRef>datei1</dateiRef><dateiRef>datei2"),
    ),
    ("M_4.9-1", "error 1.0", lambda c: c.edit("<schutzfrist>30</schutzfrist>", "")),
    ("M_4.9-1", "warning", lambda c: c.edit("<schutzfrist>30</schutzfrist>", "")),
    (
        "M_4.9-2",
        "warning",
        lambda c: c.edit("(<schutzfrist>30</schutzfrist>)(.*?)<dateiRef>", r"\2\1<dateiRef>"),
    ),
    ("M_4.10-1", "error", lambda c: c.edit(f"<von>{DAY}", "<von><datum>2004</datum>")),
    (
        "M_4.10-1",
        "error",
        lambda c: c.edit(
            "<entstehungszeitraumAnmerkung>.*?</entstehungszeitraumAnmerkung>", ""
        ).edit("(<dossier.*?<von>)", r"\1<ca>true</ca>"),
    ),
    ("M_4.10-1", "warning", lambda c: c.edit(f"(<dossier.*?<von>){DAY}", r"\1<datum>2002</datum>")),
    ("M_4.10-1", "warning", lambda c: c.edit(f"<bis>{DAY}", "<bis><datum>2999</datum>")),
    ("M_4.11-1", "error", lambda c: c.write(RECORD)),
    (
        "M_4.12-1",
        "error",
        lambda c: c.edit("</dateiRef>", "</dateiRef><dateiRef>dossier1</dateiRef>"),
    ),
    ("M_4.12-1", "error", lambda c: c.edit("<dateiRef>datei1</dateiRef>", "")),
    ("S_5.3-2", "error", lambda c: c.rename(RECORD, "ä.txt")),
    ("S_5.3-4", "warning", lambda c: c.rename("content/share/P/E", "d")),
    ("S_5.4-1", "error", lambda c: c.zipped(more=["Liesmich.txt"])),
    ("S_5.4-2", "error", lambda c: c.call("Paket")),
    ("S_5.4-2", "warning", lambda c: c.call("SIP_Amt")),
    ("S_5.4-3", "error", lambda c: c.write("Liesmich.txt")),
    ("S_5.4-4", "error", lambda c: c.write("header/Liesmich.txt")),
    ("S_5.4-5", "error", lambda c: c.remove("header/xsd/dossier.xsd")),
    ("S_5.4-6", "error", lambda c: os.symlink("/", c.path / "content/hinaus")),
    ("S_5.5-1", "error 1.0", lambda c: c.rename(RECORD, "a" * 135 + ".txt")),
    ("S_5.5-1", "warning", lambda c: c.rename(RECORD, "a" * 135 + ".txt")),
    ("S_5.6-1", "warning", lambda c: c.edit("(<dateiRef>)datei2", r"\1datei1").gever()),
    ("S_5.6-2", "warning", Copy.gever),
    ("S_5.6-3", "warning", Copy.gever),
    ("S_5.6-4", "warning", Copy.gever),
    ("S_5.8-1", "error database", lambda c: c.rename("content/1_DOK", "Doku")),
    ("S_5.8-2", "error database", lambda c: c.rename("content/2_DATEN", "Daten")),
    ("S_5.8-3", "error database", lambda c: c.edit("<dateiRef>datei2</dateiRef>", "")),
    ("T_6.1-1", "error", lambda c: c.zipped(more=["../hinaus.txt"])),
    ("T_6.1-1", "error", lambda c: c.zipped(method=zipfile.ZIP_LZMA)),
    ("T_6.1-1", "error", lambda c: os.truncate(c.zipped().path, 5000)),
    ("zip-layout", "warning", lambda c: c.zipped(top="")),
    (
        "closure-pair",
        "error strict",
        lambda c: c.edit("<schutzfristenkategorie>.*?</schutzfristenkategorie>", ""),
    ),
    ("content-layout", "error strict", lambda c: (c.path / "content/leer").mkdir()),
    ("positions", "error strict", lambda c: c.edit("<nummer>1</nummer>", "")),
    ("schema-files", "error strict", lambda c: c.write("header/xsd/mehr.xsd")),
    ("xml-style", "error strict", lambda c: c.edit("^", "\ufeff")),
]
# Checked in the tests below, or in those of builds.
ELSEWHERE = {"A_2.6-1", "P_3.2-1", "P_3.2-2", "S_5.1-1", "S_5.1-3", "S_5.2-1", "S_5.2-2", "S_5.3-3"}


def test_every_checked_requirement_has_a_case():
    checked = {rule for rule, requirement in REQUIREMENTS.items() if requirement.checked}
    assert {rule for rule, _, _ in CASES} | ELSEWHERE == checked | set(INGEST_RULES) - {
        "package-name"
    }


@linux_only
@pytest.mark.parametrize(
    ("rule", "expected", "damage"), CASES, ids=[f"{r} {e}" for r, e, _ in CASES]
)
def test_a_package_broken_in_one_way(sound, tmp_path, rule, expected, damage):
    severity, _, kind = expected.partition(" ")
    copy, profile = Copy(sound.get(kind, sound["1.2"]), tmp_path), "standard"
    if kind == "strict":
        (profile := tmp_path / "strict.yaml").write_text(f"severity: {{{rule}: error}}")
    damage(copy)
    result = files2sip.verify(copy.path, profile=profile, jobs=1)
    assert found(result, rule, severity), list(map(str, result.findings))
    assert all(finding.message for finding in result.findings)
    assert result.ok == (severity == "warning" and rule != "S_5.6-1")
    if kind == "strict":
        assert not found(files2sip.verify(copy.path, jobs=1), rule)


@pytest.mark.parametrize("method", [None, zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED])
@pytest.mark.parametrize("kind", ["1.0", "1.2", "database"])
def test_a_sound_package_has_no_finding(sound, tmp_path, kind, method):
    copy = Copy(sound[kind], tmp_path)
    assert (
        files2sip.verify(
            (copy if method is None else copy.zipped(method=method)).path, jobs=1
        ).findings
        == []
    )


def test_limits_of_a_profile_and_of_the_standard(sound, tmp_path):
    copy = Copy(sound["1.2"], tmp_path)
    (tmp_path / "p.yaml").write_text("limits: {size: 10 kB, files: 10, files_per_folder: 13}")
    result = files2sip.verify(copy.path, profile=tmp_path / "p.yaml", jobs=1)
    assert {f.rule for f in found(result, severity="error")} == {"S_5.1-1", "S_5.2-1", "S_5.2-2"}
    for number in range(5001):
        copy.write(f"content/viele/{number}", str(number))
    assert paths(files2sip.verify(copy.path, jobs=1), "S_5.2-2", "warning") == ["content/viele"]


def test_thousands_of_findings_are_grouped_on_screen_and_whole_in_json(sound, office):
    copy = Copy(sound["1.2"], office.root)
    for number in range(2000):
        copy.write(f"content/share/P/D/{number}.txt", str(number))
    screen = office.run("verify", copy.path).stderr
    assert len(screen.splitlines()) < 20
    assert "[M_4.7-1] 2000 ×" in screen
    assert screen.count("Move it out of the package.") == 1
    document = office.json("verify", copy.path)
    assert (document["status"], sum(f["rule"] == "M_4.7-1" for f in document["findings"])) == (
        1,
        2000,
    )


@pytest.mark.parametrize("zipped", [False, True])
def test_content_is_judged_in_a_folder_and_in_a_zip(office, zipped):
    import pikepdf

    path = pdf(office.share / "P/zu.pdf", encryption=pikepdf.Encryption(owner="x"))
    path.write_bytes(path.read_bytes() + b"\n%" + os.urandom(300_000).hex().encode())
    pdf(office.share / "P/offen.txt")
    office.file("P/eins.txt", "gleich")
    office.file("P/zwei.txt", "gleich")
    copy = Copy(office.build(policy={"encrypted": "keep"}).path, office.root)
    result = files2sip.verify((copy.zipped() if zipped else copy).path, profile="kost", jobs=1)
    names = {f.rule: os.path.basename(f.path) for f in result.findings}
    assert names == {
        "A_2.6-1": "zu.pdf",
        "P_3.2-1": "offen.txt",
        "P_3.2-2": "offen.txt",
        "duplicate": "eins.txt",
    }


BOMB = (
    '<!DOCTYPE paket [<!ENTITY a0 "ha">'
    + "".join(f'<!ENTITY a{n + 1} "{f"&a{n};" * 10}">' for n in range(9))
    + "]>"
)
HOSTILE = {
    "entity": lambda c, secret: c.edit(
        "<paket", f'<!DOCTYPE paket [<!ENTITY e SYSTEM "{secret}">]><paket'
    ).edit(">D<", ">&e;<"),
    "laughs": lambda c, secret: c.edit("<paket", BOMB + "<paket").edit(">D<", ">&a9;<"),
    "nesting": lambda c, secret: c.edit(
        "<ordner>", "<ordner><name>x</name>" * 5000 + "</ordner>" * 5000 + "<ordner>"
    ),
    "filler": lambda c, secret: c.edit("<paketTyp>", "<a/>" * 5_000_000 + "<paketTyp>"),
    "oversize": lambda c, secret: os.truncate(c.path / "header/metadata.xml", 10**10),
    "path": lambda c, secret: c.edit("<name>a.txt", f"<name>../../../../../{secret.name}"),
    "include": lambda c, secret: c.edit('"base.xsd"', f'"{secret}"', name="header/xsd/arelda.xsd"),
    "base": lambda c, secret: c.edit(
        ' version="5.0"', f' xml:base="{secret}/" version="5.0"', name="header/xsd/arelda.xsd"
    ),
    "link": lambda c, secret: os.symlink(
        secret, c.remove("header/metadata.xml").path / "header/metadata.xml"
    ),
    "pipe": lambda c, secret: os.mkfifo(c.remove(RECORD).path / RECORD),
}


@linux_only
@pytest.mark.parametrize("kind", HOSTILE)
def test_nothing_leads_outside_the_package(sound, office, kind):
    os.mkfifo(secret := office.root / "geheim")  # whoever opens it waits for ever
    copy = Copy(sound["1.2"], office.root)
    HOSTILE[kind](copy, secret)
    assert office.run("verify", copy.path, "--jobs", 1).returncode == 1
    try:
        assert export(copy.path, "ead", "", None, force=False)
    except files2sip.Error as refusal:
        assert refusal.status == 1


def test_a_zip_bomb_is_refused_unread(tmp_path):
    with zipfile.ZipFile(tmp_path / "SIP_x.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("SIP_x/content/a", "x")
        archive.filelist[0].file_size = 10**12
    assert (
        "implausible size" in files2sip.verify(tmp_path / "SIP_x.zip", jobs=1).findings[0].message
    )


def test_random_damage_to_a_zip_is_a_finding(sound, tmp_path):
    path = Copy(sound["1.2"], tmp_path).zipped().path
    whole = path.read_bytes()
    for at in range(100, len(whole), len(whole) // 14):
        path.write_bytes(whole[:at] + b"\xff" * 150 + whole[at + 150 :])
        assert not files2sip.verify(path, jobs=1).ok, at


@needs_shared
def test_the_real_samples():
    def verdict(pattern):
        return files2sip.verify(next(SHARED.glob(f"samples/sips/{pattern}")), jobs=1)

    assert verdict("*3Subdossier*").ok
    stale = found(verdict("*Analoges*"), severity="error")
    assert [(f.rule, f.path[:11]) for f in stale] == [("M_4.11-1", "header/xsd/")] * 14
    zipped = verdict("*F10.zip")
    assert zipped.ok
    assert "archivischerVorgang" in found(zipped, "M_4.4-1", "warning")[0].message


def test_the_output_folder_is_told_to_be_no_package(sound):
    [finding] = files2sip.verify(sound["1.2"].parent, jobs=1).findings
    assert finding.rule == "S_5.4-3"
    assert f"Did you mean '{sound['1.2']}'" in finding.message


@pytest.mark.parametrize("offset", [6, 8, 14, 18, 22, 30])
def test_an_entry_header_that_contradicts_the_zip_directory(sound, tmp_path, offset):
    path, data = tmp_path / sound["zip"].name, bytearray(sound["zip"].read_bytes())
    data[offset] ^= 8
    path.write_bytes(data)
    assert found(files2sip.verify(path, jobs=1), "T_6.1-1", "error")


@needs("jar")
def test_a_zip_with_data_descriptors(office):
    sip = office.files("a.txt").build()
    path = sip.beside(".zip")
    subprocess.run(["jar", "cfM", path, sip.path.name], cwd=office.out, check=True)
    assert files2sip.verify(path, jobs=1).ok
    data = bytearray(path.read_bytes())
    data[data.rindex(b"PK\x07\x08") + 4] ^= 8
    path.write_bytes(data)
    assert found(files2sip.verify(path, jobs=1), "T_6.1-1", "error")


def test_a_field_of_our_own_that_the_profile_forbids_is_not_written(office):
    (office.root / "p.yaml").write_text("forbidden: [entstehungszeitraumAnmerkung]")
    assert not office.files("a.txt").build(profile="p.yaml").texts("//entstehungszeitraumAnmerkung")
