"""The routes on which LibreOffice prints a document to PDF/A."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.pdfs.pdf_route import PdfRoute
from files2sip._preparing.route import Comparison, Draft, Source
from files2sip._preparing.unpacking import Entries
from files2sip._programs import libreoffice
from files2sip._programs.fonts import FONTS
from files2sip._programs.running import require
from files2sip._sources.outcomes import Description
from files2sip._standard.findings import Unfit

_HEAD_BYTES, _HEAD_SIGNS = 4096, 24


@dataclass
class _DocumentDraft(Draft):
    """`content` is None for a format that only LibreOffice can read."""

    content: Content | None = None


class OfficeRoute(PdfRoute):
    """`target` is the one of `libreoffice` that `component` prints."""

    needs = (libreoffice.LIBREOFFICE,)
    batch = 50
    opens = True

    def __init__(self, target: str, component: libreoffice.Component) -> None:
        self._usual_target, self._component = target, component
        self.uses = (component, libreoffice.MATH, *FONTS)

    def open(self, source: Source, entries: Entries) -> Description:
        from files2sip._preparing.documents.embedded_files import hand_over

        hand_over(source.path, entries)
        return Description()

    def convert_all(self, sources: list[Source]) -> Iterator[Draft | Unfit]:
        from files2sip._preparing.pdfs.printing import PrintJob, printed

        contents = [self._prepared(source) for source in sources]
        jobs = [
            content if isinstance(content, Unfit) else PrintJob(s, _copy(s), self._target(content))
            for s, content in zip(sources, contents, strict=True)
        ]
        for content, draft in zip(contents, printed(jobs), strict=True):
            if isinstance(draft, Draft) and not isinstance(content, Unfit):
                yield _DocumentDraft(draft.files, draft.program, draft.losses, content)
            else:
                yield draft

    def _target(self, content: Content | None) -> str:
        return "slides-and-notes" if content and content.notes else self._usual_target

    def _prepared(self, source: Source) -> Content | Unfit | None:
        """Reads the source, and writes the copy that is printed."""
        from files2sip._preparing.documents.families import prepare
        from files2sip._preparing.route_tasks import reader_failure

        copy = _copy(source)
        try:
            require(self._component)
            content = prepare(source.path, copy)
            if content and content.equations:
                require(libreoffice.MATH)
        except Unfit as unfit:
            return unfit
        except Exception as fault:  # here, so that one damaged file does not restart its batch
            return reader_failure(fault, copy, source.name)
        return content

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.documents.printout import read_printout
        from files2sip._preparing.documents.seeking import seek

        assert isinstance(draft, _DocumentDraft)
        if draft.content:
            return seek(draft.content, draft.files[".pdf"])
        printout = read_printout(draft.files[".pdf"])
        if printout.is_blank or _shows_raw_bytes(source.path, printout.texts[0]):
            raise Unfit("convert.no-output", program=libreoffice.LIBREOFFICE.name)
        comparison = seek(Content(), draft.files[".pdf"])
        comparison.checked = False
        return comparison


def _copy(source: Source) -> str:
    return f"{source.path}-copy"


def _shows_raw_bytes(source: str, first_page: str) -> bool:
    """LibreOffice prints as plain text what none of its filters knows."""
    with open(source, "rb") as file:
        head = re.sub(rb"[^A-Za-z0-9]", b"", file.read(_HEAD_BYTES))[:_HEAD_SIGNS].decode()
    return bool(head) and re.sub(r"[^A-Za-z0-9]", "", first_page).startswith(head)
