import io
import json
import os

import pytest
from conversions import gif, losses, record, rtf
from PIL import Image
from support import BAR, Sip, found, linux_only, paths, pdf

import files2sip


@pytest.mark.parametrize("version", ["1.0", "1.2"])
def test_originals_can_be_kept_under_one_document(office, version):
    gif(office, "P/D/bild.gif")
    sip = office.build(convert={"originals": "keep"}, package={"version": version})
    assert sip.tree[1:] == [" D D", "  K bild: bild.gif bild.tif"]
    assert sip.texts("//@repraesentation") == (
        sip.texts("//datei[name='bild.gif']/@id") if version == "1.2" else []
    )
    assert sip.rows["P/D/bild.gif"]["package_path"].count("content/") == 2


def test_what_cannot_be_converted_is_listed_with_its_cause(office):
    gif(office, "gut.gif", 64)
    office.file("kaputt.gif", (office.share / "gut.gif").read_bytes()[:900] + b";")
    office.file("unklar.doc", os.urandom(500))
    assert paths(office.attempt(convert=True), "P_3.2-1", "error") == ["unklar.doc"]
    sip = office.build(convert=True, policy={"unaccepted": "skip"})
    assert list(sip.names) == ["share/gut.tif"]
    assert "Not converted: " in sip.rows["kaputt.gif"]["detail"]
    assert "could not be identified" in sip.rows["unklar.doc"]["detail"]


def test_splitting_uses_the_converted_sizes(office):
    for name in "ab":
        Image.effect_noise((400, 400), 90).save(office.file(f"P/{name}/x.jpg"), quality=5)
    result = office.attempt(convert=True, package={"split": True, "max_size": "400 kB"}, **BAR)
    assert sum(path.stat().st_size for path in office.share.rglob("*.jpg")) < 100_000
    assert [package.path.stat().st_size < 400_000 for package in result.packages] == [True, True]


@linux_only
def test_only_the_programs_that_are_needed_are_required(office):
    gif(office)
    mapping, bare = office.mapping(convert=True), {"PATH": str(office.root)}
    assert office.run("build", mapping, env=bare).returncode == 0
    rtf(office, "Brief.rtf")
    done = office.run("build", mapping, "--force", env=bare)
    assert (
        done.returncode,
        "apt-get install libreoffice" in done.stderr,
        "ffmpeg" in done.stderr,
    ) == (3, True, False)
    planned = office.run("plan", mapping, "--deep", env=bare)
    assert "Brief.rtf: Would be converted from Rich Text Format" in planned.stderr
    assert "content/share/Brief.pdf" in planned.stdout


@linux_only
def test_conversions_are_resumed_unless_damaged(office):
    for name in "abc":
        gif(office, f"{name}.gif")
    mapping = office.mapping(convert=True)
    office.run("build", mapping, faults=[{"event": "open", "path": ".files.csv", "do": "SIGKILL"}])
    next(office.out.glob(".*/converted-*/*.tif")).write_bytes(b"kaputt")
    done = office.json("build", mapping, faults=[{"event": "open", "path": "share/", "do": "log"}])
    assert len(office.logged()) == 1
    Sip(files2sip.verify(done["packages"][0]["path"])).judge()


def test_conversions_are_duplicates_only_if_their_sources_are(office):
    for name, comment in (("a", b"x"), ("b", b"x"), ("c", b"y")):
        Image.new("P", (4, 4)).save(office.share / f"{name}.gif", comment=comment)
    rows = office.build(convert=True, **BAR).rows
    assert [rows[f"{name}.gif"]["duplicate_of"] for name in "abc"] == ["", "a.gif", ""]


@pytest.mark.parametrize("keys", [{}, BAR])
def test_a_correction_takes_its_conversions_from_the_package_that_it_replaces(office, keys):
    for name in "abc":
        gif(office, f"P/D/{name}.gif")
    frame = Image.new("RGB", (2, 2), "red")
    frame.save(
        office.share / "P/D/film.gif",
        save_all=True,
        append_images=[Image.new("RGB", (2, 2))],
        duration=50,
    )
    first = office.build(convert=True, **keys)
    before, warned = first.read("content/share/P/D/a.tif"), losses(first)
    gif(office, "P/D/b.gif", 9)
    if first.path.is_dir():
        (first.path / "content/share/P/D/c.tif").write_bytes(b"kaputt")
    rules = [{"match": "P/D", "set": {"titel": "Berichtigt"}}]
    second = office.build(convert=True, rules=rules, **keys)
    assert found(second, "convert", "note")[-1].message.endswith(": 3." if keys else ": 2.")
    assert (record(second, "P/D/a.tif"), losses(second)) == (before, warned) != (before, [])
    assert Image.open(io.BytesIO(record(second, "P/D/b.tif"))).size == (9, 9)
    [kept] = office.out.glob(".*.converted")
    settings, _, results = json.loads(kept.read_bytes())
    kept.write_text(json.dumps([settings, "other code", results]))
    assert "earlier package" not in str(office.build(convert=True, **keys).result.findings[-1])


def test_equal_files_of_one_name_each_keep_their_own_result(office):
    data = pdf(office.root / "a.pdf").read_bytes()
    office.file("P/a.pdf", data), office.file("P/Alt/a.pdf", data, "2009-01-01T12:00")
    first = office.build(convert=True, profile="kost")
    before = [record(first, name) for name in ("P/a.pdf", "P/Alt/a.pdf")]
    second = office.build(convert=True, profile="kost")
    assert [record(second, name) for name in ("P/a.pdf", "P/Alt/a.pdf")] == before


@linux_only
def test_what_plan_refuses_is_refused_before_anything_is_converted(office):
    rtf(office, "Brief.rtf")
    office.file("tool.exe", b"MZ" + bytes(200))
    done = office.json("build", office.mapping(convert=True), env={"PATH": str(office.root)})
    errors = [f["path"] for f in done["findings"] if f["severity"] == "error"]
    assert (done["status"], errors) == (1, ["tool.exe"])


def test_of_equal_files_the_oldest_is_the_original_and_copies_can_be_left_out(office):
    for name in ("Kopie von Protokoll.txt", "Protokoll.txt", "Alt/Protokoll.txt", "../E/p.txt"):
        office.file(
            f"P/D/{name}",
            "Protokoll",
            "2003-06-15T12:00" if "/" not in name else "2004-01-01T12:00",
        )
    for name in ("a.prj", "b.prj"):
        office.file(f"P/D/{name}", "LV95")
    rows = office.build().rows
    assert rows["P/D/Kopie von Protokoll.txt"]["duplicate_of"] == "P/D/Protokoll.txt"
    sip = office.build(policy={"duplicates": "skip"})
    assert sip.tree[1:] == [" D D: Protokoll.txt a.prj b.prj", " D E: p.txt"]
    assert sip.rows["P/D/Alt/Protokoll.txt"]["detail"] == "Left out as a copy of P/D/Protokoll.txt."
    assert (
        office.plan(deep=True, policy={"duplicates": "skip"}).runs[0].counts
        == sip.result.runs[0].counts
    )
