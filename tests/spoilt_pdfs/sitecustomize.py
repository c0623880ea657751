"""Spoils each PDF as it is finished, in the way that its title names; without one, its text."""

import io
import re
import sys


def spoil(pdf):
    import pikepdf

    how, page = str(pdf.docinfo.get("/Title", "text")), pdf.pages[0]
    if how == "page":
        del pdf.pages[-1]
    elif how == "last":
        pdf.pages[-1].Contents = pdf.make_stream(b"")
    elif how == "note":
        page.Annots = []
    elif how == "address":
        page.Annots[0].A.URI = "https://example.org/18"
    elif how == "value":
        page.Annots[0].V = "47"
    elif how == "appearance":
        page.Annots[0].AP.N.write(b"")
    elif how == "bookmark":
        del pdf.Root.Outlines
    elif how == "search":
        del pdf.Root.Outlines
        for font in pdf.objects:
            if isinstance(font, pikepdf.Dictionary) and "/ToUnicode" in font:
                font.ToUnicode.write(font.ToUnicode.read_bytes().replace(b"<0041>", b"<0078>"))
    elif how == "size":
        page.MediaBox = [0, 0, 300, 200]
    elif how == "text":
        for stream in pdf.objects:
            if isinstance(stream, pikepdf.Stream) and stream.get("/Subtype") in (None, "/Form"):
                stream.write(re.sub(rb"(?s)\bBT\b.*?\bET\b", b"", stream.read_bytes()))
    elif ">" in how:
        page.contents_coalesce()
        page.Contents.write(page.Contents.read_bytes().replace(*how.encode().split(b">")))


def watch(event, arguments):
    if event == "os.rename" and str(arguments[0]).endswith(".pdf.new"):
        import pikepdf

        with pikepdf.open(arguments[0]) as pdf:
            spoil(pdf)
            pdf.save(spoilt := io.BytesIO(), fix_metadata_version=False)
        with open(arguments[0], "wb") as file:
            file.write(spoilt.getvalue())


sys.addaudithook(watch)
