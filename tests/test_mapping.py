import codecs
import json
import re
import subprocess
import sys

import jsonschema
import pytest
import yaml
from many_cases import assert_refused, built
from support import PROJECT, THREE_LINES, Sip, found

import files2sip

CLEAN = """source: share
submission:
  ablieferndeStelle: Amt für Umwelt
rules:
  - match: "Bär/neu"
    set:
      titel: "Größe: 1"
      datenschutz: true
      entstehungszeitraum: 2003-12-31
"""


def describe(office, data):
    return files2sip.plan(written(office, data), explain="Bär/neu", jobs=1).runs[0].explanation


def written(office, data):
    (office.root / "m.yaml").write_bytes(data if isinstance(data, bytes) else data.encode())
    return office.root / "m.yaml"


SAVED = {
    "bom": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r").encode("mac-roman"),
    "tabs": CLEAN.replace("  ablief", "\tablief").replace("source: ", "source:\t"),
    "some tabs": CLEAN.replace("  ablief", "  schutzfrist: 30\n\tablief"),
    "no-break spaces": CLEAN.replace("  ablief", "\xa0\xa0ablief"),
    "backslash": CLEAN.replace("Bär/neu", "Bär\\neu").replace("share", ".\\share\\"),
    "unquoted": CLEAN.replace('"Bär/neu"', "*/neu").replace('"Größe: 1"', "Größe: 1"),
    "swiss": CLEAN.replace("true", "oui").replace("2003-12-31", "31.12.2003"),
    "markers": f"---\n{CLEAN}\n---\n",
    "json": json.dumps(yaml.load(CLEAN, yaml.BaseLoader), indent="\t"),
}


def test_ways_of_saving_and_typing_give_the_same_result(office):
    def mapping_of(office, variant):
        return written(office.files("Bär/neu/a.txt"), SAVED[variant])

    for variant, _, run in built(office, SAVED, mapping_of):
        sip = Sip(run)
        assert sip.period("Größe: 1") == ("2003-12-31",) * 2, variant
        assert sip.unit("Größe: 1").findtext("datenschutz") == "true", variant


def test_values_are_read_as_written(office):
    words = ["010", "08", "1.10", "no", "12:30", "1e3", "0x1F"]
    positions = "".join(f"    - {{nummer: {word}, titel: {word}}}\n" for word in words)
    text = (
        f'{THREE_LINES}provenance:\n  systemName: "G:\\neu\\test"\nclassification:\n'
        f"  positions:\n{positions}"
    )
    (office.files("a.txt").root / "m.yaml").write_text(text, "utf-8")
    sip = Sip(files2sip.build(office.root / "m.yaml"))
    assert [sip.unit(word).findtext("nummer") for word in words] == words
    assert sip.texts("//systemName") == ["G:\\neu\\test"]


def test_anchors_and_merges(office):
    office.files("Bär/neu/a.txt")
    text = (
        THREE_LINES
        + "rules:\n- {match: x, set: &lang {schutzfrist: 50, inhalt: a}}\n"
        + "- {match: y, set: &kurz {schutzfrist: 10}}\n"
        + "- {match: Bär/neu, set: {<<: [*lang, *kurz], inhalt: b}}\n"
    )
    values = {reason.name: reason.value for reason in describe(office, text)}
    assert (values["schutzfrist"], values["inhalt"]) == ("50", "b")


def test_every_error_comes_in_one_run_with_line_cause_and_fix(office):
    (office.root / "m.yaml").write_text(
        "source: fehlt\n"
        "pakage: {}\n"
        "package:\n"
        "  version: 1.1\n"
        "  checksum: CRC\n"
        "  office: A f U\n"
        "submission:\n"
        "  ablieferndeStelle: Amt\n"
        "  schutzfist: 30\n"
        "  bemerkung: a\n"
        "  bemerkung: b\n"
        "  titel: x\n"
        "rules:\n"
        "  - nur Text\n"
        "  - match: '{a}'\n"
        "    as: dosier\n"
        "    titel: x\n"
        "    set: {titel: '{b}', reihung: 1, schutzfrist: lang}\n"
        "  - {regex: '(', as: mappe}\n"
        "convert: {orginals: keep}\n"
    )
    document = office.json("build", "m.yaml")
    messages = [(finding["line"], finding["message"]) for finding in document["findings"]]
    expected = [
        (1, "does not exist"),
        (2, "Did you mean 'package'?"),
        (5, "MD5, SHA-1, SHA-256, SHA-512"),
        (6, "'AfU'"),
        (9, "Did you mean 'schutzfrist'?"),
        (11, "already stands on line 10"),
        (12, "only on: position, dossier"),
        (14, "Keys with values"),
        (16, "'dosier' is not one of"),
        (17, "belongs under 'set'"),
        (18, "Nothing is captured under the name 'b'"),
        (18, "exists from version 1.2"),
        (18, "not a number of years"),
        (19, "not a valid pattern"),
        (19, "exists from version 1.2"),
        (20, "Did you mean 'originals'?"),
    ]
    assert document["status"] == 2
    assert len(messages) == len(expected)
    for (line, message), (expected_line, words) in zip(messages, expected, strict=True):
        assert (line, words in message) == (expected_line, True), message
    assert all(f["remedy"] and f["path"] == "m.yaml" for f in document["findings"])
    assert "m.yaml:9: submission.schutzfist" in office.run("build", "m.yaml").stderr
    assert not office.out.exists()


BAD = [
    ("", "no keys"),
    ("- a", "no keys"),
    ("source: 'offen\nx: 1", "not valid YAML"),
    ("source: share\nsubmission: Amt", "Keys with values"),
    ("source: [a]", "A text is expected"),
    ("source: share\0\0x" + " " * 300, ""),
    ("a: " + "[" * 1000, "nested too deeply"),
    ("a: &a [*a]", "nested too deeply"),
    (
        "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(9)),
        "too many values",
    ),
    (THREE_LINES + "profile: " + "x" * 5000, "neither a file"),
    (THREE_LINES + 'sheet: "\\ud800"', "does not exist"),
    (THREE_LINES + '"gr\\udcf6sse": 1', "Unknown key"),
    (THREE_LINES + "output: share", "source itself"),
    (THREE_LINES + "each: '*'", "exclude each other"),
    (THREE_LINES + "profile: kosst", "Did you mean 'kost'?"),
    (THREE_LINES + "package: {version: 1.0}", "requires a closure period"),
    (THREE_LINES + "package: {max_size: '1,000 MB'}", "not a size"),
    (THREE_LINES.replace("Umwelt", "x" * 200), "the standard allows 200"),
    (THREE_LINES + "rules: [{match: '*a*a*a*a*a*a*a*b'}]", "too many wildcards"),
]


def test_bad_mappings_are_refused_with_their_cause(office):
    assert_refused(office, BAD, written)


def test_old_versions_get_their_system_fields_with_a_warning(office):
    sip = office.files("a.txt").build(package={"version": "1.1"})
    assert len(sip.texts("//systemName | //systemBeschreibung")) == 2
    assert ["systemName" in f.message for f in found(sip, "M_4.5-1", "warning")] == [True, False]


def test_set_overrides_keys(office):
    mapping = office.files("A/a.txt").mapping(
        rules=[{"match": "A", "set": {"titel": "alt"}}], profile="bar"
    )
    settings = [
        "package.version=1.3",
        "rules.0.set.titel=1.10",
        "package.reference=007",
        "dates=[name]",
        "profile=",
    ]
    assert (
        office.run("build", mapping, *(f"--set={setting}" for setting in settings)).returncode == 0
    )
    metadata = (office.out / "SIP_20260301_AfU_007/header/metadata.xml").read_text("utf-8")
    assert 'schemaVersion="5.1"' in metadata
    assert "<titel>1.10</titel>" in metadata
    wrong = ["package.verson=1.0", "rules.7.as=skip", "source.x=1"]
    for settings in (wrong, ["version"]):
        document = office.json("plan", mapping, "--set=profile=", *(f"--set={s}" for s in settings))
        assert document["status"] == 2
        assert [f["path"] for f in document["findings"]] == ["--set"] * len(settings)


@pytest.mark.parametrize(
    "arguments",
    [
        ["build"],
        ["build", "fehlt.yaml"],
        ["build", "share"],
        ["verify", "fehlt"],
        ["build", "mapping.yaml", "--jobs", "0"],
        ["build", "mapping.yaml", "--output", ""],
    ],
)
def test_a_wrong_command_line_exits_with_2(office, arguments):
    office.mapping()
    assert office.run(*arguments).returncode == 2


def test_the_editor_schema_accepts_the_examples_and_refuses_a_typo(office):
    office.files("a.txt").run("init", "share")
    schema = json.loads((office.root / "files2sip.schema.json").read_text("utf-8"))
    for path in (*PROJECT.glob("mappings/*.yaml"), office.root / "mapping.yaml"):
        jsonschema.validate(yaml.safe_load(path.read_text("utf-8")), schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"submission": {"schutzfist": 30}}, schema)


MISREAD = [
    ("provenance: {aktenbildnerName: Bern, Amt für Bau}", "'Amt für Bau' stands alone"),
    ("rules: [{match: a, set: {zusatzDaten: {Ort: Bern, Thun}}}]", "'Thun' stands alone"),
    ("package: {office: AfU, version:1.3}", "space .* 'version:1.3'"),
    ("  schutzfrist: 2051", "the year in which the closure ends"),
    ("  entstehungszeitraum: 2007-08", "one month or two years"),
    ("   bemerkung: x", "wrongly indented"),
    ('  bemerkung: "x', "quotation mark is not closed"),
    ("package: {office: AfU", "bracket is not closed"),
]


def test_values_that_would_be_misread_are_refused(office):
    def mapping_of(office, case):
        return written(office, f"{THREE_LINES}{case[0]}\n")

    for (_, words), _, run in built(office, MISREAD, mapping_of):
        assert run.status == 2
        assert re.search(rf"m\.yaml:\d: .*{words}", "\n".join(map(str, run.findings)))


SIGNS = [
    ("Haus #12 Nord", 1),
    ("#12", 1),
    ('"Haus #12"', 0),
    ("Haus # 12", 0),
    ("Haus #alt", 0),
    ("!wichtig lesen", 1),
    ("&Co Akten", 1),
    ("Müller & Co!", 0),
    ("!!str 1", 0),
]


def test_a_sign_that_cuts_a_value_is_a_warning(office):
    def mapping_of(office, case):
        return written(office.files("a.txt"), f"{THREE_LINES}  bemerkung: {case[0]}\n")

    runs = built(office, SIGNS, mapping_of)
    assert [(case[0], len(found(run, "mapping"))) for case, _, run in runs] == SIGNS


def test_an_unknown_key_without_a_value_is_a_warning(office):
    (office.files("A/a.txt").root / "m.yaml").write_text(
        f"{THREE_LINES}  bemerkung:\n  schutzfist:\n  zusatzDaten: {{Ort: }}\n"
        "policy.encrypted:\nrules:\n- match: A\n  skip:\n",
        "utf-8",
    )
    result = files2sip.plan(
        office.root / "m.yaml", overrides={"profil": None, "sheet": None}, jobs=1
    )
    assert [(f.line, f.message) for f in found(result, "mapping", "warning")] == [
        (5, "submission.schutzfist: Unknown key. Did you mean 'schutzfrist'?"),
        (10, "rules.0.skip: Unknown key."),
        (None, "profil: Unknown key. Did you mean 'profile'?"),
    ]
    assert result.ok


def test_a_value_that_is_cut_in_a_profile_is_a_warning(office):
    (office.root / "p.yaml").write_text("defaults:\n  submission:\n    bemerkung: Haus #12\n")
    [warning] = found(office.files("a.txt").plan(profile="p.yaml"), "mapping", "warning")
    assert (warning.path[-6:], warning.line, "'#12'" in warning.message) == ("p.yaml", 3, True)


def test_each_names_the_files_that_are_in_no_package(office):
    office.files("Bau/a.txt", "Wald/b.txt", "Liste.txt", "Thumbs.db")
    mapping = office.mapping("share/m.yaml", source=None, each="*")
    [warning] = found(files2sip.plan(mapping, jobs=1), "mapping", "warning")
    assert warning.message.endswith(f"(1), such as: {office.share / 'Liste.txt'}.")


@pytest.mark.parametrize("name", ["share", "s.xlsx", "s.csv"])
def test_a_share_or_sheet_in_place_of_the_mapping(office, name):
    (office.root / "s.xlsx").write_bytes(b"PK\x03\x04\xff")
    (office.root / "s.csv").write_text("path;titel")
    with pytest.raises(files2sip.MappingError, match="files2sip init"):
        files2sip.build(office.root / name, jobs=1)


def test_the_office_in_the_package_name_drops_elided_articles(office):
    result = office.files("a.txt").plan(submission={"ablieferndeStelle": "Office de l’énergie"})
    assert result.packages[0].path.name == "SIP_20260301_Ode_share"


@pytest.mark.parametrize("path", ["Q:", '"Q:\\Alte Ablage\\"'])
def test_a_drive_or_a_path_that_ends_in_a_backslash_is_read_as_a_path(office, path):
    (office.root / "m.yaml").write_text(THREE_LINES.replace("share", path), "utf-8")
    with pytest.raises(files2sip.MappingError, match=r"source: .*Q:.* does not exist"):
        files2sip.plan(office.root / "m.yaml", jobs=1)


def test_a_plain_mapping_loads_no_reader_that_it_does_not_need(office):
    mapping = office.mapping(profile="kost", rules=[{"match": "A", "as": "skip"}])
    script = (
        "import sys; from files2sip._mapping.load import load; "
        "load(sys.argv[1], {}, None); print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script, mapping], text=True).split()
    assert "files2sip._mapping.rules" in loaded
    assert not {"pydantic", "lxml", "files2sip._mapping.table_file"}.intersection(loaded)
