"""Small PDFs and drawings for the tests of their routes."""

import io
import struct
import zipfile

import pikepdf
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from pikepdf import Dictionary, Name
from PIL import Image

SENTENCE = "Betrag 4711 Franken"
CYAN = b"1 0 0 0 k 300 20 40 40 re f 0 g "  # only Ghostscript turns this into RGB


def helvetica(name="Helvetica"):
    return Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name(f"/{name}"))


def sheet(more=b"", pages=1, font=None, notes=(), text=SENTENCE):
    """Each page shows the text in a font that is not embedded; `more` may use `font` as /C."""
    pdf = pikepdf.new()
    fonts = Dictionary(F=helvetica(), **({"C": font(pdf)} if font else {}))
    for _ in range(pages):
        page = pdf.add_blank_page(page_size=(400, 200))
        page.Resources = Dictionary(Font=fonts)
        page.Contents = pdf.make_stream(b"BT /F 10 Tf 20 170 Td (%s) Tj ET " % text.encode() + more)
    page.Annots = [pdf.make_indirect(note) for note in notes]
    if fields := [note for note in page.Annots if note.Subtype == "/Widget"]:
        pdf.Root.AcroForm = Dictionary(Fields=fields, NeedAppearances=True)
    return pdf


def note(kind, box=(20, 100, 200, 130), **entries):
    return Dictionary(Type=Name.Annot, Subtype=Name(f"/{kind}"), Rect=list(box), **entries)


def saved(pdf):
    pdf.save(data := io.BytesIO(), compress_streams=False, static_id=True)
    return data.getvalue()


def bars(signs=""):
    """A TrueType font whose glyph n is a bar of height 100 + 70 n, and 600 wide."""
    glyphs = {}
    for number, name in enumerate([".notdef", *(f"g{n}" for n in range(1, 10))]):
        pen, top = TTGlyphPen(None), 100 + 70 * number
        pen.moveTo((0, 0))
        for point in ((0, top), (500, top), (500, 0)):
            pen.lineTo(point)
        pen.closePath()
        glyphs[name] = pen.glyph()
    builder = FontBuilder(1000, isTTF=True)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({ord(sign): f"g{n % 9 + 1}" for n, sign in enumerate(signs)})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(dict.fromkeys(glyphs, (600, 0)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupPost()
    builder.updateHead(created=0, modified=0)
    builder.save(data := io.BytesIO())
    return data.getvalue()


def numbered_font(program=None, characters=True, width=600):
    """Codes are glyph numbers; without a program, in Arial's order."""

    def make(pdf):
        descriptor = Dictionary(Type=Name.FontDescriptor, FontName=Name.ArialMT, Flags=32)
        if program:
            descriptor.FontFile2 = pdf.make_stream(program)
        inner = Dictionary(
            Type=Name.Font,
            Subtype=Name.CIDFontType2,
            BaseFont=Name.ArialMT,
            DW=width,
            CIDSystemInfo=Dictionary(Registry="Adobe", Ordering="Identity", Supplement=0),
            FontDescriptor=pdf.make_indirect(descriptor),
        )
        font = Dictionary(Type=Name.Font, Subtype=Name.Type0, BaseFont=Name.ArialMT)
        font.Encoding, font.DescendantFonts = Name("/Identity-H"), [pdf.make_indirect(inner)]
        if characters:
            font.ToUnicode = pdf.make_stream(
                b"begincmap 1 begincodespacerange <0000> <ffff> endcodespacerange "
                b"1 beginbfrange <0003> <0061> <0020> endbfrange endcmap"
            )
        return pdf.make_indirect(font)

    return make


def in_arial_order(text):
    codes = "".join(f"{ord(sign) - 29:04x}" for sign in text)
    return b"BT /C 14 Tf 20 120 Td <%s> Tj ET" % codes.encode()


def png(colour):
    Image.new("RGB", (8, 8), colour).save(data := io.BytesIO(), "PNG")
    return data.getvalue()


def svg(body, head=""):
    return (
        f'<?xml version="1.0"?>{head}<svg xmlns="http://www.w3.org/2000/svg" version="1.1" '
        f'xmlns:xlink="http://www.w3.org/1999/xlink" width="400" height="200">{body}</svg>'
    )


SVG_TEXT = f'<rect width="9" height="9"/><text x="20" y="30">{SENTENCE}</text>'
_GUID = "0123ABCD-1111-2222-3333-444455556666"
_XPS = "http://schemas.microsoft.com/xps/2005/06"
XPS_TEXT = (
    f'<Glyphs Fill="#000000" FontUri="../{_GUID}.odttf" FontRenderingEmSize="14" '
    f'OriginX="20" OriginY="30" UnicodeString="{SENTENCE}"/>'
)


def xps(*pages):
    """With an obfuscated font and /red.png. Pages come in two pieces, as from a printer driver."""
    font, mask = bars(SENTENCE), bytes.fromhex(_GUID.replace("-", ""))[::-1] * 2
    listed = "".join(f'<PageContent Source="p/{n}.fpage"/>' for n in range(len(pages)))
    parts = {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/'
        'content-types"><Default Extension="fdseq" ContentType="application/vnd.ms-package.'
        'xps-fixeddocumentsequence+xml"/></Types>',
        "_rels/.rels": f'<Relationships><Relationship Type="{_XPS}/fixedrepresentation" '
        'Target="/FixedDocumentSequence.fdseq"/></Relationships>',
        "FixedDocumentSequence.fdseq": f'<FixedDocumentSequence xmlns="{_XPS}">'
        '<DocumentReference Source="a.fdoc"/></FixedDocumentSequence>',
        "a.fdoc": f'<FixedDocument xmlns="{_XPS}">{listed}</FixedDocument>',
        f"{_GUID}.odttf": bytes(a ^ b for a, b in zip(font, mask, strict=False)) + font[32:],
        "red.png": png("red"),
    }
    for number, body in enumerate(pages):
        start = f'<FixedPage xmlns="{_XPS}" xmlns:x="{_XPS}/resourcedictionary-key" '
        parts[f"p/{number}.fpage/[1].last.piece"] = f'Width="400" Height="200">{body}</FixedPage>'
        parts[f"p/{number}.fpage/[0].piece"] = start
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return data.getvalue()


def dxf(*entities):
    """Each entity is its type and its group codes."""
    pairs = [(0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (0, "ENDSEC")]
    pairs += [(0, "SECTION"), (2, "ENTITIES")]
    for kind, codes in entities:
        pairs += [(0, kind), (8, "Plan"), *codes.items()]
    pairs += [(0, "ENDSEC"), (0, "EOF")]
    return "".join(f"{code:3}\r\n{value}\r\n" for code, value in pairs)


DXF_PLAN = (
    ("LINE", {10: 2_600_000, 20: 1_200_000, 11: 2_600_100, 21: 1_200_050}),
    ("TEXT", {10: 2_600_010, 20: 1_200_040, 40: 3, 1: SENTENCE}),
)


def wmf(text=SENTENCE, charset=0, codec="cp1252"):
    def record(kind, body):
        body += bytes(len(body) % 2)
        return struct.pack("<LH", 3 + len(body) // 2, kind) + body

    padded = text.encode(codec) + bytes(len(text) % 2)
    records = [
        record(0x20C, struct.pack("<2h", 200, 400)),
        record(
            0x2FB, struct.pack("<5h8B32s", -14, 0, 0, 0, 400, 0, 0, 0, charset, *bytes(4), b"Arial")
        ),
        record(0x12D, bytes(2)),
        record(0x41B, struct.pack("<4h", 190, 390, 100, 10)),
        record(0x521, struct.pack("<H", len(text)) + padded + struct.pack("<2h", 30, 20)),
        record(0, b""),
    ]
    body = b"".join(records)
    placed = struct.pack("<LH4hHLH", 0x9AC6CDD7, 0, 0, 0, 400, 200, 96, 0, 0)
    return placed + struct.pack("<3HLHLH", 1, 9, 0x300, 9 + len(body) // 2, 1, 40, 0) + body


def emf(text=SENTENCE):
    def record(kind, body):
        body += bytes(-len(body) % 4)
        return struct.pack("<2L", kind, 8 + len(body)) + body

    box, wide = struct.pack("<4l", 0, 0, 400, 200), text.encode("utf-16-le")
    place = struct.pack("<L2f2l3L", 1, 1, 1, 20, 30, len(text), 76, 0)
    body = (
        record(82, struct.pack("<L5l8B64s", 1, -14, 0, 0, 0, 400, *bytes(8), b"A\0r\0i\0a\0l"))
        + record(37, struct.pack("<L", 1))
        + record(43, struct.pack("<4l", 10, 100, 390, 190))
        + record(84, box + place + box + bytes(4) + wide)
        + record(14, struct.pack("<3L", 0, 16, 20))
    )
    about = struct.pack(
        "<3L2H3L4l", 0x10000, 88 + len(body), 6, 2, 0, 0, 0, 0, 1000, 1000, 250, 250
    )
    return record(1, box + struct.pack("<4l", 0, 0, 10000, 5000) + b" EMF" + about) + body


def postscript(body, head="", version="3.0"):
    text = f"/Helvetica findfont 12 scalefont setfont 120 120 moveto ({SENTENCE}) show "
    return f"%!PS-Adobe-{version}\n{head}\n%%EndComments\n{body.replace('TEXT', text)}\n%%EOF\n"
