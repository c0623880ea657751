"""The workbench's server, asked as its pages ask it."""

import base64
import io
import json
import os
import re
import shutil
import socket
import zipfile

import pytest
import yaml
from command_line import typed
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook
from PIL import Image
from support import BAR, PROJECT, THREE_LINES, Office, linux_only, pdf, snapshot
from workbench import Refused, Workbench

import files2sip
from files2sip._flows.editing_yaml import read_text, value_at, with_value
from files2sip._system.lock import try_lock

pytestmark = linux_only


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    with Workbench(tmp_path_factory.mktemp("home"), one_core=True) as running:
        yield running


def opened(bench, office, **keys):
    bench.do("open", path=str(office.mapping(**keys)))
    assert not bench.state["faults"]
    return office.root / "mapping.yaml"


def titles(mapping):
    def lines(units, depth):
        for unit in units:
            yield " " * depth + f"{unit.number} {unit.title}".strip()
            yield from lines(unit.children, depth + 1)

    return list(lines(files2sip.plan(mapping, jobs=1).runs[0].tree, 0))


# Who may ask


@pytest.mark.parametrize("path", ["/", "/index.html", "/frame.js", f"/{'0' * 48}/", "/%C3%A9/"])
def test_nothing_is_answered_without_the_secret(bench, path):
    status, _, body = bench.request(path)
    assert (status, bench.url.path.strip("/").encode() in body) == (403, False)
    assert bench.request(path + "api/wait", '{"version": -1}')[0] == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "share.example"},
        {"Host": "127.0.0.1"},
        {"Origin": "http://share.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_another_host_or_origin_is_refused_even_with_the_secret(bench, headers):
    assert bench.request("api/speak", '{"language": "it"}', **headers)[0] == 403
    assert bench.ask("wait", version=-1)["language"] == "en"
    assert bench.request("", Origin=f"http://{bench.url.netloc}")[0] == 200


def test_it_listens_on_the_loopback_address_only(bench):
    with open("/proc/net/tcp") as table:
        own = [line.split() for line in table if f":{bench.url.port:04X} " in line]
    assert {row[1].partition(":")[0] for row in own if row[3] == "0A"} == {"0100007F"}
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/[0-9a-f]{48}/", bench.address)


@pytest.mark.parametrize(
    "path", ["..%2Fserver.py", "../server.py", "%2Fetc%2Fhostname", "reports/..%2Fmapping.yaml"]
)
def test_no_path_leads_out_of_the_pages(bench, office, path):
    opened(bench, office.files("a.txt"))
    assert bench.request(path)[0] == 404


def test_the_pages_may_load_and_run_only_their_own(bench):
    policy = bench.request("")[1]["Content-Security-Policy"]
    assert "default-src 'none'; script-src 'self';" in policy
    assert "unsafe" not in policy


@pytest.mark.parametrize(
    ("action", "body"),
    [("nothing", "{}"), ("wait", "["), ("wait", "[]"), ("move", '{"paths": 1}'), ("wait", b"\xff")],
)
def test_a_malformed_request_gets_a_sentence(bench, action, body):
    status, _, answer = bench.request(f"api/{action}", body)
    assert (status, b"does not understand" in answer) == (409, True)


# Starting


def test_it_opens_the_browser_leaves_no_temporary_file_and_explains_a_taken_port(office):
    for name in ("killed", "running"):
        (office.root / f"tmp/files2sip-ui-{name}/unpacked").mkdir(parents=True)
    lock = try_lock(str(office.root / "tmp/files2sip-ui-running.lock"))
    script = office.root / "browser"
    script.write_text(f'#!/bin/sh\necho "$1" > "{office.root}/opened"\n')
    script.chmod(0o755)
    told = office.root / "opened"
    env = {"BROWSER": str(script), "TMPDIR": str(office.root / "tmp")}
    with Workbench(office.root, env=env) as running:
        running.until(lambda _: told.exists() and told.read_text().strip() == running.address)
    os.close(lock)
    assert running.process.returncode == 0
    assert {path.stem for path in (office.root / "tmp").iterdir()} == {"files2sip-ui-running"}
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = office.run("ui", "--no-browser", "--port", taken.getsockname()[1])
    assert (done.returncode, done.stdout, "--port" in done.stderr) == (3, "", True)


def test_the_chooser_gives_names_of_folders_and_of_fitting_files(bench, office):
    office.files("Bau/a.txt", "plan.XLSX", "b.txt", ".hidden/c.txt")
    found = bench.ask("browse", path=f'"{office.share}/gone/too"', endings=[".xlsx"])
    assert [(one["name"], one["folder"]) for one in found["entries"]] == [
        ("Bau", True),
        ("plan.XLSX", False),
    ]


def test_a_source_gets_a_mapping_outside_itself_and_finds_it_again(bench, office):
    before = snapshot(office.files("Bau/a.txt").share)
    proposal = bench.do("open", path=str(office.share))["proposal"]
    with pytest.raises(Refused, match="never writes"):
        bench.do("begin", source=str(office.share), folder=str(office.share / "x"), office="A")
    mapping = bench.do("begin", **proposal, office="Amt: Bau #1")["recipe"]["path"]
    assert files2sip.plan(mapping, jobs=1).ok
    with pytest.raises(Refused, match="already holds"):
        bench.do("begin", **proposal, office="B")
    assert bench.ask("recent") == [mapping]
    recipe = bench.do("open", path=str(office.share))["recipe"]
    assert recipe["settings"]["submission.ablieferndeStelle"] == "Amt: Bau #1"
    assert (snapshot(office.share), os.listdir(office.share)) == (before, ["Bau"])


def test_a_mapping_inside_its_source_is_never_written(bench, office):
    mapping = office.file("m.yaml", THREE_LINES.replace("share", "."))
    before = snapshot(office.files("Bau/a.txt").share)
    bench.do("open", path=str(mapping))
    with pytest.raises(Refused, match="never writes"):
        bench.do("change", paths=["Bau"], values={"titel": "x"})
    assert snapshot(office.share) == before


@pytest.mark.parametrize(
    ("text", "said"), [("each: share/*\nsubmission: {ablieferndeStelle: A}", "each"), ("[", "YAML")]
)
def test_a_mapping_that_cannot_be_used_says_why_until_it_is_mended(bench, office, text, said):
    (mapping := office.files("Bau/a.txt").root / "m.yaml").write_text(text)
    assert said in bench.do("open", path=str(mapping))["faults"][0]["heading"]
    mapping.write_text(THREE_LINES, "utf-8")
    assert bench.until(lambda state: state["plan"])["faults"] == []


def test_a_fault_or_a_remedy_names_the_control_and_not_the_key(bench, office):
    office.files("1 Bau/Weg/a.txt", "1 Bau/Steg/b.txt")
    opened(bench, office, submission={"schutzfrist": None, "schutzfristenkategorie": None})
    [news] = bench.do("change", paths=["1 Bau/Weg"], values={"schutzfrist": "50"})["news"]
    assert news["remedy"].startswith('Set "Closure period in years" on it')
    state = bench.do("configure", key="submission.schutzfrist", value="viele")
    assert state["wrong"]["submission.schutzfrist"].startswith("'viele' is not a number")
    assert state["faults"][0]["heading"].startswith("Closure period in years: 'viele'")


def test_schemas_are_installed_without_a_terminal(bench, office):
    schemas = office.files("A/a.txt").build().path / "header/xsd/arelda.xsd"
    with pytest.raises(Refused, match="that files2sip itself has generated"):
        bench.ask("add_schemas", path=str(schemas))
    [installed] = bench.home.glob("schemas/*/arelda.xsd")
    assert installed.read_bytes() == schemas.read_bytes()
    shutil.rmtree(installed.parent)


# Saving

TYPED = """\
# Ablieferung 2026
source: share   # Laufwerk G
submission: {ablieferndeStelle: Amt für Umwelt, ablieferungsnummer: 010}
package:
  reference: no     # nicht ändern
  # version: 1.10

rules:
  - match: **/*.tmp
    as: skip        # Reste
policy.duplicates: keep
"""


@pytest.mark.parametrize(("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n")])
def test_a_setting_changes_nothing_else_in_the_mapping(bench, office, encoding, newline):
    mapping = office.files("Bau/a.txt", "b.tmp").root / "m.yaml"
    mapping.write_text(TYPED, encoding, newline=newline)
    before = mapping.read_bytes()
    bench.do("open", path=str(mapping))
    changes = {
        "submission.schutzfrist": "30",
        "package.split": "true",
        "policy.duplicates": "skip",
        "provenance.aktenbildnerName": "L'eau: #1",
    }
    for key, value in changes.items():
        assert bench.do("configure", key=key, value=value)["recipe"]["settings"][key] == value
    expected = (
        TYPED.replace("{abl", "{schutzfrist: 30, abl")
        .replace("ändern\n", "ändern\n  split: true\n")
        .replace("keep\n", "skip\nprovenance:\n  aktenbildnerName: 'L''eau: #1'\n")
    )
    assert mapping.read_bytes() == expected.replace("\n", newline).encode(encoding)
    for _ in changes:
        bench.do("undo")
    assert mapping.read_bytes() == before


@settings(max_examples=50)
@given(
    st.sampled_from(
        [
            TYPED,
            THREE_LINES.rstrip(),
            "---\nsource: x\nsubmission:\n    # none yet\nconvert: true\n...\n",
            "  source: x\n  submission: {}\n  convert:\n    originals: keep # why\n",
            "submission:\n  ablieferndeStelle: >\n    Amt\n    für\n# end\nsource: x\n",
            "source: x\nsubmission:\n\tablieferndeStelle:\tA\n",
            "{source: x, submission: {ablieferndeStelle: A,\n schutzfrist: 3}}",
        ]
    ),
    st.sampled_from(["submission.ablieferndeStelle", "convert", "convert.originals", "a.b"]),
    st.text(max_size=8) | st.sampled_from(["010", "1.10", "no", "null", "~", "a, b", "C:\\neu"]),
)
def test_any_value_is_read_back_as_it_was_set(text, key, value):
    result = with_value(text, "m", key, value)
    assert (value_at(read_text(result, "m"), key) or "") == value
    assert value_at(read_text(result, "m"), "source") == value_at(read_text(text, "m"), "source")


def test_a_value_that_an_anchor_shares_is_not_changed(bench, office):
    text = "source: share\nsubmission: &s {ablieferndeStelle: A}\npackage: {zusatzDaten: *s}\n"
    (mapping := office.files("a.txt").root / "m.yaml").write_text(text)
    bench.do("open", path=str(mapping))
    with pytest.raises(Refused, match="text editor"):
        bench.do("configure", key="submission.ablieferndeStelle", value="B")
    assert mapping.read_text() == text


def test_undo_and_redo_restore_the_files(bench, office):
    mapping = opened(bench, office.files("1 Bau/Weg/a.txt"))
    before = snapshot(office.root).keys(), mapping.read_bytes()
    bench.do("change", paths=["1 Bau/Weg"], values={"titel": "=1+1"})
    with pytest.raises(Refused, match="irgendwann"):
        bench.do("change", paths=["1 Bau/Weg"], values={"entstehungszeitraum": "irgendwann"})
    bench.do("undo")
    assert (snapshot(office.root).keys(), mapping.read_bytes()) == before
    bench.do("redo")
    assert titles(mapping) == ["1 Bau", " =1+1"]


def test_an_edit_in_excel_is_noticed_and_never_overwritten(bench, office):
    office.files("1 Bau/Weg/a.txt", "1 Bau/Steg/b.txt")
    files2sip.plan(office.mapping(), sheet=(sheet := office.root / "d.xlsx"), jobs=1)
    mapping = opened(bench, office, sheet="d.xlsx")
    bench.do("change", paths=["1 Bau"], values={"titel": "Tiefbau"})
    for action, values in (
        ("undo", {}),
        ("change", {"paths": ["1 Bau/Weg"], "values": {"titel": "Pfad"}}),
    ):
        known, book = bench.settled()["recipe"]["outside"], load_workbook(sheet)
        next(row for row in book.active if row[0].value == "1 Bau/Steg")[3].value = f"In {action}"
        book.save(sheet)
        saved = sheet.read_bytes()
        for _ in "before the page has heard of it", "and after":
            with pytest.raises(Refused, match="Another program"):
                bench.ask(action, outside=known, **values)
        assert (sheet.read_bytes(), bench.settled()["recipe"]["undo"]) == (saved, False)
    bench.do(action, **values)
    assert titles(mapping) == ["1 Tiefbau", " In change", " Pfad"]


# Arranging


def test_what_was_moved_into_a_unit_follows_it_and_is_never_stranded(bench, office):
    office.files("Alt/x/a.txt", "Bau/Weg/b.txt", "Fotos/2003/c.txt", "Post/Eingang/d.txt")
    mapping = opened(bench, office.files("Recht/Klage/e.txt"))
    bench.do("move", paths=["Alt", "Fotos"], target="Bau")
    bench.do("change", paths=["Bau/Weg"], values={"titel": "Uferweg"})
    bench.do("move", paths=["Post/Eingang"], target="Bau/Weg")
    bench.do("change", paths=["Bau"], values={"nummer": "1.10"})
    dossiers = [" Uferweg", "  Eingang", " x", " Fotos", "  2003"]
    assert titles(mapping)[2:] == ["1.10 Bau", *dossiers]
    with pytest.raises(Refused, match="cannot be moved"):
        bench.do("move", paths=["Bau"], target="Bau/Weg")
    for path in ("Bau", "Bau/Weg"):
        with pytest.raises(Refused, match=r"would lose its place.*Post/Eingang"):
            bench.do("take_back", paths=[path])
    with pytest.raises(Refused, match="would lose its place"):
        bench.do("change", paths=["Bau"], values={"as": "skip", "reason": "Alt"})
    assert bench.do("move", paths=["Bau"], target="Recht")["plan"]["errors"] == 0
    assert sorted(titles(mapping)[1:]) == sorted([*dossiers, " Klage"])


def test_a_move_that_shortens_a_closure_period_is_told_at_once(bench, office):
    office.files("1 Personal/Muster/a.txt", "1 Personal/Keller/b.txt", "2 Bau/Weg/c.txt")
    opened(bench, office, rules=[{"match": "1 Personal", "set": {"schutzfrist": 80}}])
    about = bench.ask("details", paths=["1 Personal/Muster"])
    assert (about["years"], about["holder"]) == ([80], "1 Personal")
    [news] = bench.do("move", paths=["1 Personal/Muster"], target="2 Bau")["news"]
    assert (news["severity"], "80" in news["heading"]) == ("warning", True)
    assert bench.rows()["1 Personal"]["years"] == [30, 80]


def test_the_share_is_listed_again_only_on_request(bench, office):
    opened(bench, office.files("1 Bau/Weg/a.txt"))
    office.file("1 Bau/Weg/b.txt")
    assert bench.do("change", paths=["1 Bau"], values={"titel": "x"})["plan"]["files"] == 1
    assert bench.do("list_again")["plan"]["files"] == 2


def test_the_survey_counts_ages_fates_and_duplicates(bench, office):
    office.file("Bau/Weg/Kopie von a.txt", "gleich", "1999-01-01T12:00")
    office.file("Bau/Weg/a.txt", "gleich", "1999-01-01T12:00")
    office.file("Bau/Thumbs.db", "anders")
    opened(bench, office)
    survey = bench.ask("survey", path="", depth=3, by_size=False)
    assert survey["top"]["shares"]["age"][0] == 3
    assert survey["twins"]["groups"][0]["paths"] == ["Bau/Weg/a.txt", "Bau/Weg/Kopie von a.txt"]
    assert survey["largest"][0]["path"] == "Bau/Weg"
    for policy, fates in (("skip", [1, 0, 0, 0, 2]), ("keep", [2, 0, 0, 0, 1])):
        bench.do("configure", key="policy.duplicates", value=policy)
        assert (
            bench.ask("survey", path="", depth=1, by_size=False)["top"]["shares"]["fate"] == fates
        )


# Deciding and building


def picture(colour):
    Image.new("RGB", (60, 40), colour).save(data := io.BytesIO(), "PNG")
    return data.getvalue()


@pytest.fixture(scope="module")
def delivered(tmp_path_factory, bench):
    """Under `bar`, with a decision of each kind, and one that only the build asks for."""
    import pikepdf

    office, seen = Office(tmp_path_factory.mktemp("delivered")), {}
    for name, colour in (("rot", "red"), ("blau", "blue")):
        office.file(f"1 Bau/Weg/{name}.png", picture(colour))
    office.file("1 Bau/Weg/halb.png", picture("green").replace(b"IDATx", b"IDATy"))
    for name in "ab":
        pdf(office.share / f"1 Bau/Lohn/{name}.pdf", encryption=pikepdf.Encryption(user="x"))
    (plain := office.root / "offen.txt").write_text("Lohnliste\n")

    def settle(kind, choice, path=None, text=""):
        group = next(group["id"] for group in bench.groups() if group["kind"] == kind)
        bench.do("settle", group=group, path=path, choice=choice, text=text)

    def note(moment):
        seen[moment] = {group["kind"]: group["open"] for group in bench.groups()}

    mapping = opened(bench, office, **BAR)
    note("first")
    settle("unaccepted", "convert")
    settle("encrypted", "replace", "1 Bau/Lohn/a.pdf", str(plain))
    settle("encrypted", "skip", text="Passwort verloren")
    note("decided")
    seen["refusal"] = bench.do("build", replace=False)["jobs"]["build"]["status"]
    seen["advice"] = bench.ask("outcome")["findings"]["build"][0]["remedy"]
    note("refused")
    bench.do("open", path=str(mapping))
    note("opened again")
    settle("unconverted", "accept")
    note("accepted")
    settle("unconverted", "skip", text="Beschädigt")
    assert bench.do("build", replace=False)["jobs"]["build"]["status"] == 0
    bench.do("open", path=str(mapping))
    note("built and opened again")
    return office, seen


def test_problem_files_are_grouped_and_a_failed_conversion_joins_them_for_good(delivered):
    assert delivered[1] == {
        "first": {"unaccepted": 3, "encrypted": 2},
        "decided": {"encrypted": 0, "replaced": 0},
        "refusal": 1,
        "advice": 'Say in the step "Decide" what is to become of it.',
        "refused": {"encrypted": 0, "replaced": 0, "unconverted": 1},
        "opened again": {"encrypted": 0, "replaced": 0, "unconverted": 1},
        "accepted": {"encrypted": 0, "replaced": 0, "unconverted": 0},
        "built and opened again": {"encrypted": 0, "replaced": 0, "unconverted": 0},
    }
    assert "Passwort verloren" in next(delivered[0].out.glob("*.csv")).read_text("utf-8")


def test_the_command_builds_the_same_bytes(delivered):
    office = delivered[0]
    assert typed(office, "build", "mapping.yaml", "-o", "again", "-j", 1).returncode == 0
    [package] = office.packages()
    assert snapshot(package) == snapshot(office.root / "again" / package.name)


@pytest.fixture
def reopened(bench, delivered):
    office = delivered[0]
    if bench.settled()["recipe"]["folder"] != str(office.root):
        bench.do("open", path=str(office.root / "mapping.yaml"))
    return office


def test_converted_files_are_shown_as_pictures_and_the_doubtful_first(bench, reopened):
    office = reopened
    [listing] = office.out.glob("*.files.csv")
    lines = listing.read_bytes().splitlines(keepends=True)
    listing.write_bytes(
        b"".join(x.replace(b";same", b";differs") if b"rot.png" in x else x for x in lines)
    )
    assert [one["name"] for one in bench.ask("conversions", pages=1)] == ["rot.tif", "blau.tif"]
    sides = bench.ask("look", index=0, page=0)
    for side in ("original", "result"):
        shown = Image.open(io.BytesIO(base64.b64decode(sides[side]["png"])))
        assert shown.getpixel((0, 0)) == (255, 0, 0, 255)
    _, headers, data = bench.request("files/0/result")
    with zipfile.ZipFile(office.packages()[0]) as archive:
        assert data == archive.read(next(n for n in archive.namelist() if "rot.tif" in n))
    assert headers["Content-Disposition"].startswith("attachment")
    assert headers["Content-Type"] == "application/octet-stream"


def test_the_report_is_served_in_a_sandbox(bench, reopened):
    status, headers, _ = bench.request(f"reports/{bench.ask('outcome')['reports'][0]}")
    policy = headers["Content-Security-Policy"]
    assert (status, policy[:8], "same-origin" in policy) == (200, "sandbox ", False)


def test_a_failure_is_forgotten_once_its_file_is_repaired(bench, reopened):
    reopened.file("1 Bau/Weg/halb.png", picture("green"))
    bench.do("open", path=str(reopened.root / "mapping.yaml"))
    assert {group["kind"] for group in bench.groups()} == {"encrypted", "replaced"}


def test_what_is_known_of_the_files_follows_the_settings(bench, office):
    with zipfile.ZipFile(office.file("1 Bau/Weg/a.zip"), "w") as archive:
        archive.writestr("x.bin", bytes(range(99)))
    opened(bench, office)
    for key, value, expected in (
        ("profile", "kost", ["1 Bau/Weg/a.zip"]),
        ("convert", "true", ["1 Bau/Weg/a.zip/x.bin"]),
        ("convert", "false", ["1 Bau/Weg/a.zip"]),
    ):
        assert bench.do("configure", key=key, value=value)["plan"]["examined"]
        assert [file["path"] for group in bench.groups() for file in group["files"]] == expected
        assert bench.rows()["1 Bau"]["problems"] == 1


def list_as_converted(sip, results):
    """With commas, as some settings of Excel save it."""
    rows = [f"{source},same,{path}" for source, path in results.items()]
    header = "source,comparison,package_path,type,status,reason,detail,size,modified"
    sip.beside(".files.csv").write_text("\n".join([header, *rows]))


def test_no_file_outside_source_and_package_is_served(bench, office):
    (secret := office.root / "secret.txt").write_text("vertraulich")
    original = office.file("Bau/a.txt")
    sip = office.build()
    opened(bench, office)
    (sip.path / "link.txt").symlink_to(secret)
    list_as_converted(sip, {"Bau/a.txt": "../../secret.txt", "../secret.txt": "link.txt"})
    assert bench.request("files/0/original")[0] == 200
    for replaced in (original, sip.beside(".report.html")):
        replaced.unlink()
        replaced.symlink_to(secret)
    for path in ("files/0/result", "files/1/result", "files/0/original", "files/1/original"):
        assert bench.request(path)[0] == 409, path
    assert bench.request(f"reports/{sip.path.name}.report.html")[0] == 404


def test_the_pages_of_a_pdf_are_rendered(bench, office):
    pdf(office.share / "Bau/a.pdf", pages=2)
    sip = office.build()
    opened(bench, office)
    list_as_converted(sip, {"Bau/a.pdf": sip.rows["Bau/a.pdf"]["package_path"]})
    page = bench.ask("look", index=0, page=1)["result"]
    colours = Image.open(io.BytesIO(base64.b64decode(page["png"]))).convert("RGB").getcolors()
    assert (page["pages"], (0, 0, 255) in {colour for _, colour in colours}) == (2, True)


def test_a_new_source_is_listed_once_and_its_build_can_be_stopped_and_goes_on(office):
    office.files(*(f"1 Bau/Weg/{name}.txt" for name in "abc"))
    hold = office.root / "hold"
    hold.mkdir()
    (hold / "sitecustomize.py").write_text(HOLD_BEFORE_SEALING.format(flag=str(hold / "on")))
    (hold / "on").touch()
    with Workbench(office.root, "share", env={"PYTHONPATH": str(hold)}, one_core=True) as bench:
        assert bench.do("begin", **bench.settled()["proposal"], office="Amt")["plan"]["files"] == 3
        assert (hold / "on").read_text() == "listed"
        bench.do("configure", key="submission.schutzfrist", value="30")
        bench.ask("build", replace=False)
        bench.until(lambda state: (state["jobs"]["build"]["activity"] or {}).get("stage") == "seal")
        with pytest.raises(Refused, match="while a package is built"):
            bench.ask("configure", outside=0, key="profile", value="kost")
        assert (bench.do("stop")["jobs"]["build"]["status"], office.packages()) == (None, [])
        (hold / "on").unlink()
        assert bench.do("build", replace=False)["jobs"]["build"]["status"] == 0
        assert "resumed" in json.dumps(bench.ask("outcome")["findings"])
        office.files(*(f"Neu/{number}.txt" for number in range(25)))
        proof = bench.do("reconcile", keep="Rest")["jobs"]["reconcile"]
        assert (proof["complete"], proof["worth_keeping"]) == (True, False)
        [missing] = bench.ask("outcome")["findings"]["reconcile"]
        assert len(missing["cases"][0]["places"]) == 25  # no report lists them
        bench.do("configure", key="submission.schutzfrist", value="30")
        assert not bench.ask("outcome")["outdated"]
        bench.do("change", paths=["1 Bau"], values={"titel": "Tiefbau"})
        assert bench.ask("outcome")["outdated"]
        bench.do("build", replace=False)
        [refusal] = bench.ask("outcome")["findings"]["build"]
        assert refusal["remedy"] == "Build again to replace it."


HOLD_BEFORE_SEALING = """
import os, sys, time

def hold(event, arguments):
    is_last = event == "open" and str(arguments[0]).endswith("metadata.xml")
    while is_last and os.path.exists({flag!r}):
        time.sleep(0.05)
    if event == "os.scandir" and "Weg" in str(arguments[0]) and os.path.exists({flag!r}):
        with open({flag!r}, "a") as log:
            log.write("listed")

sys.addaudithook(hold)
"""


def test_the_pages_and_the_catalogue_agree():
    pages = (PROJECT / "files2sip/_workbench/pages").glob("*.js")
    code = "\n".join(path.read_text("utf-8") for path in pages)
    entries = yaml.safe_load((PROJECT / "files2sip/_wording/en/workbench.yaml").read_text("utf-8"))
    own = {key[3:] for key in entries if key.startswith("ui.")}
    said = set(re.findall(r'say\("([\w-]+)"', code))
    stems = (*re.findall(r"say\(`([\w-]+)\$", code), "fate-", "format-")
    assert (said - own, {key for key in own - said if not key.startswith(stems)}) == (set(), set())
    assert not re.findall(r"innerHTML|insertAdjacentHTML|https?://", code)
