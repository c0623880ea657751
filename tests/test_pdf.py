"""PDF, PostScript, XPS, SVG, DXF and metafiles on their way to PDF/A."""

import io
import json
import string
import subprocess
from pathlib import Path

import pikepdf
import pypdfium2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pdf_samples import (
    CYAN,
    DXF_PLAN,
    SENTENCE,
    SVG_TEXT,
    XPS_TEXT,
    bars,
    dxf,
    emf,
    helvetica,
    in_arial_order,
    note,
    numbered_font,
    png,
    postscript,
    saved,
    sheet,
    svg,
    wmf,
    xps,
)
from pikepdf import Dictionary, Name
from PIL import Image, ImageDraw
from support import BAR, SHARED, Office, found, needs, needs_shared

from files2sip._preparing.graphics.metafiles import texts_in
from files2sip._standard.findings import Unfit

pytestmark = needs("gs", "soffice")
KEYS = {"convert": True, "policy": {"unaccepted": "skip"}, **BAR}
PROPERTIES = {"/Title": "Zürich", "/Author": "Müller", "/CreationDate": "D:20030304120000"}
ADDRESS = "https://example.org/17"
BARS = b"BT /C 10 Tf 20 120 Td <000100020003> Tj ET "
RED, BLUE, WHITE = (255, 0, 0), (0, 0, 255), (255, 255, 255)


def link():
    return note("Link", A=Dictionary(S=Name.URI, URI=ADDRESS))


def field(value="4711", **entries):
    return note("Widget", FT=Name.Tx, T="betrag", V=value, **entries)


def with_bookmark(pdf):
    with pdf.open_outline() as outline:
        outline.root.append(pikepdf.OutlineItem("Entscheid", 0))
    return pdf


def described(content):
    """With properties, a bookmark, tags, a hidden layer and a link."""
    pdf = with_bookmark(sheet(content + b"/OC /L BDC 50 50 40 40 re f EMC", notes=[link()]))
    pdf.docinfo = pdf.make_indirect(Dictionary(PROPERTIES))
    layer = pdf.make_indirect(Dictionary(Type=Name.OCG, Name="Entwurf"))
    pdf.Root.OCProperties = Dictionary(OCGs=[layer], D=Dictionary(OFF=[layer], Order=[]))
    pdf.Root.StructTreeRoot = pdf.make_indirect(Dictionary(Type=Name.StructTreeRoot))
    pdf.pages[0].Resources.Properties = Dictionary(L=layer)
    return pdf


def with_attachments():
    pdf = sheet(notes=[note("FileAttachment")])
    pdf.attachments["Beilage.pdf"] = saved(sheet(text="Beilage"))
    clip = pikepdf.AttachedFileSpec(pdf, b"Notiz zum Betrag\n", filename="C:\\Alt\\Notiz.txt")
    pdf.pages[0].Annots[0].FS, pdf.Root.Collection = clip.obj, Dictionary()
    return pdf


def with_actions():
    script = Dictionary(S=Name.JavaScript, JS="1", Next=link().A)
    launch = Dictionary(S=Name.Launch, F="Vertrag.doc")
    pdf = sheet(notes=[note("Link", A=launch), note("Link", A=script), note("Screen")])
    pdf.Root.OpenAction, pdf.pages[0].AA = Dictionary(S=Name.Named, N=Name.Print), {"/O": script}
    return pdf


def with_notes():
    return sheet(
        notes=[
            field("Zürich → Łódź " * 9, Ff=1 << 12),
            note("Widget", (220, 100, 240, 120), FT=Name.Btn, T="ja", V=Name.Yes),
            note("Widget", (0, 0, 0, 0), FT=Name.Sig, T="amt", V=Dictionary(Contents=b"x")),
            note("Text", (360, 160, 380, 180), Contents="Bitte prüfen"),
            note("Text", (300, 160, 320, 180), Contents="Intern", F=2),
            note("FreeText", (20, 20, 150, 50), Contents="Abgelehnt"),
            note("Square", (300, 20, 380, 80), C=[1, 0, 0], IC=[1, 0, 0]),
        ]
    )


def with_xfa(dynamic):
    pdf = sheet(notes=[field()])
    pdf.Root.AcroForm.XFA, pdf.Root.NeedsRendering = pdf.make_stream(b"<xdp/>"), dynamic
    return pdf


def with_picture(data, **entries):
    pdf = sheet(b"90 0 0 90 200 20 cm /P Do")
    size = {"Width": 2, "Height": 2, "BitsPerComponent": 8, "ColorSpace": Name.DeviceGray}
    picture = pdf.make_stream(data, Subtype=Name.Image, **size, **entries)
    pdf.pages[0].Resources.XObject = Dictionary(P=picture)
    return pdf


def jpeg_2000():
    Image.linear_gradient("L").resize((2, 2)).save(data := io.BytesIO(), "JPEG2000")
    return data.getvalue()


def shifted():
    pdf = sheet(CYAN)
    pdf.pages[0].MediaBox, pdf.pages[0].Rotate = [-30, 10, 400, 200], 90
    return pdf


def cut_short():
    data = saved(sheet(pages=2))
    return data[: data.rindex(b"Betrag")]


def pdfs():
    odd_glyphs = b"BT /C 14 Tf 20 120 Td 14 TL [<00010000> -50 <0002>] TJ <00630003> ' ET"
    made = {
        "plain": described(b""),
        "print": described(CYAN),
        "shifted": shifted(),
        "attachments": with_attachments(),
        "actions": with_actions(),
        "notes": with_notes(),
        "static-xfa": with_xfa(False),
        "dynamic-xfa": with_xfa(True),
        "unembedded": sheet(in_arial_order("Total 250 Franken"), font=numbered_font()),
        "unembedded-print": sheet(CYAN + in_arial_order("Total 250"), font=numbered_font()),
        "meaningless": sheet(in_arial_order("Total"), font=numbered_font(characters=False)),
        "pictograms": sheet(b"BT /C 9 Tf (o) Tj ET", font=lambda _: helvetica("OddDings")),
        "rare-font": sheet(b"BT /C 9 Tf (Gruss) Tj ET", font=lambda _: helvetica("Hausschrift")),
        "empty-string": sheet(b"BT /C 9 Tf () Tj ET", font=lambda _: helvetica("Courier")),
        "smoothed": with_picture(b"\0\xff\xff\0", Interpolate=True),
        "jpeg-2000": with_picture(jpeg_2000(), Filter=Name.JPXDecode),
        "odd-glyphs": sheet(odd_glyphs, font=numbered_font(bars(), width=800)),
    }
    return {f"{name}.pdf": saved(pdf) for name, pdf in made.items()} | {
        "junk-first.pdf": b"Content-Type: application/pdf\r\n\r\n" + saved(sheet()),
        "no-ending.pdf": saved(sheet()).removesuffix(b"%%EOF\n"),
        "cut-short.pdf": cut_short(),
    }


XPS_SHAPES = """<FixedPage.Resources><ResourceDictionary><ImageBrush x:Key="b"
ImageSource="/red.png" Viewbox="0,0,8,8" Viewport="0,0,100,100"/>
</ResourceDictionary></FixedPage.Resources>
<Path Data="M 0,0 h 100 v 100 h -100 z" Fill="{StaticResource b}" FixedPage.NavigateUri="%s"/>
<Canvas RenderTransform="1,0,0,1,100,0" Clip="M 0,0 H 50 V 100 H 0 Z" Opacity="0.5">
<Path Fill="#0000FF"><Path.Data><PathGeometry><PathFigure StartPoint="0,0" IsClosed="true">
<PolyLineSegment Points="100,0 100,100 0,100"/></PathFigure></PathGeometry></Path.Data></Path>
</Canvas><Path Data="F1 M 200,0 H 400 V 100 H 200 Z"><Path.Fill><LinearGradientBrush
StartPoint="200,0" EndPoint="300,0" SpreadMethod="Reflect"><LinearGradientBrush.GradientStops>
<GradientStop Offset="0.2" Color="#FF0000FF"/><GradientStop Offset="0.8" Color="#000000FF"/>
</LinearGradientBrush.GradientStops></LinearGradientBrush></Path.Fill></Path>
<Path Data="M 0,100 H 400 V 200 H 0 Z"><Path.Fill><VisualBrush TileMode="Tile" Viewbox="0,0,2,2"
Viewport="0,100,100,100"><VisualBrush.Visual>
<Path Data="M 0,1 A 0.5,0.5 0 0 1 1,1 Z" Fill="#FF0000"/>
</VisualBrush.Visual></VisualBrush></Path.Fill></Path>"""


def drawings(outside, port):
    picture = '<image x="{}" y="100" width="50" height="50" xlink:href="{}"/>'.format
    server = f"http://127.0.0.1:{port}/a"
    linked = picture(0, "rot.png") + picture(100, outside.as_uri()) + picture(200, outside)
    linked += picture(300, f"{server}.png") + f"<style>@import url({server}.css);</style>"
    entity = f'<!DOCTYPE svg [<!ENTITY e SYSTEM "{outside.with_suffix(".txt").as_uri()}">]>'
    return {
        "xps.xps": xps(XPS_TEXT, XPS_SHAPES % ADDRESS),
        "svg.svg": svg(
            SVG_TEXT.replace(SENTENCE, "&s;"), f'<!DOCTYPE svg [<!ENTITY s "{SENTENCE}">]>'
        ),
        "linked.svg": svg(SVG_TEXT + linked + '<text x="900" y="30">Randnotiz</text>'),
        "bom.svg": svg(SVG_TEXT).encode("utf-8-sig"),
        "wide.svg": svg(SVG_TEXT).encode("utf-16"),
        "resaved.svg": svg(SVG_TEXT).replace("?>", ' encoding="UTF-8"?>').encode("utf-16"),
        "rot.png": png("red"),
        "entity.svg": svg('<text y="30">&e;</text>', entity),
        "flowed.svg": svg(SVG_TEXT + "<flowRoot><flowPara>Nicht bewilligt</flowPara></flowRoot>"),
        "blank.svg": svg(""),
        "huge.svg": svg(SVG_TEXT).replace('width="400"', 'width="40000"'),
        "junk.cdr": b"RIFF\x40\0\0\0CDR9vrsn\2\0\0\0\x84\3" + b"abc def " * 50,
        "dxf.dxf": dxf(*DXF_PLAN),
        "mac.dxf": dxf(*DXF_PLAN).replace("\r\n", "\r"),
        "solid.dxf": dxf(*DXF_PLAN, ("OLE2FRAME", {70: 2})),
        "wmf.wmf": wmf(),
        "baltic.wmf": wmf("Šiauliai ąžuolas", 186, "cp1257"),
        "emf.emf": emf(),
        "eps.eps": postscript("TEXT", "%%BoundingBox: 100 100 300 150", "3.0 EPSF-3.0"),
        "ps.ps": postscript("TEXT showpage TEXT 900 100 9 9 rectfill showpage", "%%Pages: 2"),
        "broken.ps": postscript("TEXT showpage nonsense"),
        "prying.ps": postscript(f"TEXT ({outside.as_posix()}) (r) file showpage"),
    }


@pytest.fixture(scope="module")
def sip(tmp_path_factory, server):
    office = Office(tmp_path_factory.mktemp("pdf"))
    (outside := office.root / "outside.png").write_bytes(png("blue"))
    outside.with_suffix(".txt").write_text("Geheim")
    for name, data in (pdfs() | drawings(outside, server.getsockname()[1])).items():
        office.file(name, data)
    office.file("twin/print.pdf", (office.share / "print.pdf").read_bytes())
    return office.build(**KEYS)


def data_of(sip, name):
    return sip.read(sip.rows[name]["package_path"])


def result(sip, name):
    return pikepdf.open(io.BytesIO(data_of(sip, name)))


def page_of(sip, name, number=0):
    return pypdfium2.PdfDocument(data_of(sip, name))[number]


def text_of(page):
    return page.get_textpage().get_text_range()


def colour_at(page, x, y):
    """In a picture of the page that is 400 dots wide."""
    return page.render(400 / page.get_width()).to_pil().convert("RGB").getpixel((x, y))


def said(sip, name):
    return " ".join(f.message for f in found(sip) if f.path == name and f.severity != "note")


@needs_shared
@needs("java")
def test_verapdf_accepts_every_result(sip):
    command = [SHARED / "tools/verapdf", "--format", "text", sip.path]
    verdicts = subprocess.run(command, capture_output=True, text=True).stdout.splitlines()
    assert len(verdicts) > 20
    assert [verdict for verdict in verdicts if not verdict.startswith("PASS")] == []


@pytest.mark.parametrize("name", ["plain.pdf", "print.pdf"])
def test_properties_bookmarks_and_links_are_kept(sip, name):
    pdf = result(sip, name)
    assert {key: str(pdf.docinfo[key]) for key in PROPERTIES} == PROPERTIES
    assert pdf.open_metadata()["dc:title"] == "Zürich"
    assert [item.title for item in pdf.open_outline().root] == ["Entscheid"]
    assert pdf.pages[0].Annots[0].A.URI == ADDRESS
    assert colour_at(page_of(sip, name), 70, 130) == WHITE


def test_tags_and_hidden_layers_are_lost_only_on_a_page_that_is_drawn_anew(sip):
    assert sip.rows["plain.pdf"]["comparison"] == "same"
    assert {"/StructTreeRoot", "/OCProperties"} <= result(sip, "plain.pdf").Root.keys()
    assert "tags" in said(sip, "print.pdf")
    assert "hidden" in said(sip, "print.pdf")


def test_the_same_source_gives_the_same_bytes_and_no_clock_is_in_them(sip):
    assert data_of(sip, "print.pdf") == data_of(sip, "twin/print.pdf")
    for name in ("shifted.pdf", "wmf.wmf", "svg.svg", "eps.eps"):
        assert result(sip, name).docinfo.CreationDate == "D:20030615120000+00'00'"


def test_attachments_become_files_of_their_own(sip):
    assert data_of(sip, "attachments.pdf/Notiz.txt") == b"Notiz zum Betrag\n"
    assert text_of(page_of(sip, "attachments.pdf/Beilage.pdf")) == "Beilage"
    assert b"/EmbeddedFile" not in data_of(sip, "attachments.pdf")


def test_forbidden_actions_go_with_a_warning_and_the_others_stay(sip):
    pdf = result(sip, "actions.pdf")
    assert [n.get("/A", {}).get("/URI") for n in pdf.pages[0].Annots] == [None, ADDRESS, None]
    assert all(word in said(sip, "actions.pdf") for word in ("Vertrag.doc", "Scripts", "video"))


def test_values_and_comments_are_kept_and_shown(sip):
    pdf, page = result(sip, "notes.pdf"), page_of(sip, "notes.pdf")
    comments = [str(n.Contents) for n in pdf.pages[0].Annots if "/Contents" in n]
    assert comments == ["Bitte prüfen", "Intern", "Abgelehnt"]
    assert (colour_at(page, 340, 150), colour_at(page, 310, 30)) == (RED, WHITE)
    pdf.flatten_annotations()
    shown = text_of(pypdfium2.PdfDocument(saved(pdf))[0])
    assert (shown.count("Łódź"), shown.count("X"), shown.count("Abgelehnt")) == (9, 1, 1)
    assert all(word in said(sip, "notes.pdf") for word in ("signature", "Hidden"))


def test_a_font_that_is_not_embedded_gets_the_right_glyphs(sip):
    assert "Total 250 Franken" in text_of(page_of(sip, "unembedded.pdf"))
    dots = page_of(sip, "unembedded.pdf").render(2).to_pil().convert("L")
    cells = [dots.crop((40 + 16.8 * n, 135, 56 + 16.8 * n, 165)) for n in range(9)]
    inked = [cell.point(lambda grey: grey < 128).getbbox() for cell in cells]
    assert [box and box[3] - box[1] > 17 for box in inked] == [
        *(True, False, True, False, True, None, True, True, True)  # how tall "Total 250" is
    ]


@pytest.mark.parametrize(
    ("name", "comparison", "words"),
    [
        *(
            (name, "same", "")
            for name in (
                *("shifted.pdf", "unembedded-print.pdf", "odd-glyphs.pdf", "svg.svg"),
                *("xps.xps", "wmf.wmf", "emf.emf", "smoothed.pdf", "jpeg-2000.pdf"),
            )
        ),
        ("junk-first.pdf", "same", ""),
        ("no-ending.pdf", "same", ""),
        *((f"{name}.svg", "same", "") for name in ("huge", "bom", "wide", "resaved")),
        ("static-xfa.pdf", "reduced", "XFA"),
        ("rare-font.pdf", "reduced", "Hausschrift"),
        ("linked.svg", "reduced", "Randnotiz"),
        ("dxf.dxf", "reduced", "coordinates"),
        ("mac.dxf", "reduced", "coordinates"),
        ("eps.eps", "unchecked", ""),
        ("ps.ps", "unchecked", ""),
    ],
)
def test_the_text_arrives(sip, name, comparison, words):
    assert sip.rows[name]["comparison"] == comparison, said(sip, name)
    assert words in said(sip, name)
    assert SENTENCE in text_of(page_of(sip, name))


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("dynamic-xfa.pdf", "dynamic XFA form"),
        ("meaningless.pdf", "needs the font ArialMT"),
        ("pictograms.pdf", "needs the font OddDings"),
        ("cut-short.pdf", "cut short"),
        ("flowed.svg", "Nicht bewilligt"),
        ("blank.svg", "blank"),
        ("entity.svg", "damaged"),
        ("solid.dxf", "OLE2FRAME"),
        ("junk.cdr", "could not read"),
        ("broken.ps", "nonsense"),
        ("prying.ps", "invalidfileaccess"),
    ],
)
def test_what_would_lose_content_is_declined(sip, name, words):
    assert not sip.rows[name]["package_path"]
    assert words in said(sip, name)


def test_an_svg_shows_the_pictures_beside_it_and_nothing_from_elsewhere(sip, server):
    page = page_of(sip, "linked.svg")
    assert [colour_at(page, x, 125) for x in (25, 125, 225, 325)] == [RED, WHITE, WHITE, WHITE]
    assert "outside.png" in said(sip, "linked.svg")
    with pytest.raises(BlockingIOError):
        server.accept()


def test_a_metafile_is_read_in_the_character_set_of_its_font(sip):
    assert sip.rows["baltic.wmf"]["comparison"] == "same"


def test_postscript_gets_a_page_that_fits(sip):
    assert page_of(sip, "eps.eps").get_size() == (200, 50)
    assert page_of(sip, "ps.ps", 1).get_width() > 909


def test_xps_keeps_pictures_clips_opacity_gradients_tiles_and_links(sip):
    page, pdf = page_of(sip, "xps.xps", 1), result(sip, "xps.xps")
    wanted = {(50, 50): RED, (125, 50): (127, 127, 255), (175, 50): WHITE, (210, 50): BLUE}
    wanted |= {(300, 50): WHITE, (390, 50): BLUE, (325, 140): RED, (325, 160): WHITE}
    for place, colour in wanted.items():
        assert colour_at(page, *place) == pytest.approx(colour, abs=12), place
    assert (pdf.pages[1].Annots[0].A.URI, pdf.pages[1].Annots[0].Rect) == (
        ADDRESS,
        [0, 75, 75, 150],
    )


def scanned():
    """Shows 461 in 8 points at 300 dpi, and holds 481 too."""
    pdf = sheet(b"24 0 0 12 200 50 cm /Six Do")
    pdf.pages[0].Resources.XObject = {}
    for name, number in (("/Six", "461"), ("/Eight", "481")):
        scan = Image.new("L", (100, 50), 255)
        ImageDraw.Draw(scan).text((9, 5), number, font_size=33)
        size = {"Width": 100, "Height": 50, "BitsPerComponent": 8, "ColorSpace": Name.DeviceGray}
        picture = pdf.make_stream(scan.tobytes(), Subtype=Name.Image, **size)
        pdf.pages[0].Resources.XObject[name] = picture
    return pdf


def titled(pdf, how):
    pdf.docinfo.Title = how
    return saved(pdf)


def spoilt_files():
    """Each with what the finding must say once tests/spoilt_pdfs has done what its title names."""
    shown = sheet(notes=[note("Stamp")])
    stamp = shown.make_stream(b"0 0 9 9 re f", BBox=[0, 0, 9, 9], Subtype=Name.Form, Resources={})
    shown.pages[0].Annots[0].AP = Dictionary(N=stamp)
    in_bars = {"font": numbered_font(bars(), characters=False), "more": BARS}
    searchable = {"font": numbered_font(bars(string.ascii_letters)), "more": in_arial_order("AB")}
    return {
        "page.pdf": (titled(sheet(pages=2), "page"), "1 pages instead of 2"),
        "last.pdf": (titled(sheet(pages=3), "last"), "age 3"),
        "size.pdf": (titled(sheet(), "size"), "another size"),
        "digit.pdf": (titled(sheet(), "4711>4171"), "4711"),
        "unseen.pdf": (titled(sheet(), "BT>1 g BT"), "looks different near"),
        "glyph.pdf": (titled(sheet(**in_bars), "00020003>00020006"), "looks different"),
        "scan.pdf": (titled(scanned(), "/Six>/Eight"), "mm from"),
        "ocr.pdf": (titled(sheet(b"BT 3 Tr 9 9 Td (Gera) Tj ET"), "(Gera) Tj>"), "Gera"),
        "link.pdf": (titled(sheet(notes=[link()]), "address"), ADDRESS),
        "comment.pdf": (titled(sheet(notes=[note("Text", Contents="Nein")]), "note"), "Nein"),
        "jump.pdf": (titled(sheet(notes=[note("Link")]), "note"), "0 links"),
        "value.pdf": (titled(sheet(notes=[field()]), "value"), "betrag"),
        "stamp.pdf": (titled(shown, "appearance"), "looks different"),
        "bookmark.pdf": (titled(with_bookmark(sheet()), "bookmark"), "bookmarks"),
        "many-losses.pdf": (
            titled(with_bookmark(sheet(pages=6, text="", **searchable)), "search"),
            "bookmarks",
        ),
        "a.svg": (svg(SVG_TEXT), SENTENCE),
        "b.xps": (xps(XPS_TEXT + '<Path Data="M 0,0 H 9 V 9" Fill="#000000"/>'), SENTENCE),
        "c.dxf": (dxf(*DXF_PLAN), "Betrag"),
        "d.wmf": (wmf(), SENTENCE),
        "baltic.wmf": (wmf("ąžuolas", 186, "cp1257"), "ąžuolas"),
        "e.emf": (emf(), SENTENCE),
        "f.ps": (postscript("TEXT showpage"), "blank"),
        "g.ps": (postscript("TEXT showpage " * 2, "%%Title: page\n%%Pages: 2"), "instead of 2"),
    }


@pytest.fixture(scope="module")
def spoilt(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("spoilt"))
    for name, (data, _) in spoilt_files().items():
        office.file(name, data)
    spoiling = {"PYTHONPATH": str(Path(__file__).with_name("spoilt_pdfs")), "LANGUAGE": "en"}
    mapping = office.mapping(**KEYS | {"policy": {}})
    return json.loads(office.run("build", mapping, "--json", "--jobs", 1, env=spoiling).stdout)


@pytest.mark.parametrize("name", spoilt_files())
def test_what_a_converter_spoils_is_found(spoilt, name):
    findings = [f for f in spoilt["findings"] if f["path"] == name]
    severity = "warning" if name in ("bookmark.pdf", "many-losses.pdf") else "error"
    assert spoilt_files()[name][1] in str([f for f in findings if f["severity"] == severity])


@settings(max_examples=150, derandomize=True, deadline=None, database=None)
@given(st.sampled_from([wmf(), emf()]), st.integers(0, 400), st.binary(max_size=6), st.booleans())
def test_a_damaged_metafile_is_read_or_declined(whole, at, junk, cut):
    try:
        texts = texts_in(whole[:at] + junk + (b"" if cut else whole[at + len(junk) :]))
    except Unfit:
        return
    assert texts == [SENTENCE] or at < len(whole)
