"""Small Word, RTF, OpenDocument and PowerPoint files, written from their specifications."""

import io
import random
import struct
import subprocess
import zipfile

from PIL import Image

OOXML = "http://schemas.openxmlformats.org"
LINKS = f"{OOXML}/officeDocument/2006/relationships"
TYPES = "application/vnd.openxmlformats-officedocument"
SPACES = (
    f'xmlns:w="{OOXML}/wordprocessingml/2006/main" xmlns:r="{LINKS}" '
    f'xmlns:m="{OOXML}/officeDocument/2006/math" xmlns:a="{OOXML}/drawingml/2006/main" '
    f'xmlns:wp="{OOXML}/drawingml/2006/wordprocessingDrawing" '
    f'xmlns:pic="{OOXML}/drawingml/2006/picture" xmlns:c="{OOXML}/drawingml/2006/chart" '
    'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office"'
)
HEAD = '<?xml version="1.0" encoding="UTF-8"?>'
_ROOTS = {"header": "hdr", "footer": "ftr"}
_ODF_SPACES = {
    **{name: name for name in ("office", "text", "table", "style", "presentation", "chart")},
    **{"draw": "drawing", "svg": "svg-compatible", "fo": "xsl-fo-compatible"},
    **{"anim": "animation", "smil": "smil-compatible"},
}


def run(text, look=""):
    return f'<w:r><w:rPr>{look}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def para(*runs, look=""):
    marked = (part if part.startswith("<") else run(part) for part in runs)
    return f"<w:p><w:pPr>{look}</w:pPr>{''.join(marked)}</w:p>"


def field(instruction, stored):
    """Either part may be a list that holds further fields."""
    mark = '<w:r><w:fldChar w:fldCharType="{}"/></w:r>'.format
    code = '<w:r><w:instrText xml:space="preserve"> {} </w:instrText></w:r>'.format
    listed = [[parts] if isinstance(parts, str) else parts for parts in (instruction, stored)]
    codes, results = (
        "".join(part if part.startswith("<") else wrap(part) for part in parts)
        for parts, wrap in zip(listed, (code, run), strict=True)
    )
    return mark("begin") + codes + mark("separate") + results + mark("end")


def table(*rows, width=2200):
    """Its first row is repeated on each page."""
    cell = f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr>{{}}</w:tc>'.format
    lines = ("".join(cell(para(text)) for text in row) for row in rows)
    marked = "</w:tr><w:tr>".join(lines)
    grid = f'<w:gridCol w:w="{width}"/>' * len(rows[0])
    return (
        f'<w:tbl><w:tblPr><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{grid}</w:tblGrid>'
        f"<w:tr><w:trPr><w:tblHeader/></w:trPr>{marked}</w:tr></w:tbl><w:p/>"
    )


def text_box(*runs):
    box = f"<v:textbox><w:txbxContent>{para(*runs)}</w:txbxContent></v:textbox>"
    style = "position:absolute;margin-left:200pt;margin-top:300pt;width:200pt;height:60pt"
    return f'<w:r><w:pict><v:rect style="{style}">{box}</v:rect></w:pict></w:r>'


def note_mark(number):
    look = '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr>'
    return f'<w:r>{look}<w:footnoteReference w:id="{number + 2}"/></w:r>'


def footnotes(*texts):
    kinds = ("separator", "continuationSeparator")
    lines = (f'w:type="{k}" w:id="{n}">{para(f"<w:r><w:{k}/></w:r>")}' for n, k in enumerate(kinds))
    mark = "<w:r><w:footnoteRef/></w:r>"
    own = (f'w:id="{n}">{para(mark, text)}' for n, text in enumerate(texts, 2))
    return "".join(f"<w:footnote {note}</w:footnote>" for note in (*lines, *own))


def _drawing(kind, inner):
    return (
        '<w:r><w:drawing><wp:inline><wp:extent cx="3600000" cy="2400000"/>'
        f'<wp:docPr id="1" name="x"/><a:graphic><a:graphicData uri="{OOXML}/drawingml/2006/{kind}">'
        f"{inner}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )


PICTURE = _drawing(
    "picture",
    '<pic:pic><pic:nvPicPr><pic:cNvPr id="1" name="x"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>'
    '<a:blip r:embed="image"/></pic:blipFill><pic:spPr><a:prstGeom prst="rect"/></pic:spPr>'
    "</pic:pic>",
)
CHART = _drawing("chart", '<c:chart r:id="chart"/>')
PIE = (
    f"{HEAD}<c:chartSpace {SPACES}><c:chart><c:plotArea><c:pieChart><c:ser><c:idx val='0'/>"
    "<c:cat><c:strRef><c:f>A1</c:f><c:strCache><c:ptCount val='1'/><c:pt idx='0'><c:v>Steuern</c:v>"
    "</c:pt></c:strCache></c:strRef></c:cat><c:val><c:numRef><c:f>B1</c:f><c:numCache>"
    "<c:ptCount val='1'/><c:pt idx='0'><c:v>7</c:v></c:pt></c:numCache></c:numRef></c:val></c:ser>"
    "</c:pieChart></c:plotArea><c:legend><c:legendPos val='r'/></c:legend></c:chart></c:chartSpace>"
)
EQUATION = (
    "<m:oMath><m:r><m:t>G=</m:t></m:r><m:f><m:num><m:r><m:t>4711</m:t></m:r></m:num>"
    "<m:den><m:r><m:t>12</m:t></m:r></m:den></m:f></m:oMath>"
)


def png():
    noise = random.Random(0).randbytes(30 * 20 * 3)
    Image.frombytes("RGB", (30, 20), noise).save(data := io.BytesIO(), "PNG")
    return data.getvalue()


def docx(path, body, section="", *, kind="document", files=(), **parts):
    """`parts` are the insides of header, footnotes and so on; `files` (link, name, type, data)."""
    listed = list(files)
    for name, inner in parts.items():
        root = f"w:{_ROOTS.get(name, name)}"
        data = f"{HEAD}<{root} {SPACES}>{inner}</{root}>"
        listed.append((name, f"{name}.xml", f"{TYPES}.wordprocessingml.{name}+xml", data))
        if name in _ROOTS:
            section = f'<w:{name}Reference w:type="default" r:id="{name}"/>{section}'
    if 'r:embed="image"' in body:
        listed.append(("image", "media/a.png", "image/png", png()))
    if 'r:id="chart"' in body:
        listed.append(("chart", "charts/a.xml", f"{TYPES}.drawingml.chart+xml", PIE))
    links = f'{HEAD}<Relationships xmlns="{OOXML}/package/2006/relationships">{{}}</Relationships>'
    link = f'<Relationship Id="{{0}}" Type="{LINKS}/{{0}}" Target="{{1}}"/>'.format
    main = "", "document.xml", f"{TYPES}.wordprocessingml.{kind}.main+xml"
    types = (f'<Override PartName="/word/{p[1]}" ContentType="{p[2]}"/>' for p in (main, *listed))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "[Content_Types].xml",
            f'{HEAD}<Types xmlns="{OOXML}/package/2006/content-types"><Default Extension="rels" '
            f'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            f"{''.join(types)}</Types>",
        )
        archive.writestr("_rels/.rels", links.format(link("officeDocument", "word/document.xml")))
        archive.writestr(
            "word/document.xml",
            f"{HEAD}<w:document {SPACES}><w:body>{body}<w:sectPr>{section}</w:sectPr></w:body>"
            "</w:document>",
        )
        own = "".join(link(*part[:2]) for part in listed)
        archive.writestr("word/_rels/document.xml.rels", links.format(own))
        for _, name, _, data in listed:
            archive.writestr(f"word/{name}", data)
    return path


def flat_odf(path, kind, body, styles="", masters=""):
    spaces = (
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in _ODF_SPACES.items()
    )
    path.write_text(
        f'{HEAD}<office:document {" ".join(spaces)} xmlns:xlink="http://www.w3.org/1999/xlink" '
        f'office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.{kind}">'
        f"<office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:master-styles>{masters}</office:master-styles>"
        f"<office:body><office:{kind}>{body}</office:{kind}></office:body></office:document>",
        "utf-8",
    )
    return path


def frame(text, top=2, more=""):
    return (
        f'<draw:frame svg:x="2cm" svg:y="{top}cm" svg:width="15cm" svg:height="3cm" {more}>'
        f"<draw:text-box><text:p>{text}</text:p></draw:text-box></draw:frame>"
    )


def packaged(name, data):
    """The data of an OLE object that is a file dropped into a document."""
    path = b"C:\\Akten\\%s\0" % name
    sizes = struct.pack("<L", len(path)), struct.pack("<L", len(data))
    return b"\2\0%s\0%s\0\0\3\0%s%s%s%s" % (name, path, sizes[0], path, sizes[1], data)


def save_all_as(form, paths, folder):
    """One start of LibreOffice for all of them."""
    profile = f"-env:UserInstallation={(folder.parent / 'lo').as_uri()}"
    options = ["--headless", "--convert-to", form, "--outdir", folder]
    subprocess.run(["soffice", profile, *options, *paths], check=True, capture_output=True)


def spoil(path, changes):
    """Replace text in a file of any form; in a binary one, by text of the same length."""

    def changed(data):
        for old, new in changes:
            for code in ("utf-8", "utf-16-le"):
                data = data.replace(old.encode(code), new.encode(code))
        return data

    if not path.read_bytes().startswith(b"PK"):
        path.write_bytes(changed(path.read_bytes()))
        return
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, changed(data))


def report(path, chapters, seed=0):
    """All that a layout does to text: columns, hyphens, capitals, and breaks in cells and notes."""
    rng, notes, body = random.Random(seed), [], []
    words = ["der", "die", "nicht", "wird", "Gemeinde\xadrat", "Bau\xadbe\xadwilli\xadgung"]
    words += ["Auflage", "offiziell", "Strasse", "Maßnahme", "Zürich-Höngg", "für", "à", "l’État"]
    words += ["12.50", "1'200", "2003", "-5", "7", "%", "§", "Art.", "z.B.", "(siehe)"]
    words += ["Pflicht,", "a"]

    def prose(most):
        return " ".join(rng.choices(words, k=rng.randint(1, most)))

    for chapter in range(chapters):
        body.append(para(run(prose(5), rng.choice(["<w:caps/>", "<w:smallCaps/>"]))))
        for _ in range(4):
            marks = note_mark(len(notes)), run(prose(9), '<w:spacing w:val="60"/>')
            body.append(para(prose(150), *marks, look='<w:jc w:val="both"/>'))
            notes.append(prose(60))
        rows = [[str(rng.randint(0, 12)), prose(40), prose(2), prose(25)] for _ in range(8)]
        body.append(
            table(["Nr.", "Titel", "Wert", "Notiz"], *rows, width=1100 + 1000 * (chapter % 2))
        )
        columns = f'<w:type w:val="continuous"/><w:cols w:num="{2 - chapter % 2}"/>'
        body.append(para(prose(9), look=f"<w:sectPr>{columns}</w:sectPr>" * (chapter > 0)))
    pages = para("Seite ", field("PAGE", "1"), " von ", field("NUMPAGES", "1"))
    header = para("Bericht der Gemeinde")
    return docx(path, "".join(body), header=header, footer=pages, footnotes=footnotes(*notes))
