"""Workbooks on which a conversion can lose content."""

import datetime
import io
import os
import re
import shutil
import struct
import subprocess
import sys
import zipfile

from conversions import rewrite
from mails import dropped
from openpyxl import Workbook
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image as Picture
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from PIL import Image

from files2sip._preparing.ole import compound_trees

LONG = "Akte " * 8000 + "Ende"
# A value, its number format, and what the CSV must hold.
VALUES = [
    (313221111, r"000\ 000\ 00\ 00", "031 322 11 11"),
    (12345, r"00\-000000", "00-012345"),
    (123, "0000", "0123"),
    (7, '"19"00', "1907"),
    (7.125, "000.0", "007.125"),
    (4711, '[<10000]00000;"K"0', "04711"),
    (1234.56789, "#,##0.0", "1234.56789"),
    (0.125, "0%", "0.125"),
    (4.5, '"EUR" 0.00', "4.5"),
    (True, "General", "True"),
    ("#DIV/0!", "General", "#DIV/0!"),
    ("007", "@", "007"),
    ('Grüße, "a"\n<b> &', "General", 'Grüße, "a"\n<b> &'),
    (datetime.datetime(2003, 3, 4, 5, 6, 7), "dd.mm.yyyy", "2003-03-04T05:06:07"),
    (datetime.time(8, 30), "hh:mm", "08:30:00"),
    (datetime.timedelta(hours=50, seconds=7), "[h]:mm:ss", "50:00:07"),
]
_SPACES = {"number": "datastyle", "draw": "drawing", "svg": "svg-compatible"}
_SPACES |= {name: name for name in ("office", "table", "text", "style", "form")}
_DATE = '<table:table-cell table:style-name="d" office:value-type="date" office:date-value="{}"/>'
_BOX = (
    '<table:shapes><draw:frame svg:width="4cm" svg:height="2cm" svg:x="5cm" svg:y="1cm">'
    "<draw:text-box><text:p>Nicht vernichten</text:p></draw:text-box></draw:frame></table:shapes>"
)
_TICKED = (
    '<office:forms><form:form form:name="F"><form:checkbox form:name="K" form:id="k" '
    'form:label="Bewilligt" form:current-state="checked"/></form:form></office:forms><table:shapes>'
    '<draw:control draw:control="k" svg:width="4cm" svg:height="1cm" svg:x="5cm" svg:y="1cm"/>'
    "</table:shapes>"
)
_FILTERED = (
    '<table:database-ranges><table:database-range table:name="__Anonymous_Sheet_DB__0" '
    'table:target-range-address="T.A1:T.A2" table:display-filter-buttons="true"/>'
    "</table:database-ranges>"
)
_TRACKING = '<table:tracked-changes table:track-changes="true"/>'
_CHANGES = (
    '<table:tracked-changes xmlns:dc="http://purl.org/dc/elements/1.1/">'
    '<table:cell-content-change table:id="ct1">'
    '<table:cell-address table:column="0" table:row="0" table:table="0"/><office:change-info>'
    "<dc:creator>Revision</dc:creator><dc:date>2003-03-04T05:06:07</dc:date></office:change-info>"
    '<table:previous><table:change-track-table-cell office:value-type="string"><text:p>alt</text:p>'
    "</table:change-track-table-cell></table:previous></table:cell-content-change>"
    "</table:tracked-changes>"
)
_PIVOT = (
    '<table:data-pilot-tables><table:data-pilot-table table:name="P" '
    'table:target-range-address="T.C1:T.D3" table:show-filter-button="false">'
    '<table:source-cell-range table:cell-range-address="T.A1:T.A2"/>'
    '<table:data-pilot-field table:source-field-name="Ort" table:orientation="row"/>'
    '<table:data-pilot-field table:source-field-name="Ort" table:orientation="data" '
    'table:function="count"/></table:data-pilot-table></table:data-pilot-tables>'
)


def column_of(values):
    book = Workbook()
    for row, (value, form, *_) in enumerate(values, 1):
        book.active.cell(row, 1, value).number_format = form
    return book


def budget():
    book = Workbook()
    book.active.title = "Kosten"
    book.active.append(["Grüße", 1.23456789, "=B1*2"])
    book.create_sheet("Leer")
    book.create_sheet("Übrige").append(["x"])
    book["Übrige"].sheet_state = "hidden"
    return book


def illustrated():
    """With a chart and a picture on a hidden sheet, outside its print area."""
    book, picture = budget(), io.BytesIO()
    sheet, chart = book["Übrige"], BarChart()
    chart.add_data(Reference(book.active, 2, 1, 3, 1))
    chart.title, sheet.print_area = "Steuerertrag", "A1:A1"
    sheet.add_chart(chart, "H3")
    Image.linear_gradient("L").save(picture, "PNG")
    sheet.add_image(Picture(picture), "B20")
    book.active["A1"].comment = Comment("Von der Revision beanstandet", "A")
    book.active["A1"].hyperlink = "https://example.org/17"
    book.active.oddHeader.left.text, book.active.oddFooter.left.text = "Vertraulich", "Seite &P"
    return book


def grouped_charts(path):
    """Two charts, of which the first lies in a group."""
    book = budget()
    for title in ("Gruppiert", "Einzeln"):
        (chart := BarChart()).add_data(Reference(book.active, 2, 1, 3, 1))
        chart.title = title
        book.active.add_chart(chart, "H3")
    book.save(path)
    size = b'<a:off x="0" y="0"/><a:ext cx="900000" cy="900000"/>'
    space = b'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"'
    group = (
        b'<grpSp %b><nvGrpSpPr><cNvPr id="9" name="G"/><cNvGrpSpPr/></nvGrpSpPr><grpSpPr><a:xfrm>%b'
        b'<a:chOff x="0" y="0"/><a:chExt cx="900000" cy="900000"/></a:xfrm></grpSpPr>'
    ) % (space, size)
    first = rb'(<graphicFrame><nvGraphicFramePr><cNvPr id="1".*?)<xfrm ?/>(.*?</graphicFrame>)'
    rewrite(path, first, group + rb"\1<xfrm>" + size + rb"</xfrm>\2</grpSp>")
    return path


def flat_ods(path, cells, before="", after="", changes=""):
    spaces = (
        f'xmlns:{k}="urn:oasis:names:tc:opendocument:xmlns:{v}:1.0"' for k, v in _SPACES.items()
    )
    rows = "".join(f"<table:table-row>{cell}</table:table-row>" for cell in cells)
    path.write_text(
        f'<?xml version="1.0"?><office:document {" ".join(spaces)} office:version="1.2" '
        'office:mimetype="application/vnd.oasis.opendocument.spreadsheet"><office:automatic-styles>'
        '<number:date-style style:name="N"><number:day/><number:month/><number:year/>'
        '</number:date-style><style:style style:name="d" style:family="table-cell" '
        'style:data-style-name="N"/></office:automatic-styles><office:body><office:spreadsheet>'
        f'{changes}<table:table table:name="T">{before}{rows}</table:table>'
        f"{after}</office:spreadsheet></office:body></office:document>"
    )
    return path


def write_all(office):
    """Each under a stem of its own, which ends with its format."""
    dated = column_of([(datetime.date(2003, 3, 4), "yyyy-mm-dd"), (0, "yyyy-mm-dd")])
    dated.epoch = CALENDAR_MAC_1904
    formulas = ["=TODAY()", "=A1+1", '=IF(A1>40000,"spät","")', "=1/3"]
    books = {"werte": column_of(VALUES), "Budget": budget(), "bild": illustrated(), "mac": dated}
    books["heute"] = column_of(zip(formulas, ["yyyy-mm-dd"] * 2 + ["General"] * 2, strict=True))
    for name, book in books.items():
        book.save(office.root / f"{name}.xlsx")
    days = ("1291-08-01", "1899-12-30", "1899-12-31", "1900-01-15", "1900-03-01")
    sources = [office.root / f"{name}.xlsx" for name in books]
    sources.append(flat_ods(office.root / "feld.fods", [], _BOX))
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    table = (("Ort", "", "Ort", "Anzahl"), ("Bern", "", "Bern", "1"), ("", "", "Alle Orte", "1"))
    rows = ("".join(map(cell.format, row)) for row in table)
    pivot = flat_ods(office.root / "pivot.fods", rows, after=_PIVOT)
    one = [cell.format("neu")]
    in_each_format = [
        flat_ods(office.root / "revidiert.fods", one, _TICKED, changes=_CHANGES),
        flat_ods(office.root / "bereit.fods", one, after=_FILTERED, changes=_TRACKING),
    ]
    sources += in_each_format
    early = flat_ods(office.root / "alt.fods", map(_DATE.format, days))
    grouped = grouped_charts(office.root / "gruppe.xlsx")
    profile = f"-env:UserInstallation={(office.root / 'lo').as_uri()}"
    for form, paths in (
        ("xls", sources),
        ("xlsx", [pivot, *in_each_format]),
        ("ods", [*sources, early, grouped]),
    ):
        options = ["--headless", "--convert-to", form, "--outdir", office.root]
        subprocess.run(["soffice", profile, *options, *paths], check=True, capture_output=True)
        for path in paths:
            path.with_suffix(f".{form}").rename(office.share / f"{path.stem}-{form}.{form}")
    (office.share / "gruppe-ods.ods").rename(office.root / "gruppe.ods")  # it costs two more starts
    for name in ("werte", "bild"):
        shutil.copy(office.root / f"{name}.xlsx", office.share / f"{name}-xlsx.xlsx")
    _backdate(office.share)
    plain = shutil.copy(office.share / "alt-ods.ods", office.share / "roh.ods")
    rewrite(plain, rb' table:(default-cell-)?style-name="\w+"', b"")
    rewrite(plain, b'table:name="T"', f'table:name="{LONG[:39]}"'.encode())
    _write_odd_ones(office)


def _backdate(share):
    """As if the formulas had last been calculated in 2003."""
    today = datetime.date.today()
    data = (share / "heute-xls.xls").read_bytes()
    for later in (0, 1):
        day = today + datetime.timedelta(later)
        serial = (day - datetime.date(1899, 12, 30)).days
        data = data.replace(struct.pack("<d", serial), struct.pack("<d", 37684 + later))
        rewrite(share / "heute-ods.ods", str(day).encode(), b"2003-03-0%d" % (4 + later))
    (share / "heute-xls.xls").write_bytes(data)
    rewrite(share / "heute-ods.ods", re.escape("spät".encode()) + b"(?!&quot;)", b"")


def _write_odd_ones(office):
    share = office.share
    column_of([(True, "General"), ("=6*7", "0")]).save(share / "ungerechnet.xlsx")
    Workbook().save(share / "leer.xlsx")
    far = Workbook()
    far.active["A1"], far.active["XFD1000"] = "nah", "fern"
    far.save(share / "ecke.xlsx")
    exact = [(1, "0"), ("lang", "@"), ("=[1]Preise!A1", "0"), ("=EIGENE(2)", "0"), ("=1+1", "0")]
    exact += [(serial, "yyyy-mm-dd") for serial in (15, 60, 61)]
    exact.append(("a_x0001_b", "@"))
    column_of(exact).save(path := share / "genau.xlsx")
    rewrite(path, rb"<v>1</v>", b"<v>0.12345678901234568</v>")
    rewrite(path, rb">lang<", f">{LONG}<".encode())
    rewrite(path, rb"</f><v ?(/>|></v>)", b"</f><v>42</v>")
    strict = shutil.copy(path, share / "streng.xlsx")
    for old, new in (
        (b"spreadsheetml/2006/main", b"spreadsheetml/main"),
        (b"officeDocument/2006/relationships", b"officeDocument/relationships"),
    ):
        rewrite(strict, b"schemas.openxmlformats.org/" + old, b"purl.oclc.org/ooxml/" + new)
    rewrite(strict, b"<workbook ", b'<workbook conformance="strict" ')
    illustrated().save(path := share / "vorlage.xlsm")
    rewrite(path, rb"vnd[\w.-]+sheet.main", b"vnd.ms-excel.sheet.macroEnabled.main")
    shutil.copy(office.root / "Budget.xlsx", path := share / "beilage.xlsx")
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/embeddings/Brief.txt", "Sehr geehrte Damen und Herren\n")
    tree = compound_trees.read((share / "mac-xls.xls").read_bytes())
    tree.storages["MBD00000001"] = dropped(b"Notiz.txt", b"")
    office.file("paket.xls", compound_trees.written(tree))
    biff = [(9, b"\2\0\x10\0"), (4, bytes(7) + b"\4Z\xfcge"), (10, b"")]
    office.file("zwei.xls", b"".join(struct.pack("<2H", k, len(body)) + body for k, body in biff))
    shutil.copy(office.root / "alt.fods", share / "flach.fods")
    office.file("liste.slk", 'ID;PWXL;N;E\r\nC;Y1;X1;K"Ort"\r\nC;X2;K17\r\nE\r\n')
    dif = 'TABLE|0,1|"T"|VECTORS|0,1|""|TUPLES|0,1|""|DATA|0,0|""|-1,0|BOT|0,17|V|-1,0|EOD|'
    office.file("tausch.dif", dif.replace("|", "\r\n"))
    office.file("zz-fremd.xlt", bytes(range(256)))  # last in its batch, since it ends LibreOffice


def tampering_office(folder, changes):
    """The environment in which LibreOffice's XLSX has these changes if it holds their marks."""
    folder.mkdir()
    (folder / "soffice").write_text(f"""#!{sys.executable}
import glob, re, subprocess, sys, zipfile
subprocess.run([{shutil.which("soffice")!r}, *sys.argv[1:]])
for path in glob.glob("in???.xlsx") if "--convert-to" in sys.argv else ():
    with zipfile.ZipFile(path) as old:
        parts = {{name: old.read(name) for name in old.namelist()}}
    with zipfile.ZipFile(path, "w") as new:
        for name, data in parts.items():
            for mark, before, after in {changes!r}:
                if any(mark in part for part in parts.values()):
                    data = re.sub(before, after, data)
            new.writestr(name, data)
""")
    (folder / "soffice").chmod(0o755)
    return {"PATH": f"{folder}{os.pathsep}{os.environ['PATH']}"}
