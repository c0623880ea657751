"""What the terminal shows: groups, sums, remedies, help and usage errors."""

import io
import json
import re
import zipfile

import pytest
import yaml
from command_line import typed
from support import PROJECT, found

import files2sip

LANGUAGES = ("en", "de", "fr", "it")
SETTING = re.compile(r"\b(?:convert|(?:convert|policy|package)\.\w+) ?: \w+(?: or keep)?")


def test_formats_are_grouped_under_a_heading_and_all_shows_all(office):
    for number in range(35):
        office.file(f"A/x/{number}.gif", b"GIF89a\1\0\1\0\0\0\0" + bytes([number]) + b";")
    office.file("A/x/ohne.xyz", b"\0\1\2\3" * 9)
    mapping = office.mapping(profile="kost")
    short = typed(office, "plan", mapping, "--deep", "-j", "1").stderr
    assert "36 × The archive does not accept the format.\n    35 × The profile kost" in short
    assert (short.count(".gif"), "A/x/ohne.xyz: The " in short) == (3, True)
    whole = typed(office, "build", mapping, "--all", "-j", "1").stderr
    assert (whole.count(".gif"), "more" in whole) == (35, False)


def test_the_counts_add_up_with_containers_too(office):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        for name in ("a.txt", "b/c.txt", "d.txt", "Thumbs.db"):
            archive.writestr(name, name * 200)
    office.files("A/x/e.txt", "A/x/Thumbs.db").file("A/x/f.zip", buffer.getvalue())
    done = typed(
        office, "build", office.mapping(profile="kost", convert=True), "--lang", "fr", "-j1"
    )
    sums = re.findall(r"^([ +=-])  (\d+)  ", done.stderr, re.MULTILINE)
    assert sums == [(" ", "3"), ("+", "4"), ("-", "1"), ("-", "2"), ("=", "4")]
    assert "(fichiers : 4 ; 3,4 ko)" in done.stderr


def test_no_remedy_advises_what_is_set(office):
    office.file("A/x/ohne.xyz", b"\0\1\2\3" * 9)
    [refused] = found(office.plan(deep=True, profile="kost"), "P_3.2-1")
    [kept] = found(office.plan(deep=True, profile="kost", policy={"unaccepted": "keep"}), "P_3.2-1")
    assert "policy.unaccepted: keep" in refused.remedy
    assert ("policy.unaccepted" in kept.remedy, "convert: true" in kept.remedy) == (False, True)


def advised(language):
    topics = PROJECT.glob(f"files2sip/_wording/{language}/*.yaml")
    entries = yaml.load("\n".join(path.read_text("utf-8") for path in topics), yaml.CBaseLoader)
    return {k: SETTING.findall(entry[1]) for k, entry in entries.items() if isinstance(entry, list)}


def test_every_advised_setting_works_as_a_line_after_what_init_wrote(office):
    office.files("A/x/a.txt")
    assert typed(office, "init", "share", "--lang", "fr").returncode == 0
    written = (office.root / "mapping.yaml").read_text("utf-8")
    keys = yaml.safe_load(written)
    assert (keys["package"], keys["policy"]["encrypted"]) == ({"language": "fr"}, "refuse")
    english = advised("en")
    assert all(advised(language) == english for language in LANGUAGES[1:])
    lines = sorted({line for some in english.values() for line in some})
    while lines:  # each key once in a mapping
        some = list({line.partition(":")[0]: line for line in lines}.values())
        lines = [line for line in lines if line not in some]
        (office.root / "m.yaml").write_text("\n".join([written, *some]), "utf-8")
        overrides = {"submission.ablieferndeStelle": "Amt", "profile": "kost"}
        assert files2sip.plan(office.root / "m.yaml", overrides=overrides, jobs=1).ok


def test_every_command_has_its_help_in_every_language(office):
    commands = ["", "init", "plan", "build", "verify", "reconcile", "export", "doctor"]
    commands += ["ui", "schemas", "schemas add", "schemas list"]
    lines = [["--lang", one, *command.split(), "-h"] for command in commands for one in LANGUAGES]
    shown = "".join(typed(office, *line).stdout for line in lines)
    for words in ("Show this help.", "Diese Hilfe", "Afficher cette aide", "Mostrare questo aiuto"):
        assert shown.count(words) == len(commands)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("buld", "Geben Sie einen dieser Befehle an: init, plan, build"),
        ("build", "MAPPING: Diese Angabe fehlt."),
        ("build m --forse", "Meinten Sie '--force'?"),
        ("build m --jobs viele", "--jobs N: Der Wert ist ungültig."),
        ("build m --jobs", "--jobs: Diese Option braucht einen Wert."),
        ("verify Alte Ablage", "Pfade mit Leerzeichen"),
    ],
)
def test_usage_errors_speak_the_users_language(office, line, words):
    done = office.run(*line.split(), env={"LANGUAGE": "de"})
    assert (done.returncode, done.stdout, words in done.stderr) == (2, "", True)


def test_a_quote_that_windows_leaves_in_a_path(office):
    office.files("A/a.txt")
    assert "backslash" in office.run("init", 'share" -o m.yaml').stderr
    assert office.run("init", 'share"').returncode == 0


def test_doctor_says_what_a_missing_program_rules_out(office, monkeypatch):
    monkeypatch.setenv("PATH", str(office.root))
    checks = json.loads(typed(office, "doctor", "--json").stdout)["checks"]
    ffmpeg = next(check for check in checks if "ffmpeg" in check["name"])
    assert not ffmpeg["found"]
    shown = typed(office, "doctor").stdout
    assert f"Needed for: {ffmpeg['rules_out']}" in shown
    assert f"Install: {ffmpeg['install']}" in shown
