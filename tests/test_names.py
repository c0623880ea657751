import os
import re
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import Office, Sip, found, linux_only, paths

import files2sip
from files2sip._standard.names import normalise, normalise_all

pytestmark = linux_only
NFD = unicodedata.normalize("NFD", "Jäger.txt")


def packaged(sip):
    return {
        original.rpartition("/")[2]: path.rpartition("/")[2] for path, original in sip.names.items()
    }


@pytest.mark.parametrize("name_set", ["portable", "standard"])
def test_the_annex_then_transliteration_then_underscore(office, name_set):
    table = {
        "Jäger & Söhne.txt": ("Jaeger___Soehne.txt", "Jaeger _ Soehne.txt"),
        "Œuvre–l’été.txt": ("OEuvre--l_ete.txt",) * 2,
        "30 € ™©§°ßÆ.txt": ("30_E__TM_c_SSdegssAe.txt", "30 E= TM(c)SSdegssAe.txt"),
        "Dvořák Łódź.txt": ("Dvorak_Lodz.txt", "Dvorak Lodz.txt"),
        "«a»?.txt": ("_a__.txt",) * 2,
        NFD: ("Jaeger.txt",) * 2,
        "Ende.": ("Ende_",) * 2,
        "Rand ": ("Rand_",) * 2,
        "CON.txt": ("CON_.txt",) * 2,
        "lpt1": ("lpt1_",) * 2,
        ".profil": (".profil",) * 2,
    }
    sip = office.files(*table).build(package={"names": name_set})
    assert packaged(sip) == {name: both[name_set == "standard"] for name, both in table.items()}


def test_rules_match_either_unicode_form(office):
    office.files(f"A/{NFD}", "A/Bär.txt", "A/bleibt.txt")
    rules = [
        {"match": form, "as": "skip"}
        for form in ("a/JÄGER.txt", unicodedata.normalize("NFD", "A/Bär.*"))
    ]
    assert list(packaged(office.build(rules=rules))) == ["bleibt.txt"]


@pytest.mark.parametrize(("page", "raw"), [(None, b"Gr\xfcsse"), ("cp850", b"Gr\x81sse")])
def test_names_that_are_not_utf8(office, page, raw):
    sip = office.files(os.fsdecode(raw + b"/" + raw + b".txt")).build(encoding=page)
    assert sip.names == {"share/Gruesse/Gruesse.txt": "share/Grüsse/Grüsse.txt"}
    assert paths(sip, "S_5.3-3", "warning") == ["Grüsse", "Grüsse/Grüsse.txt"]


def test_control_characters_are_escaped_with_a_warning(office):
    sip = office.files("O\x02/a\x01b.txt", "O\x02/c\rd.txt").build()
    assert sip.names == {
        "share/O/ab.txt": r"share/O\x02/a\x01b.txt",
        "share/O/cd.txt": r"share/O\x02/c\x0dd.txt",
    }
    assert len(found(sip, "S_5.3-3", "warning")) == 3


def test_collisions_keep_everything_and_unchanged_names_win(office):
    sip = office.files(
        "a?.txt",
        "a*.txt",
        "a_.txt",
        "a__1.txt",
        "PLAN.TXT",
        "plan.txt",
        "Jäger.txt",
        NFD,
        "Jaeger.txt",
    ).build()
    assert packaged(sip) == {
        "a_.txt": "a_.txt",
        "a__1.txt": "a__1.txt",
        "a*.txt": "a__2.txt",
        "a?.txt": "a__3.txt",
        "PLAN.TXT": "PLAN.TXT",
        "plan.txt": "plan_1.txt",
        "Jaeger.txt": "Jaeger.txt",
        NFD: "Jaeger_1.txt",
        "Jäger.txt": "Jaeger_2.txt",
    }


def test_names_that_grow_are_shortened_and_stay_apart(office):
    sip = office.files(
        "Akte/" + "議" * 80 + "1.txt", "Akte/" + "議" * 80 + "2.txt", "Akte/kurz.txt"
    ).build()
    lengths = sorted(len(f"{sip.path.name}/content/{path}") for path in sip.names)
    assert lengths[1:] == [179, 179]
    assert all(re.fullmatch(r"share/Akte/(kurz|Yi\w+)\.txt", path) for path in sip.names)


def test_deep_trees_are_merged_but_keep_their_depth_in_the_description(office):
    deep = "/".join(f"Ein langer Ordnername {n}" for n in range(30))
    office.files(f"{deep}/a.txt", f"{deep}/x/a.txt", f"{deep.rpartition('/')[0]}/a.txt")
    sip = office.build()
    sip.judge("--source", office.share)
    assert max(path.count("/") for path in sip.names) < 20
    assert sip.tree[-1] == " " * 30 + "D x: a.txt"
    assert sip.rows[deep.rsplit("/", 3)[0]]["reason"] == "merged"


def test_names_stay_text_everywhere(office):
    names = ["=SUM(A1)", "{{ 7 }} {titel} %s", "<b>&amp;", "[red]x", 'a;b,"c"', "<script>alert(1)<"]
    office.files(*(f"{name}/{name}.txt" for name in names))
    sip = office.build(rules=[{"match": "{name}", "set": {"titel": "{name}"}}])
    assert sorted(sip.texts("//ordnungssystemposition/titel")) == sorted(names)
    assert "'=SUM(A1)/=SUM(A1).txt" in sip.rows
    assert 'a;b,"c"/a;b,"c".txt' in sip.rows
    report = sip.beside(".report.html").read_text("utf-8")
    assert "<b>&" not in report
    assert "<script>alert" not in report
    assert "[red]x" in office.run("plan", "mapping.yaml").stdout


def test_links_and_pipes_are_listed_and_never_followed(office):
    office.files("A/a.txt")
    (office.root / "geheim.txt").write_text("geheim")
    for name, target in {"tot": "nirgends", "Schleife": "..", "hinaus": "../../geheim.txt"}.items():
        os.symlink(target, office.share / "A" / name)
    os.mkfifo(office.share / "A/Pipe")
    sip = office.build()
    assert list(sip.names) == ["share/A/a.txt"]
    assert paths(sip, "left-out", "warning") == ["A/Pipe", "A/Schleife", "A/hinaus", "A/tot"]
    assert [sip.rows[f"A/{name}"]["type"] for name in ("tot", "Pipe")] == ["link", "special"]


def test_system_files_and_empty_things(office):
    junk = ["Thumbs.db", "Desktop.ini", ".DS_Store", "~$Brief.docx"]
    office.files(*junk, ".notiz", "Nur/Thumbs.db").file("leer.txt", "")
    sip = office.build(rules=[{"match": "**/thumbs.db", "as": "skip"}])
    assert not found(sip, "no-match")
    assert sorted(packaged(sip)) == [".notiz", "leer.txt"]
    assert {sip.rows[name]["reason"] for name in junk} == {"system-file"}
    assert sip.rows["Nur"]["reason"] == "empty-folder"
    assert paths(sip, "empty-file", "warning") == ["leer.txt"]


PART = st.one_of(
    st.text("aAä?. _1", min_size=1, max_size=3),
    st.text(
        st.characters(exclude_characters="/\0", exclude_categories=["Cs"]), min_size=1, max_size=12
    ),
    st.builds(str.__mul__, st.sampled_from(["ü", "議", "x."]), st.integers(20, 70)),
    st.sampled_from(["con", "NUL.txt", "1 A", "001"]),
).filter(lambda name: name not in (".", "..") and not name.startswith(("._", "~$")))


@settings(max_examples=25)
@given(st.lists(st.lists(PART, min_size=1, max_size=16), min_size=1, max_size=12))
def test_any_tree_gives_a_valid_package_that_has_lost_nothing(tmp_path_factory, trees):
    office = Office(tmp_path_factory.mktemp("tree"))
    for number, parts in enumerate(trees):
        if (
            not any((office.share.joinpath(*parts[:end])).is_file() for end in range(1, len(parts)))
            and not office.share.joinpath(*parts).exists()
        ):
            office.file("/".join(parts), str(number))
    sip = Sip(office.attempt())
    contents = sorted(p.read_text() for p in office.share.rglob("*") if p.is_file())
    assert sorted(sip.read(f"content/{path}").decode() for path in sip.names) == contents
    assert not found(files2sip.verify(sip.path, profile="kost", jobs=1), "S_5.5-1")
    sip.judge()


def test_utf8_names_do_not_depend_on_the_locale(office):
    bare = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    document = office.json("build", office.files("Bär/Öl.txt").mapping(), env=bare)
    assert [finding["severity"] for finding in document["findings"]] == ["note"]
    assert (office.packages()[0] / "content/share/Baer/Oel.txt").exists()


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.lists(
        st.text(st.sampled_from("aZ1. _/&üŒ€\u0308\u0338\udcfc\n中"), max_size=5)
        | st.sampled_from(["con", "Aux.txt", "lpt1 .x", "Çom1", "consul"]),
        max_size=5,
    ),
    st.sampled_from(["portable", "standard"]),
)
def test_a_folder_at_once_gets_the_names_that_each_gets_alone(names, name_set):
    assert normalise_all(names, name_set) == [normalise(name, name_set) for name in names]
