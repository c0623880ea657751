"""Accepted is what the archive's validator accepts; plain text always has a way in."""

import io
import os
import struct

import pikepdf
import pytest
from conversions import record
from pikepdf import Name
from PIL import Image
from support import BAR, SHARED, Office, Sip, found, needs, needs_shared, paths, pdf

import files2sip

CARD = b"BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Amt\r\nN:Amt\r\nEND:VCARD\r\n"
XMP = (
    b'<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-'
    b'syntax-ns#"><rdf:Description rdf:about="" xmlns:pdfaid="http://www.aiim.org/pdfa/ns/id/" '
    b'pdfaid:part="2" pdfaid:conformance="B"/></rdf:RDF></x:xmpmeta>'
)
XHTML = (
    b'<?xml version="1.0"?><!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "x.dtd">'
    b'<html xmlns="http://www.w3.org/1999/xhtml"><head><title>a</title></head><body/></html>'
)


def picture(form):
    Image.new("RGB", (4, 4)).save(buffer := io.BytesIO(), form)
    return buffer.getvalue()


def declared_pdf_a(path):
    """Says that it is PDF/A-2b, but has no output intent for its colours."""
    with pikepdf.open(pdf(path), allow_overwriting_input=True) as document:
        document.Root.Metadata = document.make_stream(XMP, Type=Name.Metadata, Subtype=Name.XML)
        document.save(min_version="1.4", fix_metadata_version=False, compress_streams=False)
    return path.read_bytes()


RENAMED = {
    "foto.png": (picture("JPEG"), "foto.jpg"),
    "scan": (picture("PNG"), "scan.png"),
    "Plan 3.2": (picture("TIFF"), "Plan_3.2.tif"),
    "notiz.md": (b"# Titel\n", "notiz.md.txt"),
    "lauf.log": (b"Start\n", "lauf.log.txt"),
    "stil.css": (b"p {color: red}\n", "stil.css.txt"),
    "start.bat": (b"@echo off\r\n", "start.bat.txt"),
    "LIESMICH": ("Grüße\n".encode("cp1252"), "LIESMICH.txt"),
    "breit.ini": ("[ä]\n".encode("utf-16"), "breit.ini.txt"),
    "falsch.doc": (b"Nur Text\n", "falsch.doc.txt"),
    "amt.vcf": (CARD, "amt.vcf.txt"),
    "ort.url": (b"[InternetShortcut]\r\nURL=https://example.org/\r\n", "ort.url.txt"),
    "daten.txt": (b'<?xml version="1.0"?><a/>', "daten.txt.xml"),
    "seite.html": (XHTML, "seite.html.xml"),
}
NEVER = {
    "offen.xml": (b'<?xml version="1.0"?><a><b></a>', "not well-formed"),
    "offen.txt": (b'<?xml version="1.0"?><a>', "not well-formed"),
    "ohne.xml": (b"<a><b></a>", "not well-formed"),
    "halb.md": (b"Text\n" * 2000 + bytes(range(256)), "Markdown"),
    "tool.exe": (b"MZ" + bytes(range(256)), "Programs are seldom records"),
}


@pytest.fixture(scope="module")
def odd(tmp_path_factory):
    office = Office(tmp_path_factory.mktemp("odd"))
    for name, (data, _) in (RENAMED | NEVER).items():
        office.file(name, data)
    office.file("zitat.csv", "Nr,Text\r\n1,<html><body>Gruss</body></html>\r\n")
    return office.files("gut.txt", "gut.csv")


def test_a_wrong_extension_is_an_error_without_convert_and_in_verify(odd):
    wrong = sorted(RENAMED | NEVER)
    assert paths(odd.attempt(profile="kost"), "P_3.2-1", "error") == wrong
    checked = files2sip.verify(odd.build(output="plain").path, profile="kost", jobs=1)
    assert len(found(checked, "P_3.2-1", "error")) == len(wrong)


def test_with_convert_the_same_bytes_get_the_right_extension(odd):
    sip = odd.build(profile="kost", convert=True, policy={"unaccepted": "skip"})
    for old, (data, new) in RENAMED.items():
        assert (sip.names[f"share/{new}"], record(sip, new)) == (f"share/{old}", data)
    for name, (_, cause) in NEVER.items():
        assert cause in sip.rows[name]["detail"]
    assert not found(files2sip.verify(sip.path, profile="kost", jobs=1), severity="warning")


def test_an_archive_that_goes_by_pronom_gets_text_too_with_a_warning_where_it_sees_more(office):
    office.file("amt.vcf", CARD)
    sip = office.files("notiz.md").build(convert=True, **BAR)
    assert (list(sip.names), paths(sip, "P_3.2-1")) == (
        ["share/amt.vcf.txt", "share/notiz.md.txt"],
        ["amt.vcf"],
    )
    assert files2sip.verify(sip.path, profile="bar", jobs=1).ok


def test_a_format_that_a_profile_adds_is_not_held_to_its_group_s_extensions(office):
    (office.root / "p.yaml").write_text(
        "extends: kost\nformats: {Text: [x-fmt/111, fmt/1149]}\nextensions: {CSV: [tab]}\n"
    )
    assert paths(office.files("a.md", "b.csv").attempt(profile="p.yaml"), "P_3.2-1") == ["b.csv"]


def test_a_pdf_must_end_properly(office):
    whole = declared_pdf_a(office.share / "ganz.pdf")
    office.file("mehr.pdf", whole + b"<html>Zugabe</html>")
    office.file("kurz.pdf", whole[:-7])
    for keys in ({"profile": "kost"}, BAR):
        assert paths(office.attempt(**keys), "P_3.2-1", "error") == ["kurz.pdf", "mehr.pdf"]


@needs_shared
@needs("gs", "java")
def test_verapdf_judges_where_it_is_installed(office, monkeypatch):
    declared_pdf_a(office.share / "a.pdf")
    trusted = office.build(output="trusted", **BAR)
    assert [finding.severity for finding in found(trusted, "pdf-a")] == ["warning"]
    monkeypatch.setenv("PATH", f"{SHARED / 'tools'}{os.pathsep}{os.environ['PATH']}")
    [error] = found(files2sip.verify(trusted.path, profile="bar", jobs=1), severity="error")
    assert "veraPDF finds the PDF/A invalid (6.2.4" in error.message
    mended = Sip(office.files("b.txt").attempt(convert=True, **BAR))
    assert mended.rows["b.txt"]["reason"] == ""
    assert mended.rows["a.pdf"]["reason"] == "converted"
    assert "valid (veraPDF 1." in mended.beside(".report.html").read_text("utf-8")


def test_a_shortcut_becomes_a_text_that_names_its_target(office):
    share, rest = b"\\\\server\\amt\0", "Verträge\\Miete.doc\0".encode("cp1252")
    network = struct.pack("<5L", 20 + len(share), 2, 20, 0, 0x20000) + share
    info = struct.pack("<6L", 28, 2, 0, 0, 28, 28 + len(network)) + network + rest
    header = (
        b"L\0\0\0" + bytes.fromhex("0114020000000000c000000000000046") + struct.pack("<L", 0x82)
    )
    office.file(
        "Miete.lnk", header.ljust(76, b"\0") + struct.pack("<L", len(info) + 4) + info + bytes(4)
    )
    sip = office.build(convert=True, **BAR)
    assert "Ziel: \\\\server\\amt\\Verträge\\Miete.doc\r\n" in record(sip, "Miete.lnk.txt").decode()
    assert sip.rows["Miete.lnk"]["comparison"] == "reduced"


def test_a_large_text_is_identified_by_its_ends(office):
    office.file("gross.xml", b'<?xml version="1.0"?><a>' + b"<b>Zeile</b>\n" * 5_500_000 + b"</a>")
    [note] = found(office.plan(deep=True, profile="kost"))
    assert note.rule == "S_5.4-5"
