"""Metafiles and the drawings of old graphics programs to PDF/A, through LibreOffice Draw."""

import shutil
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.graphics import metafiles
from files2sip._preparing.pdfs.pdf_route import PdfRoute
from files2sip._preparing.route import Comparison, Draft, Source
from files2sip._programs import libreoffice
from files2sip._programs.running import require
from files2sip._standard.findings import Unfit

# LibreOffice tells these by their extension alone.
_EXTENSIONS = {"x-fmt/80": "pct", "fmt/341": "pct", "x-fmt/67": "met"}
_EXTENSIONS |= dict.fromkeys(("fmt/303", "fmt/304", "fmt/305", "fmt/306"), "cgm")


def _metafile_kind(source: Source) -> str:
    with open(source.path, "rb") as file:
        return metafiles.extension_for(file.read(44))


def _named_copy(source: Source) -> str:
    extension = _metafile_kind(source) or _EXTENSIONS.get(source.facts.puid, "")
    return shutil.copyfile(source.path, f"{source.path}-copy.{extension}".rstrip("."))


def _is_printed_as_text(result: str) -> bool:
    """LibreOffice takes a file that it cannot read for plain text."""
    from files2sip._preparing.pdfs import document_info, objects

    with objects.opened(result, "convert.unreadable-result") as pdf:
        return document_info.stated_in(pdf).get("Creator") == "Writer"


class _Vectors(PdfRoute):
    needs = (libreoffice.LIBREOFFICE,)
    uses = (libreoffice.DRAW,)
    batch = 50

    def convert_all(self, sources: list[Source]) -> Iterator[Draft | Unfit]:
        from files2sip._preparing.pdfs.printing import PrintJob, printed

        require(libreoffice.DRAW)
        for draft in printed([PrintJob(s, _named_copy(s), "drawing") for s in sources]):
            if isinstance(draft, Draft) and _is_printed_as_text(draft.files[".pdf"]):
                yield Unfit("convert.no-output", program=libreoffice.LIBREOFFICE.name)
            else:
                yield draft

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.graphics.page_checks import judge

        if not _metafile_kind(source):
            return replace(judge(draft.files[".pdf"], Content()), checked=False)
        texts = metafiles.texts_in(Path(source.path).read_bytes())
        return judge(draft.files[".pdf"], Content(texts))


ROUTE = _Vectors()
