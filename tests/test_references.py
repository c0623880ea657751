"""One file in several dossiers, the attributes of dateiRef, and packages above 8 GB."""

import os

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import Office, Sip, found, linux_only, paths

import files2sip

ALSO = {"match": "Bau/Gesuch/Plan.txt", "also": ["bau\\schulhaus"]}


@pytest.fixture
def shared(office):
    office.file("Bau/Gesuch/Plan.txt", "x" * 50_000, "1999-01-01")
    office.file("Bau/Gesuch/Brief.txt", "y" * 60_000)
    office.file("Bau/Schulhaus/Vertrag.txt", "z" * 60_000)
    return office


def test_a_file_is_packaged_once_and_dates_both_dossiers(shared):
    sip = shared.build(rules=[ALSO])
    assert sip.tree[1:] == [" D Gesuch: Brief.txt Plan.txt", " D Schulhaus: Vertrag.txt Plan.txt"]
    assert sip.period("Schulhaus") == ("1999-01-01", "2003-06-15")
    assert (len(sip.names), sip.result.packages[0].files) == (3, 3)
    assert not found(sip, severity="warning")
    assert shared.plan(rules=[ALSO]).runs[0].tree[0].files == 3
    assert files2sip.verify(sip.path, jobs=1).ok


@pytest.mark.parametrize("name", ["Schulhaus", "B-7", "Bau/Schulhaus"])
def test_a_folder_can_be_referred_to_as_a_whole_and_a_dossier_named_in_several_ways(shared, name):
    rules = [
        {"match": "Bau/Schulhaus", "set": {"aktenzeichen": "B-7"}},
        {"match": "Bau/Gesuch", "only": "folders", "also": [name, name, "Bau/Gesuch"]},
    ]
    assert shared.build(rules=rules).tree[1:] == [
        *(" D Gesuch: Brief.txt Plan.txt", " D Schulhaus: Vertrag.txt Brief.txt Plan.txt")
    ]


@pytest.mark.parametrize(
    ("where", "fields", "words"),
    [
        ("Gesuch", {"schutzfrist": 80}, "schutzfrist is 30 instead of 80"),
        ("Schulhaus", {"schutzfrist": 80}, "schutzfrist is 80 instead of 30"),
        ("Gesuch", {"datenschutz": True}, "datenschutz is – instead of true"),
    ],
)
def test_protection_that_differs_is_a_warning(shared, where, fields, words):
    result = shared.plan(rules=[ALSO, {"match": f"Bau/{where}", "set": fields}])
    [warning] = found(result, "closure", "warning")
    assert (warning.path, words in warning.message) == ("Bau/Gesuch/Plan.txt", True)


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ({"also": "Bau/Schulhus"}, "Did you mean 'Bau/Schulhaus'?"),
        ({"also": "Bau"}, "no dossier"),
        ({"also": "Gesuch"}, "several dossiers"),
        ({"dateiRef": {"information": "fehlt.txt"}}, "no file of the package"),
    ],
)
def test_a_reference_to_nothing_blames_its_rule(shared, rule, words):
    with pytest.raises(files2sip.MappingError) as refusal:
        shared.files("Tiefbau/Gesuch/a.txt").plan(rules=[{"match": "**/Plan.txt"} | rule])
    [error] = refusal.value.findings
    assert words in error.message
    assert error.line


def test_a_reference_that_goes_with_a_duplicate_is_a_warning(shared):
    shared.file("Bau/Gesuch/Plan - Kopie.txt", "x" * 50_000)
    rules = [ALSO | {"match": "**/*Kopie.txt"}]
    result = shared.attempt(rules=rules, policy={"duplicates": "skip"})
    assert paths(result, "M_4.12-1", "warning") == ["Bau/Gesuch/Plan - Kopie.txt"]


def test_the_attributes(shared):
    attributes = {"version": 'v{n} "<neu>"', "information": "brief.txt", "reihung": 2}
    rules = [{"match": "**/P{n}.txt", "dateiRef": attributes}]
    assert dict(shared.build(rules=rules).unit("Gesuch").findall("dateiRef")[1].attrib) == {
        "version": 'vlan "<neu>"',
        "information": "datei1",
        "reihung": "2",
    }


def test_in_a_split_each_part_has_the_files_that_it_refers_to(shared):
    rules = [ALSO, {"match": "**/Vertrag.txt", "dateiRef": {"information": "Bau/Gesuch/Brief.txt"}}]
    whole = shared.attempt(rules=rules, package={"split": True, "max_size": "250 kB"})
    assert len(whole.packages) == 1  # the shared file weighs once
    result = shared.attempt(rules=rules, package={"split": True, "max_size": "190 kB"})
    first, second = Sip(result, 0), Sip(result, 1)
    assert second.tree[1:] == [" D Schulhaus: Vertrag.txt Plan.txt"]
    assert second.period() == ("1999-01-01", "2003-06-15")
    for sip in (first, second):
        sip.judge()
        assert "share/Bau/Gesuch/Plan.txt" in sip.names
        assert not found(files2sip.verify(sip.path, jobs=1), "M_4.12-1")
    assert paths(result, "M_4.12-1", "note") == ["Bau/Gesuch/Plan.txt"]
    assert paths(result, "M_4.12-1", "warning") == ["Bau/Schulhaus/Vertrag.txt"]
    assert result.runs[0].counts.files == 3


DOSSIERS = ("P/A", "P/A/S", "P/B", "Q/C")
PLACES = st.sampled_from(DOSSIERS)


@settings(max_examples=6)
@given(st.lists(st.tuples(PLACES, st.lists(PLACES, max_size=2)), min_size=4, max_size=4))
def test_any_split_keeps_every_reference(tmp_path_factory, placed):
    office, rules, expected = Office(tmp_path_factory.mktemp("split")), [], set()
    for dossier in DOSSIERS:
        office.file(f"{dossier}/own.txt", dossier * 12_000)
        expected.add((dossier[-1], "own.txt"))
    for number, (home, further) in enumerate(placed):
        office.file(f"{home}/{number}.txt", f"{number}" * 9_000)
        rules.append({"match": f"**/{number}.txt", "also": further, "dateiRef": {"version": 1}})
        expected |= {(dossier[-1], f"{number}.txt") for dossier in (home, *further)}
    result = office.attempt(rules=rules, package={"split": True, "max_size": "170 kB"})
    assert len(result.packages) > 1
    lines = [line for n in range(len(result.packages)) for line in Sip(result, n).tree]
    pairs = [
        (line.partition(":")[0][-1], n) for line in lines for n in line.partition(":")[2].split()
    ]
    assert sorted(pairs) == sorted(expected)


@linux_only
@pytest.mark.parametrize("split", [False, True])
def test_in_version_1_0_a_larger_max_size_stands_for_the_agreement(office, split):
    os.truncate(office.file("P/D/Film.dat"), 9_000_000_000)
    package = {"version": "1.0", "split": split}
    assert found(office.plan(package=package), "S_5.1-1", "error")
    agreed = office.plan(package=package | {"max_size": "10 GB"})
    assert (agreed.ok, [f.severity for f in found(agreed, "S_5.1-1")]) == (True, ["warning"])
    assert not office.plan(package=package | {"max_size": "8.5 GB"}).ok
