"""What a converted document keeps, and that a conversion which changes it is found out."""

import datetime
import hashlib
import io
import os
import random
import re
import shutil
import struct
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pikepdf
import pytest
from conversions import losses, odf, record, rewrite, rtf, words
from hypothesis import given, settings
from hypothesis import strategies as st
from office_files import (
    CHART,
    EQUATION,
    PICTURE,
    docx,
    field,
    flat_odf,
    footnotes,
    frame,
    note_mark,
    packaged,
    para,
    png,
    report,
    run,
    save_all_as,
    table,
    text_box,
)
from support import BAR, SHARED, Office, linux_only, needs, needs_shared, pdf, snapshot

import files2sip
from files2sip._preparing.documents.freezing.rich_text import frozen_rtf
from files2sip._preparing.documents.passage_finder import Pages, reduced
from files2sip._preparing.documents.readers.rtf import read_rtf
from files2sip._preparing.routes.text import ROUTE
from files2sip._standard.findings import Unfit

pytestmark = needs("soffice", "gs", "pdftotext")

SENTENCE = "Ihr Gesuch wird nicht bewilligt."
DAY = "2003-03-04"
DATE = field(r'DATE \@ "yyyy-MM-dd"', DAY)
WHO = 'w:id="1" w:author="A" w:date="2010-01-01T00:00:00Z"'
TEXTS, SLIDES = ("docx", "doc", "rtf", "odt"), ("pptx", "ppt", "odp")
REAL = {
    "word/testWORD6.doc": "same",
    "word/testWORD_macros.docm": "reduced",
    "visio/60489.vsdx": "same",
    "staroffice-works/testStarOffice-6.0-writer.sxw": "same",
    "rtf/testRTF-ms932.rtf": "same",
    "visio/testVISIO.vsd": "unchecked",
    "publisher/SampleBrochure.pub": "unchecked",
    "staroffice-works/testStarOffice-5.2-writer.sdw": "unchecked",
}
FLYING_IN = (
    '<anim:par presentation:node-type="timing-root">'
    '<anim:seq presentation:node-type="main-sequence"><anim:par smil:begin="next">'
    '<anim:par smil:begin="0s"><anim:par smil:begin="0s" presentation:node-type="on-click" '
    'presentation:preset-class="entrance" presentation:preset-id="ooo-entrance-appear">'
    '<anim:set smil:dur="1s" smil:targetElement="a" smil:attributeName="visibility" '
    'smil:to="visible"/></anim:par></anim:par></anim:par></anim:seq></anim:par>'
)


def _letter(path):
    body = para("Vom ", DATE, note_mark(0)) + para(SENTENCE) + para("Es eilt nicht", PICTURE)
    body += table(["Frist", "Betrag"], [DATE, "250"]) + para(text_box("Kasten ", DATE))
    return docx(
        path,
        body,
        header=para("Kopfzeile ", DATE),
        footer=para("Seite ", field("PAGE", "9")),
        footnotes=footnotes(run(" Fussnote ") + DATE),
    )


def _unseen(path):
    change = f"<w:del {WHO}><w:r><w:delText>100</w:delText></w:r></w:del>"
    comment = '<w:r><w:commentReference w:id="0"/></w:r>'
    body = para("Beitrag: ", change, f"<w:ins {WHO}>{run(250)}</w:ins>", comment)
    body += para("Antrag", run("verborgen", "<w:vanish/>"), "steller")
    return docx(path, body, comments=f'<w:comment w:id="0">{para("Bitte klaeren")}</w:comment>')


def _slides(path):
    role = 'presentation:class="notes" presentation:style-name="Default-notes"'
    notes = f"<presentation:notes>{frame('Langsam sprechen', more=role)}</presentation:notes>"
    first = frame(SENTENCE) + frame("Es eilt nicht", 6) + frame("DATUM", 10)
    second = frame("Zweite Folie", more='draw:id="a" xml:id="a"') + frame("Daneben", 40) + FLYING_IN
    body = f"<draw:page>{first}{notes}</draw:page><draw:page>{second}</draw:page>"
    return flat_odf(path, "presentation", body)


@pytest.fixture(scope="module")
def forms(tmp_path_factory):
    """The same few documents in each form. LibreOffice's saving dates them to today; undo that."""
    folder = tmp_path_factory.mktemp("forms") / "files"
    folder.mkdir()
    written = _letter(folder / "letter.docx"), _unseen(folder / "unseen.docx")
    for form in TEXTS[1:]:
        save_all_as(form, written, folder)
    for form in SLIDES:
        save_all_as(form, [_slides(folder.parent / "slides.fodp")], folder)
    today = datetime.date.today().isoformat()
    for form, code in (("doc", "utf-16-le"), ("rtf", "ascii"), ("odt", "ascii")):
        rewrite(folder / f"letter.{form}", today.encode(code), DAY.encode(code))
    clock = b'<a:fld id="{00000000-0000-0000-0000-000000000001}" type="datetime1">'
    datum = rb"<a:r>(?:(?!<a:r>).)*?DATUM</a:t></a:r>"
    rewrite(folder / "slides.pptx", datum, clock + b"<a:t>4.3.03</a:t></a:fld>")
    rewrite(folder / "slides.odp", b"DATUM", b"<text:date>4.3.03</text:date>")
    return folder


def _namesakes(office):
    rtf(office, "Plan.rtf", r"Eins\page Zwei")
    odf(office.share / "Plan.odp", "presentation", "<draw:page/>" * 3)
    path = pdf(office.share / "Plan.pdf", pages=2)
    with pikepdf.open(path, allow_overwriting_input=True) as signed:
        signed.Root.AcroForm = {"/Fields": [{"/FT": pikepdf.Name.Sig, "/V": {}, "/T": "s"}]}
        signed.save()


def _linking(office, address):
    (secret := office.root / "geheim.txt").write_text("GEHEIM")
    body = (
        '<text:p><draw:frame svg:width="2cm" svg:height="2cm">'
        f'<draw:image xlink:href="{address}/a.png"/></draw:frame></text:p>'
    )
    for number, link in enumerate((f"{address}/b.txt", secret.as_uri())):
        body += (
            f'<text:section text:name="s{number}"><text:section-source xlink:href="{link}"/>'
            "<text:p>gespeichert</text:p></text:section>"
        )
    odf(office.share / "linking.odt", "text", body, "META-INF/documentsignatures.xml")
    included = rf'{{\field{{\*\fldinst INCLUDEPICTURE "{address}/c.png" \\d}}{{\fldrslt x}}}}'
    rtf(office, "including.rtf", included)


@pytest.fixture(scope="module")
def sip(forms, tmp_path_factory, server):
    office = Office(tmp_path_factory.mktemp("kept"))
    share = office.share
    _namesakes(office)
    _linking(office, f"http://127.0.0.1:{server.getsockname()[1]}")
    for name in REAL if SHARED.is_dir() else ():
        shutil.copy(SHARED / "samples/formats" / name, share)
    for path in forms.iterdir():
        shutil.copy(path, share / f"{path.stem}-{path.suffix[1:]}{path.suffix}")
    nested = field(["IF", field("MERGEFIELD a", "J"), '= "N" "" "x"'], ["nicht "])
    link = field('HYPERLINK "https://example.org/17"', run("Entscheid", '<w:rStyle w:val="L"/>'))
    style = '<w:style w:type="character" w:styleId="L"><w:name w:val="Hyperlink"/></w:style>'
    body = para("Ihr Gesuch wird ", nested, "bewilligt.") + para(link)
    body += para("Siehe ", field(r"REF entfernt \h", "Ziffer 4.2"), field('SET a "b"', "gesetzt"))
    body += para(f'<w:fldSimple w:instr="AUTHOR">{run("Muster")}</w:fldSimple>')
    docx(share / "fields.docx", body, styles=style)
    docx(share / "template.dotx", body, kind="template")
    strict = docx(share / "strict.docx", body)
    new = rb"http://purl.oclc.org/ooxml/\1/"
    rewrite(strict, rb"http://schemas.openxmlformats.org/(wordpro\w+|officeDocument)/2006/", new)
    stored = r"{\field{\*\fldinst {%s}}{\fldrslt %s}}"
    condition = stored % ("IF " + stored % ("REF a", "J") + ' = "N" "" "x"', "nicht ")
    reference = stored % ("REF entfernt", "Ziffer 4.2")
    rtf(office, "fields-rtf.rtf", rf"Ihr Gesuch wird {condition}bewilligt.\par Siehe {reference}")
    fonts = r"\ansicpg1252{\fonttbl{\f0 Arial;}{\f1\fcharset204 Arial;}}"
    rtf(office, "codes.rtf", fonts + r"\f0 Z\'fcrich {\f1 \'c4\'e0} \uc2\u321??\'f3d")
    page = "<html><body><p>Der Rat bewilligt 250000 Franken.</p></body></html>"
    chunk = ("aFChunk", "chunk.html", "text/html", page)
    docx(share / "chunk.docx", para("Protokoll") + '<w:altChunk r:id="aFChunk"/>', files=[chunk])
    docx(share / "objects.docx", para("Es gilt:") + para(EQUATION) + para(CHART))
    native = packaged(b"Notiz.txt", b"Beilage\n")
    head = struct.pack("<3L8s3L", 0x501, 2, 8, b"Package\0", 0, 0, len(native))
    embedded = rf"{{\object\objemb{{\*\objdata {(head + native).hex()}}}{{\result x}}}}"
    rtf(office, "attached.rtf", "Mit Beilage " + embedded)
    report(share / "report.docx", 2)
    rtf(office, "later.rtf", r"\titlepg{\header Kopf {\v geheim}\par}Eins\page Zwei")
    before = snapshot(share)
    built = office.build(convert=True, **BAR)
    assert snapshot(share) == before
    return built


def shown(sip, name):
    [path] = [path for path in sip.names if path.endswith(f"/{name}.pdf")]
    return " ".join(words(sip.read(f"content/{path}")).split())


def lost(sip, name):
    return [loss for path, loss in losses(sip) if path == name]


def annotations(sip, name):
    with pikepdf.open(io.BytesIO(record(sip, f"{name}.pdf"))) as pdf:
        return "".join(repr(note) for page in pdf.pages for note in page.get("/Annots", ()))


def test_documents_slides_and_pdf_become_pdf_a_without_name_collisions(sip):
    for new, old, pages in (("", "pdf", 2), ("_1", "odp", 3), ("_2", "rtf", 2)):
        assert sip.names[f"share/Plan{new}.pdf"] == f"share/Plan.{old}"
        assert len(pikepdf.open(io.BytesIO(record(sip, f"Plan{new}.pdf"))).pages) == pages
    assert (shown(sip, "Plan_2"), lost(sip, "Plan.pdf")) == ("Eins Zwei", ["signature"])
    assert files2sip.verify(sip.path, profile="bar", jobs=1).ok


def test_a_conversion_is_recorded_with_its_source_and_its_program(sip):
    properties, row = sip.properties("Plan_2.pdf"), sip.rows["Plan.rtf"]
    source = (sip.path.parent.parent / "share/Plan.rtf").read_bytes()
    assert (properties["puid"], properties["sourcePuid"]) == ("fmt/477", "fmt/45")
    assert properties["sourceChecksum"] == hashlib.sha256(source).hexdigest()
    assert properties["converter"].startswith("LibreOffice ")
    assert (row["reason"], row["package_path"]) == ("converted", "content/share/Plan_2.pdf")
    assert "PDF/A-2b, declared" in sip.beside(".report.html").read_text("utf-8")


def test_linked_content_is_not_fetched(sip, server):
    with pytest.raises(BlockingIOError):
        server.accept()
    assert shown(sip, "linking") == "gespeichert gespeichert"
    assert lost(sip, "linking.odt") == ["linked", "signature"]
    assert lost(sip, "including.rtf") == ["linked"]


def test_hidden_text_in_the_header_of_a_later_page_is_a_warning(sip):
    assert lost(sip, "later.rtf") == ["hidden"]


@pytest.mark.parametrize("form", TEXTS)
def test_a_date_stays_in_body_table_header_note_and_text_box(sip, form):
    text = shown(sip, f"letter-{form}")
    assert (text.count(DAY), "Seite 1" in text) == (5, True)
    assert sip.rows[f"letter-{form}.{form}"]["comparison"] == "same"


@pytest.mark.parametrize("name", ["fields", "template", "strict", "fields-rtf"])
def test_conditions_and_stale_references_keep_their_stored_text(sip, name):
    text = shown(sip, name)
    assert (SENTENCE in text, "Siehe Ziffer 4.2" in text, "gesetzt" in text) == (True, True, False)


def test_a_link_keeps_its_address(sip):
    assert "https://example.org/17" in annotations(sip, "fields")
    assert lost(sip, "fields.docx") == []


def test_a_link_that_loses_its_address_is_a_warning(sip):
    """LibreOffice 7.4 exports no link that lacks a character style."""
    is_kept = "https://example.org/17" in annotations(sip, "template")
    assert lost(sip, "template.dotx") == ([] if is_kept else ["link-address"])


@pytest.mark.parametrize("form", TEXTS)
def test_unseen_text_is_a_warning_and_comments_are_kept(sip, form):
    assert lost(sip, f"unseen-{form}.{form}") == ["hidden", "tracked"]
    assert "Bitte klaeren" in annotations(sip, f"unseen-{form}")


@pytest.mark.parametrize("form", SLIDES)
def test_slides_keep_notes_and_dates_and_warn_of_animations_and_what_lies_beside(sip, form):
    text = shown(sip, f"slides-{form}")
    assert ("Langsam sprechen" in text, form == "ppt" or "4.3.03" in text) == (True, True)
    assert lost(sip, f"slides-{form}.{form}") == ["outside", "slide-effects"]


def test_inserts_equations_charts_and_code_pages_are_kept(sip):
    assert shown(sip, "chunk") == "Protokoll Der Rat bewilligt 250000 Franken."
    assert lost(sip, "chunk.docx") == ["insert-layout"]
    assert {"4711", "12", "Steuern"} <= set(re.findall(r"\w+", shown(sip, "objects")))
    assert shown(sip, "codes") == "Zürich Да Łód"


def test_an_embedded_file_is_packaged_beside_its_document(sip):
    assert sip.read(sip.rows["attached.rtf/Notiz.txt"]["package_path"]) == b"Beilage\n"


def test_layout_is_no_difference(sip):
    assert sip.rows["report.docx"]["comparison"] == "same"


SPOILER = """#!{python}
import os, sys
from pathlib import Path
sys.path.insert(0, {tests!r})
from office_files import spoil
for copy in [*Path().glob("in*-copy"), *Path().glob("in*.fodt")]:
    spoil(copy, {changes!r})
os.execv({soffice!r}, ["soffice", *sys.argv[1:]])
"""
DOOMED = {text: run(text, "<w:emboss/>") for text in ("1", "2", "Entwurf")}
NEW_PAGE = '<w:r><w:br w:type="page"/></w:r>'
# For each file: what the converter is made to change in it, and what the finding must quote.
SPOILT = {
    **{f"letter.{form}": ("wird nicht", "wird      ", SENTENCE) for form in TEXTS},
    **{f"slides.{form}": ("wird nicht", "wird      ", SENTENCE) for form in SLIDES},
    "digit.docx": ("Fr. 250", "Fr. 2500", "Fr. 250"),
    "inserted.docx": ("ist erteilt", "ist nie erteilt", "Sie ist erteilt."),
    "added.docx": ("<w:p><w:bookmarkEnd/></w:p>", para("Fehler"), "fehler"),
    "header.docx": ("Vertraulich", "", "Vertraulich"),
    "note.docx": ("Vorbehalt", "", "Vorbehalt"),
    "like-mark.docx": (DOOMED["1"], "", "“1”"),
    "like-page.docx": (DOOMED["2"], "", "“2”"),
    "like-named-page.docx": (DOOMED["2"], "", "“2”"),
    "like-header.docx": (DOOMED["Entwurf"], "", "“Gilt als Entwurf”"),
    "picture.docx": (PICTURE + run("Ende"), run("Ende"), "0 of 1 pictures"),
    "chart.docx": (CHART, "", "chart labelled “Steuern”"),
    "equation.docx": ("<m:t>4711", "<m:t>", "equation with “G= 4711 12”"),
    "word.html": ("250000", "25000", "“250000”"),
    "picture.html": ("draw:frame", "draw:nothing", "0 of 1 pictures"),
    "pages.odg": ('<draw:page draw:name="b"/>', "", "1 pages instead of 2"),
}


@pytest.fixture(scope="module")
def causes(forms, tmp_path_factory):
    """Why each file is left out by a LibreOffice that alters it, and that has few fonts."""
    office = Office(tmp_path_factory.mktemp("spoilt"))
    share = office.share
    for path in (path for path in forms.iterdir() if path.name in SPOILT):
        shutil.copy(path, share)
    docx(share / "digit.docx", para("Fr. 250"))
    docx(share / "inserted.docx", para("Sie ist erteilt."))
    docx(share / "added.docx", para("Anfang") + SPOILT["added.docx"][0])
    docx(share / "header.docx", para("Text"), header=para("Vertraulich"))
    docx(share / "note.docx", para("Text", note_mark(0)), footnotes=footnotes("Vorbehalt"))
    marked = para("Es gilt der Tarif", note_mark(0)) + para("Klasse") + para(DOOMED["1"])
    docx(share / "like-mark.docx", marked, footnotes=footnotes("Ohne Steuer"))
    pages, number = para("Text", NEW_PAGE) * 3 + para("Ende"), field("PAGE", "1")
    docx(share / "like-page.docx", pages + para(DOOMED["2"]), footer=para(number))
    docx(share / "like-named-page.docx", pages + para(DOOMED["2"]), footer=para("Seite ", number))
    draft = para("Titel", NEW_PAGE) + para("Gilt als ", DOOMED["Entwurf"]) + para(NEW_PAGE)
    docx(share / "like-header.docx", draft + pages, header=para("Entwurf"))
    typed = "".join(para(PICTURE, "Klasse") + para(str(n), NEW_PAGE * (n < 4)) for n in range(1, 5))
    docx(
        share / "typed.docx",
        typed + table(["5", "Klasse"]).replace(run("Klasse"), PICTURE + run("Stufe")),
    )
    docx(share / "picture.docx", para(PICTURE, "Ende"))
    docx(share / "chart.docx", para(CHART))
    docx(share / "equation.docx", para("Es gilt:") + para(EQUATION))
    odf(share / "pages.odg", "graphics", '<draw:page draw:name="a"/><draw:page draw:name="b"/>')
    rewrite(share / "pages.odg", b"office:graphics", b"office:drawing")
    office.file("word.html", "<html><body><table><tr><td>Betrag<td>250000</table></html>")
    office.file("picture.html", '<html><body><img src="picture.png"></html>')
    office.file("picture.png", png())
    docx(share / "scripts.docx", para("Sprachen: தமிழ் / 日本語 / Deutsch"))
    noise = bytes(random.Random(0).choices(b"Aktenzeichen 0123456789\0\1\2", k=3000))
    office.file("unknown.mcw", b"\xfe\x34\0\0" + noise)
    office.file("whole.rtf", r"{\rtf1 Unberuehrt}")
    (wrapper := office.root / "soffice").write_text(
        SPOILER.format(
            python=sys.executable,
            tests=str(Path(__file__).parent),
            changes=sorted({change[:2] for change in SPOILT.values()}),
            soffice=shutil.which("soffice"),
        )
    )
    wrapper.chmod(0o755)
    font = subprocess.check_output(["fc-match", "-f", "%{file}", "Liberation Sans"], text=True)
    folders = f"<dir>{Path(font).parent}</dir><cachedir>{office.root / 'cache'}</cachedir>"
    (fonts := office.root / "fonts.conf").write_text(f"<fontconfig>{folders}</fontconfig>")
    return _left_out(office, office.root, FONTCONFIG_FILE=str(fonts))


def _left_out(office, programs, **env):
    env |= {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}", "LANGUAGE": "en"}
    mapping = office.mapping(convert=True, policy={"unaccepted": "skip"}, **BAR)
    findings = office.json("build", mapping, "--jobs", 1, env=env)["findings"]
    return {f["path"]: f["message"] for f in findings if f["rule"] == "P_3.2-1"}


@linux_only
@pytest.mark.parametrize("name", SPOILT)
def test_a_changed_result_is_not_packaged_and_the_place_is_quoted(causes, name):
    assert SPOILT[name][2] in causes[name]
    assert "whole.rtf" not in causes


@linux_only
def test_typed_page_numbers_and_a_number_beside_a_picture_are_the_documents_own(causes):
    assert "typed.docx" not in causes


@linux_only
def test_a_file_that_no_filter_reads_gives_no_result(causes):
    assert "LibreOffice could not read it" in causes["unknown.mcw"]


@linux_only
def test_a_missing_font_is_named(causes):
    assert re.search("“தமிழ்”.*install fonts-noto-core.*“日本語”.*-cjk", causes["scripts.docx"])


@linux_only
def test_a_missing_component_is_named(office):
    home = office.root / "installation"
    (home / "program").mkdir(parents=True)
    (home / "share/registry").mkdir(parents=True)
    for name in ("main", "writer"):
        (home / f"share/registry/{name}.xcd").touch()
    (home / "program/soffice").touch(0o755)
    docx(office.share / "formel.docx", para(EQUATION))
    office.file("text.txt")
    cause = _left_out(office, home / "program")["formel.docx"]
    assert re.search("LibreOffice Math.*apt-get install libreoffice-math-nogui", cause)


@linux_only
def test_a_hang_or_a_false_success_costs_one_file(office):
    for name in ("a", "haengt", "luegt", "z"):
        rtf(office, f"{name}.rtf", name)
    (office.root / "bin").mkdir()
    (office.root / "bin/soffice").write_text(
        "#!/bin/sh\n"
        'for f; do case $f in in0*) grep -q haengt "$f" && { sleep 600 & echo $! > '
        + str(office.root / "pid")
        + "; wait; }\n"
        '  grep -q luegt "$f" && { echo "%PDF-1.7" > "$f.pdf"; exit 0; };; esac; done\n'
        f'exec {shutil.which("soffice")} "$@"\n'
    )
    (office.root / "bin/soffice").chmod(0o755)
    mapping = office.mapping(convert=True, policy={"unaccepted": "skip", "timeout": 8})
    done = office.json(
        "build", mapping, "--jobs", 2, env={"PATH": f"{office.root / 'bin'}:{os.environ['PATH']}"}
    )
    causes = {f["path"]: f["message"] for f in done["findings"] if f["rule"] == "P_3.2-1"}
    assert (sorted(causes), done["packages"][0]["files"]) == (["haengt.rtf", "luegt.rtf"], 2)
    assert "did not finish" in causes["haengt.rtf"]
    assert "does not open" in causes["luegt.rtf"]
    status = f"/proc/{(office.root / 'pid').read_text().strip()}/stat"
    assert not os.path.exists(status) or ") Z " in open(status).read()  # noqa: SIM115


@linux_only
def test_after_a_crash_the_rest_of_a_batch_shares_one_start(office):
    for name in ("a", "b-stuerzt", "c", "d", "e"):
        rtf(office, f"{name}.rtf", name)
    (office.root / "bin").mkdir()
    (office.root / "bin/soffice").write_text(
        "#!/bin/sh\n"
        f'case "$*" in *in0*) echo "$*" | grep -o in0 | wc -l >> {office.root / "starts"};; esac\n'
        'for f; do case $f in in0*) grep -q stuerzt "$f" && exit 134; : > "$f.pdf";; esac; done\n'
    )
    (office.root / "bin/soffice").chmod(0o755)
    causes = _left_out(office, office.root / "bin")
    assert [name for name, cause in causes.items() if "not read" in cause] == ["b-stuerzt.rtf"]
    assert (office.root / "starts").read_text().split() == ["5", "1", "3"]


@needs_shared
def test_real_files_of_each_family_reach_the_package(sip):
    assert {name: sip.rows[Path(name).name]["comparison"] for name in REAL} == REAL
    assert lost(sip, "testWORD_macros.docm") == ["macros"]
    assert "overflow" in lost(sip, "SampleBrochure.pub")


@settings(max_examples=60)
@given(st.integers())
def test_reflow_never_matters_and_a_dropped_word_always_does(seed):
    rng = random.Random(seed)
    stock = SENTENCE.split() + [f"wort{letter}" for letter in "abcdefghijklmnopqrstuvwxyz"]
    passages = [rng.choices(stock, k=rng.randint(3, 60)) for _ in range(12)]

    def missing(shown_passages):
        lines = []
        for passage in shown_passages:
            lines += (" ".join(passage[at : at + 7]) for at in range(0, len(passage), 7))
        pages = ("\n".join(["Kopf", *lines[at : at + 9], "1"]) for at in range(0, len(lines), 9))
        return Pages(pages).missing([reduced(" ".join(passage)) for passage in passages])

    spoilt = [list(passage) for passage in passages]
    (victim := rng.choice(spoilt)).pop(rng.randrange(len(victim)))
    assert (missing(passages), bool(missing(spoilt))) == ([], True)


def test_neighbouring_numbers_are_not_taken_for_one():
    assert Pages(["Seite 10\n1\n2\n12"]).missing(["12", "1", "2"]) == []


@pytest.mark.parametrize("name", ["letter.doc", "slides.ppt", "letter.rtf"])
def test_a_damaged_file_is_read_or_declined_with_a_cause(forms, tmp_path, name):
    rng, whole, outcomes = random.Random(0), (forms / name).read_bytes(), set()
    for _ in range(40):
        data = bytearray(whole)
        for _ in range(rng.choice([1, 20, 400])):
            data[rng.randrange(8, len(data))] = rng.choice([0, 255, rng.randrange(256)])
        (tmp_path / "in").write_bytes(data)
        read = ROUTE._prepared(SimpleNamespace(path=str(tmp_path / "in"), name=name))
        outcomes.add(read.text.render("en")[:20] if isinstance(read, Unfit) else "read")
        assert (tmp_path / "in").read_bytes() == data
    assert {"read"} <= outcomes <= {"read", "it could not be read"}


RTF_WORDS = r"{ } \* \field \fldinst \fldrslt \bin3 \u-10179 \'e4 \pict \header \footnote \v DATE"


@settings(max_examples=150)
@given(st.lists(st.sampled_from(RTF_WORDS.split()), max_size=30))
def test_any_rtf_is_read(pieces):
    data = " ".join(pieces).encode()
    for document in (b"{\\rtf1 Anfang\\par " + data, frozen_rtf(b"{\\rtf1 Anfang\\par " + data)):
        assert read_rtf(document).passages[0] == "Anfang"
    assert read_rtf(data).pages == 0
