"""Files that declare PDF/A, on a machine without veraPDF."""

import io
import re
import subprocess

import pikepdf
import pytest
from pdf_samples import helvetica, note
from pikepdf import Dictionary, Name
from PIL import ImageCms
from support import BAR, SHARED, Office, found, needs, needs_shared

XMP = (
    '<?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/">'
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description '
    'rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" pdfaid:part="{}" '
    'pdfaid:conformance="B" xmlns:dc="http://purl.org/dc/elements/1.1/">{}</rdf:Description>'
    '</rdf:RDF></x:xmpmeta><?xpacket end="w"?>'
)
SCRIPT = Dictionary(S=Name.JavaScript, JS="1")
LAYERS = Dictionary(OCGs=[], D=Dictionary(Name="a"))


def declared(content=b"", part=2, properties="", notes=(), **catalogue):
    """Valid, unless the arguments spoil it. It lists a font /F that is not embedded."""
    pdf = pikepdf.new()
    page = pdf.add_blank_page()
    page.Contents = pdf.make_stream(b"0 0 9 9 re f " + content)
    page.Resources, page.Annots = Dictionary(Font={"/F": helvetica()}), list(notes)
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    version_2 = pdf.make_stream(profile[:8] + b"\2\0" + profile[10:], N=3)
    pdf.Root.OutputIntents = [Dictionary(S=Name.GTS_PDFA1, DestOutputProfile=version_2)]
    packet = XMP.format(part, properties).encode()
    pdf.Root.Metadata = pdf.make_stream(packet, Type=Name.Metadata, Subtype=Name.XML)
    for key, value in catalogue.items():
        pdf.Root[f"/{key}"] = value
    data = io.BytesIO()
    pdf.save(data, min_version="1.4", fix_metadata_version=False, compress_streams=False)
    return data.getvalue()


def listed(name, kind):
    item = '<rdf:li xml:lang="x-default">' if name in ("title", "description") else "<rdf:li>"
    return f"<dc:{name}><rdf:{kind}>{item}2003</rdf:li></rdf:{kind}></dc:{name}>"


VALID = {
    "plain.pdf": declared(part=1),
    "described.pdf": declared(properties=listed("creator", "Seq") + listed("title", "Alt")),
    "scan.pdf": declared(b"BT /F 9 Tf 3 Tr q 0 Tr Q (Text) Tj ET"),
    "no-text.pdf": declared(b"BT /F 9 Tf ET"),
    "link.pdf": declared(notes=[note("Link", F=4), note("Popup")], OpenAction=[0, Name.Fit]),
    "layers.pdf": declared(OCProperties=LAYERS),
}
INVALID = {
    "header.pdf": (re.sub(rb"\n%.{4}\n", b"\n%text\n", declared(), count=1), "(%PDF)"),
    "xref.pdf": (re.sub(rb"startxref\n\d+", b"startxref\n7", declared()), "(xref)"),
    "id.pdf": (declared().replace(b"/ID ", b"/IX "), "(ID)"),
    **{
        f"{name}.pdf": (declared(properties=listed(name, kind)), f"dc:{name}")
        for name, kind in (("creator", "Bag"), ("date", "Bag"), ("subject", "Seq"))
    },
    **{
        f"{name}.pdf": (declared(properties=listed(name, "Seq")), f"dc:{name}")
        for name in ("title", "description")
    },
    "script.pdf": (declared(OpenAction=SCRIPT), "JavaScript"),
    "launch.pdf": (declared(notes=[note("Link", F=4, A=Dictionary(S=Name.Launch))]), "Launch"),
    "form.pdf": (declared(AcroForm=Dictionary(Fields=[], NeedAppearances=True)), "NeedAppear"),
    "layers-1.pdf": (declared(part=1, OCProperties=LAYERS), "OCProperties"),
    "files-1.pdf": (declared(part=1, Names={"/EmbeddedFiles": {"/Names": []}}), "EmbeddedFiles"),
    "unprinted.pdf": (declared(notes=[note("Link")]), "page 1"),
    "hidden.pdf": (declared(notes=[note("Link", F=6)]), "page 1"),
    "stamped.pdf": (declared(b"BT /F 9 Tf 9 20 Td [(Kopie)] TJ ET"), "Helvetica"),
}


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("declared"))
    for name, data in (VALID | {name: data for name, (data, _) in INVALID.items()}).items():
        office.file(name, data)
    return office


def test_a_plain_breach_is_named(office):
    errors = {f.path: f.message for f in found(office.plan(deep=True, **BAR), severity="error")}
    assert sorted(errors) == sorted(INVALID)
    assert [name for name, (_, words) in INVALID.items() if words not in errors[name]] == []


@needs("gs")
def test_a_breach_is_mended_and_what_goes_in_unvalidated_is_a_warning(office):
    sip = office.build(convert=True, **BAR)
    converted = [name for name, row in sip.rows.items() if row["reason"] == "converted"]
    assert sorted(converted) == sorted(INVALID)
    told = {finding.path: finding.message for finding in found(sip, "convert", "note")}
    assert [name for name, (_, words) in INVALID.items() if words not in told[name]] == []
    [warning] = found(sip, "pdf-a", "warning")
    assert (f"({len(VALID)})" in warning.message, "verapdf.org" in warning.remedy) == (True, True)


@needs_shared
@needs("java")
def test_verapdf_agrees(office):
    command = [SHARED / "tools/verapdf", "--format", "text", office.share]
    verdicts = subprocess.run(command, capture_output=True, text=True).stdout
    assert sorted(re.findall(r"PASS .*/(\S+\.pdf)", verdicts)) == sorted(VALID)
