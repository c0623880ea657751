"""The files inside a PDF: attachments, the members of a portfolio, and media."""

from collections.abc import Iterator
from typing import Any

import pikepdf

from files2sip._preparing.pdfs.document_info import moment_in
from files2sip._preparing.pdfs.objects import (
    annotations_of,
    dictionaries,
    drop,
    entry,
    name_of,
    text_of,
)
from files2sip._preparing.unpacking import Entries
from files2sip._wording.text import Text

_BACK_TO_THE_DOCUMENT = ("/P", "/Parent", "/Dest", "/D", "/AP", "/Popup", "/IRT", "/Data")


def _specifications(pdf: pikepdf.Pdf) -> Iterator[Any]:
    places = [entry(pdf.Root, "/Names", "/EmbeddedFiles"), pdf.Root.get("/AF")]
    for page in pdf.pages:
        places.append(page.obj.get("/AF"))
        places += [n for n in annotations_of(page) if name_of(n.get("/Subtype")) != "/Link"]
    for place in places:
        yield from (found for found in dictionaries(place, _BACK_TO_THE_DOCUMENT) if _data(found))


def _data(specification: Any) -> list[Any]:
    streams = (entry(specification, "/EF", key) for key in ("/UF", "/F", "/Unix", "/Mac", "/DOS"))
    return [stream for stream in streams if isinstance(stream, pikepdf.Stream)][:1]


def hand_over(pdf: pikepdf.Pdf, entries: Entries) -> None:
    for found in {_data(found)[0].objgen: found for found in _specifications(pdf)}.values():
        data, name = _data(found)[0], text_of(found).replace("\\", "/").rpartition("/")[2]
        moment = moment_in(text_of(entry(data, "/Params", "/ModDate")))
        entries.file([name or "_"], data.read_bytes(), moment.timestamp() if moment else None)


def remove(pdf: pikepdf.Pdf) -> list[Text]:
    """A paper clip becomes a note that names its file."""
    handed = {_data(found)[0].objgen for found in _specifications(pdf)}
    for note in (note for page in pdf.pages for note in annotations_of(page)):
        if name_of(note.get("/Subtype")) == "/FileAttachment":
            note.Subtype = pikepdf.Name.Text
            note.Contents = text_of(note.get("/Contents")) or text_of(note.get("/FS"))
    others = False
    for holder in dictionaries(pdf.Root):
        others |= any(data.objgen not in handed for data in _data(holder))
        if _data(holder):
            drop(holder, "/EF", "/RF")
    drop(pdf.Root.get("/Names"), "/EmbeddedFiles")
    drop(pdf.Root, "/AF", "/Collection")
    return [Text("loss.attachments")] if others else []
