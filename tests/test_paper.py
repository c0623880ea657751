"""Dossiers without a folder."""

from many_cases import assert_refused
from support import found, paths


def test_paper_and_the_paper_part_of_a_hybrid_dossier(office):
    office.files("2 Bau/Schulhaus/a.txt", "2 Bau/Weg/b.txt", "Scans/c.txt")
    (office.root / "s.csv").write_text("path;dossier;titel;erscheinungsform\n;Weg;Skizzen;papier")
    dossiers = [
        {"position": 2, "titel": "Baugesuche 1950", "entstehungszeitraum": 1950},
        {"position": 2, "titel": "Gescannt"},
        {"dossier": "2 Bau/Schulhaus", "titel": "Pläne", "entstehungszeitraum": "1998..2001"},
    ]
    rules = [{"match": "Scans/*", "position": 2, "dossier": "Gescannt"}]
    sip = office.build(dossiers=dossiers, rules=rules, sheet="s.csv")
    assert sip.tree == [
        *("P 2 Bau", " D Schulhaus: a.txt", "  D Pläne", " D Weg: b.txt", "  D Skizzen"),
        *(" D Baugesuche 1950", " D Gescannt: c.txt"),
    ]
    assert sip.texts("//erscheinungsform") == [
        *("gemischt", "nicht digital", "gemischt", "nicht digital", "nicht digital", "gemischt")
    ]
    assert (sip.period("Schulhaus")[0], sip.period()[0]) == ("1998", "1950")
    assert not found(sip, severity="warning")


def test_not_digital_with_files_is_a_warning(office):
    rules = [{"match": "P/A", "set": {"erscheinungsform": "nicht digital"}}]
    assert paths(office.files("P/A/x/a.txt").plan(rules=rules), "form", "warning") == ["P/A"]


LACKING = [
    ({"position": 1}, "needs a title"),
    ({"titel": "X"}, "needs a place"),
    ({"titel": "X", "position": 7}, "no position with the number 7"),
    ({"titel": "X", "dossier": "Z"}, "no dossier 'Z'"),
    ({"titel": "X", "dossier": "A"}, "Several dossiers"),
    ({"titel": "X", "position": 1, "autor": "Y"}, "does not exist on the level dossier"),
]


def test_what_is_lacking_is_named(office):
    def mapping_of(office, entry):
        return office.files("P/A/a.txt", "Q/A/b.txt").mapping(dossiers=[entry])

    assert_refused(office, LACKING, mapping_of)
