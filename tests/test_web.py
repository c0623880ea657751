"""Web pages to PDF/A: with what lies beside them, with nothing from elsewhere, and unclipped."""

import base64
import re
import struct

import pytest
from mails import eml, picture
from printouts import Built
from support import BAR, Office, needs

pytestmark = needs("soffice")


def page(body, head=""):
    return f"<!DOCTYPE html><html><head><title>Seite</title>{head}</head><body>{body}</body></html>"


def table(columns, rows=2, word="Zelle"):
    cells = (
        "".join(f"<td nowrap width=400>{word}{row}x{column}" for column in range(columns))
        for row in range(rows)
    )
    return f"<table border=1 width=5000><tr>{'<tr>'.join(cells)}</table>"


def embedded(data):
    return f'<img src="data:image/png;base64,{base64.b64encode(data).decode()}">'


def reaching_for(place):
    """Every way in which HTML has something fetched."""
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink">'
        f'<image width="9" height="9" x:href="{place}.png"/></svg>'
    )
    head = (
        f'<link rel="stylesheet" href="{place}.css"><meta http-equiv="refresh" '
        f'content="0;url={place}.html"><script src="{place}.js"></script><style>'
        f'@import "{place}.css"; p {{ background: url({place}.png) }}</style>'
    )
    body = (
        f'<p>Sichtbar</p><img src="{place}.png"><table background="{place}.png"><tr><td>a</table>'
        f'<iframe src="{place}.html"></iframe><object data="{place}.html"></object>'
        f'<embed src="{place}.png"><input type="image" src="{place}.png">{embedded(svg.encode())}'
    )
    return page(body, head)


# A metafile without the header that states its size, as RTF and old pages have them.
WMF = struct.pack("<3HIHIH", 1, 9, 0x300, 24, 0, 7, 0) + struct.pack(
    "<IH2hIH4hIH", 5, 0x020C, 100, 100, 7, 0x041B, 90, 90, 10, 10, 3, 0
)
MHT = (
    'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="g"\n\n'
    "--g\nContent-Location: http://amt.example/a/index.htm\nContent-Type: text/html\n\n"
    '<p>Titelblatt</p><img src="../b.png"><iframe src="rahmen.htm"></iframe>\n'
    "--g\nContent-Location: http://amt.example/a/rahmen.htm\nContent-Type: text/html\n\nIm Rahmen\n"
    "--g\nContent-Location: http://amt.example/a/zwei.htm\nContent-Type: text/html\n\nBlatt 2\n"
    "--g\nContent-Location: http://amt.example/daten.bin\nContent-Type: application/x-y\n\nabc\n"
    "--g\nContent-Location: http://amt.example/b.png\nContent-Type: image/png\n"
    f"Content-Transfer-Encoding: base64\n\n{base64.b64encode(picture()).decode()}\n--g--\n"
)
NO_FONT = "\U0001faff"  # a place for a future emoji
LARGE = {
    "breit.html": page(table(14)),
    "sehr breit.html": page(table(70)),
    "lang.html": page(table(3, word="W" * 200) + f"<pre>{'Zeile ' * 300}</pre><p>{'x' * 900}"),
    "gross.html": page(
        embedded(picture(4000, 60)) + f"<table><tr><td>a<td>{embedded(picture(60, 4000))}</table>"
    ),
    "tief.html": page("<blockquote><ul><li><font size=+1>Stufe" * 150),
    "verschachtelt.html": page(
        "<table><tr><td>Menu<td><table><tr><td rowspan=2>links<td>"
        + "".join(f"<p>Absatz {number}" for number in range(150))
        + "<tr><td>unten</table></table>"
    ),
}
PAGES = {
    "Web/index.html": page(
        '<h1>Übersicht</h1><p class="hell">Weiss auf Schwarz<p hidden>Eingeklappt'
        '<ol type="a" start="3"><li>Antrag</ol><input value="Muster">&lt;text:p&gt; {{ 7 }}'
        '<p><a href="file://server/Akte.doc">Akte</a> zum Bau<a href="http://amt.example">amt</a>'
        '<img src="Bilder/Gr%C3%BCn.PNG"><img src="../oben.gif"><img src="fehlt.jpg" alt="Plan">',
        '<link rel="stylesheet" href="stil.css">',
    )
    + "<p>Nachtrag",
    "Web/stil.css": "h1 { color: #c00000 } .hell { color: white; background: black }",
    "Web/Bilder/Grün.png": picture(colour="green"),
    "oben.gif": picture(form="GIF"),
    "alt.htm": page("Привет", '<meta charset="koi8-r">').encode("koi8-r"),
    "ohne.htm": page("Grüezi für 5 €").encode("cp1252"),
    "streng.html": '<?xml version="1.0"?><!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" '
    '"http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd">'
    '<html xmlns="http://www.w3.org/1999/xhtml">'
    '<head><title>a</title><script src="a.js"/></head>'
    "<body><p>Streng <![CDATA[genommen]]></p></body></html>",
    "zeichen.html": page(
        "<p>Danke <span style='font-family:Wingdings'>J</span> 😀 שלום"
        " مرحبا 5 <font face=Symbol>m</font>g"
        "<p>Nguyễn, 22 ℃ und 1\ufe0f\u20e3 mehr"
        "<p><font face=Symbol>·</font> Punkt <font face=Wingdings>§ Ø</font>"
    ),
    "emoji.html": page(f"<p>Gut{NO_FONT}gemacht ☺<table><tr><td>{NO_FONT}<td>Zelle</table>"),
    "emoji.eml": eml(f"Dank {NO_FONT}", "Merci 🫠 👍\U0001f3fd 👨\u200d👩\u200d👧 🇨🇭 ❤\ufe0f"),
    "neu.html": page(
        '<iframe srcdoc="<p>Im Rahmen"></iframe><img srcset="gross.png 2x">'
        "<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>"
    ),
    "vektor.html": page(embedded(WMF)),
    "gespeichert.mht": MHT,
}


@pytest.fixture(scope="module")
def built(tmp_path_factory, server):
    office = Office(tmp_path_factory.mktemp("web"))
    (office.root / "geheim.png").write_bytes(picture())
    (office.root / "geheim.html").write_text(page("Vertraulich"))
    online = reaching_for(f"http://127.0.0.1:{server.getsockname()[1]}/a")
    reaching = {
        "netz.html": online,
        "netz.eml": eml("Netz", "Sichtbar", online),
        "absolut.html": reaching_for((office.root / "geheim").as_uri()),
        "relativ.html": reaching_for("../geheim"),
    }
    return Built(office, PAGES | LARGE | reaching, convert=True, **BAR)


def test_a_page_is_printed_with_the_pictures_and_style_sheets_beside_it(built):
    text = built.text("Web/index.html")
    assert text.startswith(
        "Übersicht Weiss auf Schwarz Eingeklappt c. Antrag [Muster] <text:p> {{ 7 }}"
    )
    assert "[Bild nicht vorhanden: Plan fehlt.jpg] Nachtrag" in text
    assert "Akte <file://server/Akte.doc> zum Bauamt" in text
    assert built.pictures("Web/index.html") == 2
    assert built.said("Web/index.html").endswith("internet (1): fehlt.jpg")
    shown = built.pages("Web/index.html")[0].render(scale=2).to_pil().convert("RGB")
    assert (0xC0, 0, 0) in {colour for _, colour in shown.getcolors(1 << 20)}


@pytest.mark.parametrize(
    ("source", "text"),
    [("alt.htm", "Привет"), ("ohne.htm", "Grüezi für 5 €"), ("streng.html", "Streng genommen")],
)
def test_old_and_strict_pages_keep_their_text(built, source, text):
    assert built.text(source) == f"{text} 1 / 1"


def test_symbols_and_other_scripts_are_printed_as_they_show(built):
    assert built.text("zeichen.html").startswith("Danke ☺")
    assert "μg Nguyễn, 22 ℃ und 1 mehr • Punkt" in built.text("zeichen.html")


def test_an_emoji_that_no_font_has_is_spelt_out(built):
    assert built.text("emoji.html").startswith("Gut[U+1FAFF]gemacht ☺ [U+1FAFF]")
    assert built.text("emoji.eml").startswith("Dank [U+1FAFF]")
    assert built.rows["emoji.html"]["comparison"] == "reduced"
    assert "printed as their code and name, such as [U+1FAFF]" in built.said("emoji.html")


def test_a_new_emoji_is_printed_or_named_with_the_font_that_is_missing(built):
    if "Merci 🫠" not in built.text("emoji.eml"):
        assert "Merci [U+1FAE0 MELTING FACE]" in built.text("emoji.eml")
        assert re.search("Symbola is not installed|no installed font", built.said("emoji.eml"))


def test_a_frame_in_an_attribute_is_printed_and_a_choice_of_pictures_or_a_formula_named(built):
    assert built.text("neu.html").startswith("Im Rahmen")
    assert ("gross.png" in built.said("neu.html"), "Formulas" in built.said("neu.html")) == (
        True,
        True,
    )


def test_a_metafile_is_drawn(built):
    first = built.pages("vektor.html")[0]
    assert any(part.type == 2 and width(part) > 200 for part in first.get_objects())


def width(part):
    left, _, right, _ = part.get_bounds()
    return right - left


def test_a_saved_page_shows_its_frames_and_names_what_it_does_not_show(built):
    assert built.text("gespeichert.mht") == "Titelblatt Im Rahmen Blatt 2 1 / 1"
    assert built.pictures("gespeichert.mht") == 1
    assert built.said("gespeichert.mht").endswith("(1): http://amt.example/daten.bin")


@pytest.mark.parametrize("source", ["netz.html", "netz.eml", "absolut.html", "relativ.html"])
def test_nothing_is_fetched_from_the_network_or_from_outside_the_source(built, server, source):
    with pytest.raises(BlockingIOError):
        server.accept()
    assert "Sichtbar" in built.text(source)
    assert "Vertraulich" not in built.text(source)
    assert built.pictures(source) == 0
    assert "lacks pictures" in built.said(source)


@pytest.mark.parametrize("source", LARGE)
def test_nothing_is_clipped(built, source):
    assert built.rows[source]["comparison"] == "same"
    for sheet in built.pages(source):
        right, top = sheet.get_size()
        for part in sheet.get_objects():
            bounds = part.get_bounds()
            assert min(bounds) > 30 and bounds[2] < right - 30 and bounds[3] < top - 30
