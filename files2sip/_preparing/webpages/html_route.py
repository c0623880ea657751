"""The routes on which HTML, of a web page or a mail, is printed to PDF/A."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path

from files2sip._mapping.profile import FormatList
from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.route import Comparison, Draft, Route, Source
from files2sip._preparing.webpages import missing_signs, open_document
from files2sip._preparing.webpages.blocks import Block
from files2sip._preparing.webpages.page_words import Words
from files2sip._preparing.webpages.resources import Resources, resolved
from files2sip._programs import libreoffice, running
from files2sip._programs.fonts import FONTS
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text


@dataclass
class Printout:
    """What is to be printed. `content` is what the PDF must show, as a second reader found it."""

    blocks: list[Block]
    content: Content
    properties: dict[str, str | datetime]
    losses: list[Text]
    differences: list[Text] = field(default_factory=list)
    has_symbols: bool = False


@dataclass
class _HtmlDraft(Draft):
    printout: Printout = field(kw_only=True)


def content_of(pages: list[tuple[str, str]], resources: Resources) -> Content:
    """`pages` are addresses with their HTML."""
    content = Content()
    for base, html in pages:
        words = Words(html)
        content.passages += words.passages
        for picture in (resources.picture(resolved(base, address)) for address in words.pictures):
            if picture and picture.width * picture.height > 1:  # one pixel is drawn as a box
                content.add_picture_file(picture.data)
    return content


class HtmlPrinting(Route):
    """Prints what a subclass makes of a source, and again if a sign came out as a box."""

    uses = (libreoffice.LIBREOFFICE, libreoffice.WRITER, *FONTS)
    batch = 50

    def makes(self, formats: FormatList) -> str:
        return ".pdf"

    def printout(self, source: Source) -> Printout:
        raise NotImplementedError

    def convert_all(self, sources: list[Source]) -> Iterator[Draft | Unfit]:
        return self._without_boxes([(source, "") for source in sources])

    def _without_boxes(self, jobs: list[tuple[Source, str]]) -> Iterator[Draft | Unfit]:
        """Each source comes with the signs to spell out. A print may not name all that it lacks."""
        drafts = list(self._printed(jobs))
        boxes = [
            "".join(sign for sign in _without_font(draft) if sign not in signs)
            for draft, (_, signs) in zip(drafts, jobs, strict=True)
        ]
        again = self._without_boxes(
            [(source, old + new) for (source, old), new in zip(jobs, boxes, strict=True) if new]
        )
        for draft, new in zip(drafts, boxes, strict=True):
            yield next(again) if new else draft

    def _printed(self, jobs: list[tuple[Source, str]]) -> Iterator[Draft | Unfit]:
        from files2sip._preparing.pdfs.printing import PrintJob, printed

        printouts = [self._written(*job) for job in jobs]
        waiting = [
            own if isinstance(own, Unfit) else PrintJob(job[0], _path(*job), "text", own.properties)
            for job, own in zip(jobs, printouts, strict=True)
        ]
        for printout, draft in zip(printouts, printed(waiting), strict=True):
            if isinstance(draft, Draft) and isinstance(printout, Printout):
                losses = [*printout.losses, *draft.losses]
                yield _HtmlDraft(draft.files, draft.program, losses, printout=printout)
            else:
                yield draft

    def _written(self, source: Source, signs: str) -> Printout | Unfit:
        try:
            running.require(libreoffice.LIBREOFFICE)
            running.require(libreoffice.WRITER)
            printout = self.printout(source)
        except Unfit as unfit:
            return unfit
        if signs:
            missing_signs.spell_out(printout.blocks, signs)
            content = printout.content
            content.passages = [missing_signs.spelled(text, signs) for text in content.passages]
            printout.losses.append(missing_signs.loss_of(signs))
        document = open_document.written(printout.blocks, source.language)
        Path(_path(source, signs)).write_text(document, "utf-8")
        printout.has_symbols = bool(missing_signs.symbols_in(document))
        printout.blocks = []  # a batch's pictures would fill the memory
        return printout

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.documents.seeking import seek

        assert isinstance(draft, _HtmlDraft)
        comparison = seek(draft.printout.content, draft.files[".pdf"])
        comparison.differences += draft.printout.differences
        return comparison


def _path(source: Source, spelled: str) -> str:
    return f"{source.path}-printout-{len(spelled)}.fodt"


def _without_font(draft: Draft | Unfit) -> str:
    """Only the PDF tells which signs LibreOffice has found a font for."""
    from files2sip._preparing.documents.glyphs import boxes_in
    from files2sip._preparing.documents.printout import read_printout
    from files2sip._preparing.documents.seeking import vanished_emoji

    if not isinstance(draft, _HtmlDraft) or not draft.printout.has_symbols:
        return ""
    pdf = draft.files[".pdf"]
    vanished = vanished_emoji(draft.printout.content, read_printout(pdf).texts)
    return missing_signs.symbols_in(boxes_in(pdf) + vanished)
