"""Renaming does not break what belongs together."""

import struct
import sys
from collections import defaultdict

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BAR, Office, found, paths

import files2sip

pytestmark = pytest.mark.windows
LONG = "Zonen_" + "Kanton_Gemeinde_Perimeter_" * 6
ENDINGS = [".shp", ".shx", ".dbf", ".prj", ".shp.xml", ".tif", ".tfw", ".tar.gz"]


def stems_stay_shared(office, sets, **keys):
    for stem, endings in sets.items():
        office.files(*(stem + ending for ending in endings))
    new = {old: name for name, old in office.build(**keys).names.items()}
    owners = defaultdict(set)
    for stem, endings in sets.items():
        assert all(new[f"share/{stem}{ending}"].endswith(ending) for ending in endings)
        [shared] = {new[f"share/{stem}{ending}"].removesuffix(ending) for ending in endings}
        owners[shared.lower()].add(stem)
    assert all(len(stems) == 1 for stems in owners.values())


def test_shortened_sets_keep_their_stems_apart(office):
    stems_stay_shared(office, {f"{LONG}2019": ENDINGS[:3], f"{LONG}2020": ENDINGS[:5]})


def test_a_full_folder_is_divided_between_sets(office):
    (office.root / "p.yaml").write_text("limits: {files_per_folder: 14}")
    stems_stay_shared(office, dict.fromkeys("abc", ENDINGS[:5]), profile="p.yaml")


@settings(max_examples=3 if sys.platform == "win32" else 12)
@given(
    st.dictionaries(
        st.sampled_from(
            ["Zone ä", "Zone_ae", "Zone ae", "Zone_ae_1", LONG, f"{LONG}ü", LONG[:120]]
        ),
        st.lists(st.sampled_from(ENDINGS), min_size=2, max_size=4, unique=True),
        min_size=2,
    )
)
def test_files_of_one_stem_share_one_and_no_other_set_s(tmp_path_factory, sets):
    stems_stay_shared(Office(tmp_path_factory.mktemp("sets")), sets)


def test_a_page_whose_linked_file_is_renamed_gets_a_warning(office):
    page = '<html><body><img src="{}"><a href="https://example.org/ä">x</a></body></html>'.format
    office.files("Übersicht.png", "gut.png", "Meine Bilder/a.png")
    pages = {
        "utf8.html": page("Übersicht.png").encode(),
        "ansi.htm": page("Übersicht.png").encode("cp1252"),
        "code.html": page("%C3%9Cbersicht.png#oben").encode(),
        "folder.html": page("Meine%20Bilder\\a.png").encode(),
    }
    for name, data in (pages | {"gut.html": page("./GUT.png"), "tot.html": page("ä.png")}).items():
        office.file(name, data)
    sip = office.build()
    assert paths(sip, "links", "warning") == sorted(pages)
    assert sip.read("content/share/utf8.html") == pages["utf8.html"]


def apple_double(kind, data):
    return struct.pack(">II16sHIII", 0x51607, 0x20000, b"", 1, kind, 38, len(data)) + data


def test_a_dot_underscore_file_goes_quietly_only_if_it_holds_nothing(office):
    office.file("._leer", apple_double(2, bytes(284) + b"\xff\xff"))
    office.file("._finder", apple_double(9, b"TEXTttxt" + bytes(24)))
    office.file("._zweig", apple_double(2, b"Text im Resource Fork " * 2000))
    office.file("._tags", apple_double(9, bytes(32) + b"com.apple.metadata:_kMDItemUserTags"))
    sip = office.files("._Wichtig.txt").build()
    assert list(sip.names.values()) == ["share/._Wichtig.txt"]
    assert paths(sip, "system-file", "warning") == ["._tags", "._zweig"]
    assert paths(sip, "system-file", "note") == ["._finder", "._leer"]


@pytest.mark.parametrize(
    "name", ["Prozess_Digitalisierung_PREMIS.xml", "Prozess Digitalisierung PREMIS.xml"]
)
def test_no_file_makes_the_package_a_digitisation(office, name):
    office.file(name, '<?xml version="1.0"?><a/>')
    assert list(office.build(**BAR).names) == ["share/Prozess_Digitalisierung_PREMIS_1.xml"]
    plain = office.build(output="plain")
    folder = plain.path / "content/share"
    next(folder.iterdir()).rename(folder / "Prozess_Digitalisierung_PREMIS.xml")
    assert found(files2sip.verify(plain.path, profile="bar", jobs=1), "content-layout", "error")
