import fnmatch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import Office, found, paths

import files2sip
from files2sip._standard.levels import fields_of


def test_the_default_roles(office):
    office.files(
        "oben.txt",
        "1 Führung/Notiz.txt",
        "1 Führung/1.2 Sitzungen/Protokolle/2003/a.txt",
        "1 Führung/1.10 Berichte/b.txt",
        "1 Führung/2003 Klausur/c.txt",
        "010 Finanzen/12.05.2003 Revision/d.txt",
        "Varia/e.txt",
    )
    assert office.build().tree == [
        "P 0 Allgemeines",
        " D share: oben.txt",
        "P 1 Führung",
        " P 1.0 Allgemeines",
        "  D Führung: Notiz.txt",
        "  D 2003 Klausur: c.txt",
        " P 1.2 Sitzungen",
        "  D Protokolle",
        "   D 2003: a.txt",
        " P 1.10 Berichte",
        "  D Berichte: b.txt",
        "P 2 Varia",
        " D Varia: e.txt",
        "P 010 Finanzen",
        " D 12.05.2003 Revision: d.txt",
    ]


def test_a_repeated_number_is_made_unique_with_a_warning(office):
    sip = office.files("1 A/a.txt", "1 B/b.txt").build()
    assert sip.texts("//nummer") == ["1", "1-2"]
    assert paths(sip, "positions", "warning") == ["1 B"]


def test_every_role(office):
    office.files(
        "Hülle/Bau/Akte/Pläne/p.txt",
        "Hülle/Bau/Akte/Brief/1.txt",
        "Hülle/Bau/Akte/Brief/tief/2.txt",
    )
    office.files(
        "Hülle/Bau/Akte/Vertrag.pdf",
        "Hülle/Bau/Akte/lose.txt",
        "Hülle/Bau/Ordner/Fall/f.txt",
        "Hülle/Bau/Einzeln.doc",
    )
    rules = [
        {"match": "Hülle", "as": "folder"},
        {"match": "**/{Pläne,Ordner}", "as": "mappe"},
        {"match": "**/Brief", "as": "document"},
        {"regex": r".*/(?P<titel>\w+)\.pdf", "as": "document", "set": {"autor": ["A", "B"]}},
        {"match": "**/*.doc", "as": "dossier"},
    ]
    sip = office.build(rules=rules)
    assert sip.tree == [
        "P 1 Bau",
        " D Einzeln: Einzeln.doc",
        " D Akte: lose.txt",
        "  M Pläne: p.txt",
        "  K Vertrag: Vertrag.pdf",
        "  K Brief: 1.txt 2.txt",
        " M Ordner",
        "  D Fall: f.txt",
    ]
    assert sip.texts("//autor") == ["A", "B"]


def test_the_first_rule_wins_for_the_role_and_for_each_field(office):
    office.files("2 Bau/Baugesuch 17/a.txt", "2 Bau/Baugesuch 18.txt", "3 Notiz.txt")
    rules = [
        {"match": "{nummer:number} {titel}", "as": "position"},
        {
            "match": "*/baugesuch {aktenzeichen}",
            "as": "dossier",
            "set": {"titel": "Nr. {aktenzeichen}"},
        },
        {"match": "*/*", "as": "mappe", "set": {"titel": "spät", "bemerkung": "{{so}}"}},
    ]
    sip = office.build(rules=rules)
    assert sip.tree[2:] == ["P 2 Bau", " D Bau: Baugesuch_18.txt", " D Nr. 17: a.txt"]
    assert [sip.unit("Nr. 17").findtext(name) for name in ("aktenzeichen", "bemerkung")] == [
        "17",
        "{so}",
    ]


def test_a_logical_order_unlike_the_folders(office):
    office.file("Fotos/x/a.tif", day="2008-05-01")
    office.file("Fotos/y/b.tif", day="2009-05-01")
    office.file("Fotos/y/c.tif", day="2008-07-01")
    office.files("Alt/Fall/d.txt", "Alt/Fall/mehr/e.txt", "7 Neu/Ziel/f.txt", "Alt/g.txt")
    sip = office.build(
        classification={
            "positions": [
                {"nummer": 9, "titel": "Bilder", "positions": [{"nummer": "9.1", "titel": "Fotos"}]}
            ]
        },
        rules=[
            {"match": "Fotos/**/*.tif", "position": "9.1", "dossier": "Bilder {file.year}"},
            {"match": "Alt/g.txt", "position": 7, "dossier": "Ziel"},
            {"match": "Alt/**", "position": 7},
        ],
    )
    assert sip.tree == [
        "P 7 Neu",
        " D Ziel: f.txt g.txt",
        " D Fall: d.txt",
        "  D mehr: e.txt",
        "P 9 Bilder",
        " P 9.1 Fotos",
        "  D Bilder 2008: a.tif c.tif",
        "  D Bilder 2009: b.tif",
    ]
    assert "share/Fotos/y/c.tif" in sip.names


def test_a_listed_position_joins_its_folder_and_wins(office):
    office.files("1 alt/Akte/a.txt")
    positions = [{"nummer": 1, "titel": "Neu", "schutzfrist": 80}, {"nummer": 2, "titel": "Leer"}]
    sip = office.build(classification={"positions": positions})
    assert sip.tree == ["P 1 Neu", " D Akte: a.txt", "P 2 Leer"]
    assert sip.unit("Neu").findtext("schutzfrist") == "80"


@pytest.mark.parametrize("version", ["1.0", "1.3"])
def test_every_field_can_be_set_at_its_level(office, version):
    samples = {
        "historischerZeitraum": "2003",
        "historischerZeitpunkt": "15.6.2003",
        "zusatzDaten": {"a<": "b&"},
        "flag": "ja",
        "years": "30",
        "dossierForm": "gemischt",
        "documentForm": "digital",
    }

    def everything(level):
        return {
            name: samples.get(e.type, f"{level} {name}")
            for name, e in fields_of(level, version).items()
        }

    levels = {"P": "position", "P/D": "dossier", "P/D/k.txt": "document"} | (
        {"P/D/M": "mappe"} if version > "1.1" else {}
    )
    office.files("P/D/k.txt", "P/D/M/m.txt")
    sip = office.build(
        package={"version": version, **everything("package")},
        rules=[
            {"match": path, "as": level, "set": everything(level)} for path, level in levels.items()
        ],
        **{level: everything(level) for level in ("submission", "provenance", "classification")},
    )
    places = {
        "package": ".",
        "submission": "ablieferung",
        "provenance": "*/provenienz",
        "classification": "*/ordnungssystem",
    }
    places |= {
        "position": ".//ordnungssystemposition",
        "dossier": ".//dossier",
        "mappe": ".//mappe",
        "document": ".//dokument",
    }
    for level in (level for level in places if fields_of(level, version)):
        element = sip.xml.find(places[level])
        assert {child.tag for child in element} | set(element.attrib) >= set(
            fields_of(level, version)
        )
    assert sip.texts("ablieferung/zusatzDaten/merkmal[@name='a<']") == ["b&"]


def test_a_mappe_nests_only_from_1_3(office):
    office.files("P/D/M/N/a.txt")
    rules = [{"match": "P/D/**", "as": "mappe"}]
    assert office.build(rules=rules, package={"version": "1.3"}).tree[-1] == "   M N: a.txt"
    with pytest.raises(files2sip.MappingError, match=r"only from eCH-0160 1\.3"):
        office.attempt(rules=rules)


def test_a_rule_for_all_reaches_the_dossiers_of_loose_files(office):
    office.files("a.txt", "P/b.txt", "P/D/c.txt")
    sip = office.build(rules=[{"match": "**", "set": {"datenschutz": "non"}}])
    assert sip.texts("//dossier/datenschutz") == ["false"] * 3


def test_closure_periods_must_cover_everything_in_1_0(office):
    office.files("A/x/a.txt", "B/y/b.txt")
    keys = {
        "submission": {"schutzfrist": None},
        "rules": [{"match": "A", "set": {"schutzfrist": 50}}],
    }
    assert paths(office.attempt(package={"version": "1.0"}, **keys), "M_4.9-1", "error") == ["B/y"]
    assert paths(office.attempt(**keys), "M_4.9-2", "warning") == ["B/y"]


def test_rules_without_effect_are_reported(office):
    office.files("A/D/x/a.txt")
    rules = [
        {"match": "Nichts", "as": "skip"},
        {"match": "**/*.txt", "set": {"schutzfrist": 80}},
        {"match": "A/D/x", "as": "position"},
    ]
    messages = [f.message for f in found(office.build(rules=rules), severity="warning")]
    assert sorted(message.split(" ", 3)[1] for message in messages) == ["cannot", "has", "rule"]


@pytest.mark.parametrize(
    "rule", [{"match": "1 A/*", "position": 4}, {"match": "1 A", "as": "position", "position": 1}]
)
def test_a_move_to_nowhere_is_an_error_in_the_mapping(office, rule):
    with pytest.raises(files2sip.MappingError) as raised:
        office.files("1 A/x/a.txt").attempt(rules=[rule])
    assert raised.value.findings[0].line


@settings(max_examples=20)
@given(
    st.lists(
        st.text("ab*?.", min_size=1, max_size=4).filter(lambda p: p != "." and "**" not in p),
        min_size=1,
        max_size=3,
    )
)
def test_a_glob_matches_whole_paths_segment_by_segment(tmp_path_factory, glob):
    names = ["a.b", "B.a", "ab/a.b", "ab/b", "b/ab/A.a", "b/ab/ba"]
    office = Office(tmp_path_factory.mktemp("glob")).files(*names)
    [run] = office.plan(rules=[{"match": "/".join(glob), "only": "files", "as": "skip"}]).runs
    expected = {
        name
        for name in names
        if name.count("/") == len(glob) - 1
        and all(map(fnmatch.fnmatchcase, name.lower().split("/"), glob))
    }
    assert {entry.source for entry in run.left_out if entry.reason == "rule"} == expected


RULE = st.fixed_dictionaries(
    {"match": st.sampled_from(["*", "*/*", "*/*/*", "**", "**/*.txt", "A/**", "**/y"])},
    optional={
        "as": st.sampled_from(["position", "dossier", "mappe", "document", "folder"]),
        "position": st.just("9"),
        "dossier": st.sampled_from(["Fest", "{folder.name}", "{file.stem}"]),
    },
)


@settings(max_examples=30)
@given(st.lists(RULE, min_size=1, max_size=4))
def test_any_rules_assign_each_file_exactly_once(tmp_path_factory, rules):
    office = Office(tmp_path_factory.mktemp("rules")).files(
        "a.txt", "A/b.txt", "A/x/c.txt", "A/x/y/d.txt", "B/1 z/y/e.txt"
    )
    positions = {"positions": [{"nummer": 9, "titel": "Neun"}]}
    sip = office.build(rules=rules, classification=positions, package={"version": "1.3"})
    assert sorted(sip.texts("//dateiRef")) == [f"datei{n}" for n in range(1, 6)]


@pytest.mark.parametrize(
    ("wide", "narrow"),
    [
        ({"as": "dossier"}, {"as": "skip"}),
        ({"set": {"schutzfrist": 30}}, {"set": {"schutzfrist": 100}}),
        ({"dossier": "X"}, {"dossier": "Y"}),
    ],
)
def test_a_rule_that_an_earlier_one_always_overrules_is_a_warning(office, wide, narrow):
    office.files("P/A/a.txt", "P/B/b.txt")
    rules = [{"match": "*/*", **wide}, {"match": "*/B", **narrow}]
    [finding] = found(office.plan(rules=rules), "rule", "warning")
    assert "the rule '*/*'" in finding.message
    assert not found(office.plan(rules=rules[::-1]), "rule")


def test_a_number_that_does_not_fit_among_dossiers_is_a_warning(office):
    office.files("2 Bau/100 Jahre Amt/a.txt", "2 Bau/21 Wege/b.txt", "2 Bau/Brücke/c.txt")
    office.files("03 Geld/01 Budget/d.txt", "03 Geld/e.txt", "Varia/f.txt", "1 A/g.txt")
    sip = office.build()
    assert paths(sip, "positions", "warning") == ["2 Bau/100 Jahre Amt"]
    assert "P 4 Varia" in sip.tree
    assert not found(office.plan(rules=[{"match": "*/100 *", "as": "position"}]), "positions")


@pytest.mark.parametrize(
    ("move", "warned"),
    [
        ({"match": "*/Anna", "position": 2}, ["1 Personal/Anna"]),
        ({"match": "**/a.txt", "position": 2, "dossier": "X"}, ["1 Personal/Anna/a.txt"]),
        ({"match": "*/Anna", "position": 2, "set": {"schutzfrist": 50}}, []),
        ({"match": "*/Weg", "position": 1}, []),
    ],
)
def test_a_move_that_shortens_the_closure_period_is_a_warning(office, move, warned):
    office.files("1 Personal/Anna/a.txt", "2 Bau/Weg/b.txt")
    rules = [{"match": "1 Personal", "set": {"schutzfrist": 100}}, move]
    assert paths(office.plan(rules=rules), "closure", "warning") == warned


def test_a_move_out_of_data_protection_is_a_warning(office):
    office.files("1 Personal/Anna/a.txt", "2 Bau/Weg/b.txt")
    rules = [{"match": "1 *", "set": {"datenschutz": "ja"}}, {"match": "*/Anna", "position": 2}]
    [finding] = found(office.plan(rules=rules), "closure", "warning")
    assert "datenschutz: true" in finding.message


@pytest.mark.parametrize(
    ("name", "warnings"), [("Aktenzeichen", 1), ("registrierdatum", 1), ("rest", 0), ("titel", 0)]
)
def test_a_capture_that_seems_meant_for_a_field_but_sets_none(office, name, warnings):
    rules = [{"match": f"P/Akte {{{name}}}", "as": "dossier"}]
    assert len(found(office.files("P/Akte 2003/a.txt").plan(rules=rules), "rule")) == warnings
