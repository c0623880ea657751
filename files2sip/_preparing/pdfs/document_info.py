"""Title, author and dates of a PDF, written alike to its information dictionary and its XMP."""

import re
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from typing import Any

import pikepdf
from lxml import etree
from pikepdf.models.metadata import decode_pdf_date

from files2sip._preparing.pdfs.objects import is_dictionary, text_of
from files2sip._standard.findings import Unfit
from files2sip._system import xml

_RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"
_SPACES = {
    "rdf": _RDF[1:-1],
    "dc": "http://purl.org/dc/elements/1.1/",
    "pdf": "http://ns.adobe.com/pdf/1.3/",
    "xmp": "http://ns.adobe.com/xap/1.0/",
    "pdfaid": "http://www.aiim.org/pdfa/ns/id/",
}
# The name in the dictionary: prefix and name in XMP, and the kind of list that holds the value.
_IN_XMP = {
    "Title": ("dc", "title", "Alt"),
    "Author": ("dc", "creator", "Seq"),
    "Subject": ("dc", "description", "Alt"),
    "Keywords": ("pdf", "Keywords", ""),
    "Producer": ("pdf", "Producer", ""),
    "Creator": ("xmp", "CreatorTool", ""),
    "CreationDate": ("xmp", "CreateDate", ""),
    "ModDate": ("xmp", "ModifyDate", ""),
}
_DATES = ("CreationDate", "ModDate")
_NOT_IN_XML = re.compile("[^\t\n\r -\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_DESCRIPTIVE = re.compile(
    r"/dc/elements/1.1/\}(rights|publisher|contributor|coverage|identifier|relation|source)"
    r"|/photoshop/1.0/\}(Headline|Caption|City|Credit|Source)|iptc\.org|prismstandard|/rights/\}[UOW]"
)
_LONGEST = 16_000
_PACKET = '<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>\n{}\n<?xpacket end="w"?>'

Properties = Mapping[str, str | datetime]


def stated_in(pdf: pikepdf.Pdf) -> dict[str, str | datetime]:
    """What the dictionary states, and what only the XMP does."""
    found: dict[str, str | datetime] = {**_from_xmp(_xmp(pdf))}
    if is_dictionary(info := pdf.trailer.get("/Info")):
        for key, value in info.items():
            if isinstance(value, pikepdf.String) and (text := text_of(value)):
                found[key[1:]] = text
    for key in _DATES:
        if moment := moment_in(str(found.pop(key, ""))):
            found[key] = moment
    return found


def has_others(pdf: pikepdf.Pdf) -> bool:
    """Whether the XMP describes the record in ways that `write` does not keep."""
    root = _xmp(pdf)
    places = root.xpath("//rdf:RDF/rdf:Description/*", namespaces=_SPACES)
    names = [place.tag for place in places if "".join(place.itertext()).strip()]
    names += [name for about in root.iter(f"{_RDF}Description") for name in about.attrib]
    return any(map(_DESCRIPTIVE.search, names))


def _xmp(pdf: pikepdf.Pdf) -> Any:
    with suppress(pikepdf.PdfError, Unfit, AttributeError):
        return xml.parse(pdf.Root.Metadata.read_bytes().strip(b"\0 \r\n"))
    return etree.Element("none")


def _from_xmp(root: Any) -> dict[str, str]:
    found = {}
    for key, (prefix, name, kind) in _IN_XMP.items():
        places = root.xpath(
            f"//rdf:RDF/rdf:Description/@{prefix}:{name}"
            f"|//rdf:RDF/rdf:Description/{prefix}:{name}//text()",
            namespaces=_SPACES,
        )
        if texts := [text.strip() for text in places if text.strip()]:
            found[key] = "; ".join(texts if kind == "Seq" else texts[:1])
    return found


def moment_in(text: str) -> datetime | None:
    for read in (decode_pdf_date, datetime.fromisoformat):
        with suppress(ValueError, TypeError):
            return read(text)
    return None


def moment_of(nanoseconds: int) -> datetime:
    with suppress(OverflowError):
        return datetime(1970, 1, 1, tzinfo=UTC) + timedelta(seconds=nanoseconds // 10**9)
    return datetime(1970, 1, 1, tzinfo=UTC)


def write(pdf: pikepdf.Pdf, properties: Properties) -> None:
    """Replaces both, and declares PDF/A-2b."""
    root = etree.Element("{adobe:ns:meta/}xmpmeta", nsmap={"x": "adobe:ns:meta/"})
    graph = etree.SubElement(root, f"{_RDF}RDF", nsmap={"rdf": _SPACES["rdf"]})
    about = etree.SubElement(graph, f"{_RDF}Description", {f"{_RDF}about": ""}, nsmap=_SPACES)
    for name, level in (("part", "2"), ("conformance", "B")):
        etree.SubElement(about, f"{{{_SPACES['pdfaid']}}}{name}").text = level
    info = pikepdf.Dictionary()
    for key, value in sorted(properties.items()):
        if isinstance(value, datetime):
            text = value.isoformat(timespec="seconds")[:25]
            stated = f"D:{re.sub('[-:T]', '', text[:19])}" + re.sub(r":(..)", r"'\1'", text[19:])
        else:
            stated = text = _NOT_IN_XML.sub("", value)[:_LONGEST]
        if not text or _NOT_IN_XML.search(key) or not 0 < len(key.encode()) < 128:
            continue
        info[f"/{key}"] = stated
        if key in _IN_XMP:
            prefix, name, kind = _IN_XMP[key]
            holder = etree.SubElement(about, f"{{{_SPACES[prefix]}}}{name}")
            if kind:
                holder = etree.SubElement(etree.SubElement(holder, _RDF + kind), f"{_RDF}li")
            if kind == "Alt":
                holder.set("{http://www.w3.org/XML/1998/namespace}lang", "x-default")
            holder.text = text
    pdf.trailer.Info = pdf.make_indirect(info)
    packet = _PACKET.format(etree.tostring(root, encoding="unicode")).encode()
    pdf.Root.Metadata = pdf.make_stream(
        packet, Type=pikepdf.Name.Metadata, Subtype=pikepdf.Name.XML
    )
