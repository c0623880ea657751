"""The routes on which LibreOffice prints a document to PDF/A."""

import errno
import re
from collections.abc import Iterator
from dataclasses import dataclass

from files2sip._mapping.profile import FormatList
from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.route import Comparison, Draft, Route, Source
from files2sip._preparing.unpacking import Entries
from files2sip._programs import libreoffice
from files2sip._programs.fonts import FONTS
from files2sip._programs.running import require, version_of
from files2sip._sources.outcomes import Description
from files2sip._standard.findings import Unfit

_HEAD_BYTES, _HEAD_SIGNS = 4096, 24


@dataclass
class _Print(Draft):
    content: Content | None = None


@dataclass
class _Job:
    """`target` is LibreOffice's; `content` is None for a format that we cannot read."""

    copy: str
    target: str
    content: Content | None


class Printing(Route):
    needs = (libreoffice.LIBREOFFICE,)
    batch = 50
    opens = True

    def __init__(self, target: str, component: libreoffice.Component) -> None:
        self._target, self._component = target, component
        self.uses = (component, libreoffice.MATH, *FONTS)

    def makes(self, formats: FormatList) -> str:
        return ".pdf"

    def open(self, source: Source, entries: Entries) -> Description:
        from files2sip._preparing.documents.embedded_files import hand_over

        hand_over(source.path, entries)
        return Description()

    def convert_all(self, sources: list[Source]) -> Iterator[Draft | Unfit]:
        jobs = [self._job(source) for source in sources]
        ready = [job for job in jobs if isinstance(job, _Job)]
        results: dict[str, str | Unfit] = {}
        for target in dict.fromkeys(job.target for job in ready):
            copies = [job.copy for job in ready if job.target == target]
            made = libreoffice.convert(target, copies, max(source.seconds for source in sources))
            results |= dict(zip(copies, made, strict=True))
        for source, job in zip(sources, jobs, strict=True):
            if isinstance(job, Unfit):
                yield job
            elif isinstance(result := results[job.copy], Unfit):
                yield result
            else:
                yield _finished(source, result, job.content)

    def _job(self, source: Source) -> _Job | Unfit:
        from files2sip._preparing.documents.families import prepare

        copy = f"{source.path}-copy"
        try:
            require(self._component)
            content = prepare(source.path, copy)
            if content and content.equations:
                require(libreoffice.MATH)
        except Unfit as unfit:
            return unfit
        except MemoryError:
            raise
        except Exception as fault:  # here, so that one damaged file does not restart its batch
            if getattr(fault, "errno", None) in (errno.ENOSPC, errno.EIO, errno.EDQUOT):
                raise
            cause = f"{type(fault).__name__}: {fault}".replace(copy, source.name)
            return Unfit("convert.reader-failed", cause=cause[:200])
        return _Job(
            copy, "slides-and-notes" if content and content.notes else self._target, content
        )

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.documents.printout import read_printout
        from files2sip._preparing.documents.seeking import seek

        assert isinstance(draft, _Print)
        if draft.content:
            return seek(draft.content, draft.files[".pdf"])
        printout = read_printout(draft.files[".pdf"])
        if printout.is_blank or _shows_raw_bytes(source.path, printout.texts[0]):
            raise Unfit("convert.no-output", program=libreoffice.LIBREOFFICE.name)
        comparison = seek(Content(), draft.files[".pdf"])
        comparison.checked = False
        return comparison


def _finished(source: Source, result: str, content: Content | None) -> Draft | Unfit:
    from files2sip._preparing.pdfs.finishing import finish

    try:
        losses = finish(result, source)
    except Unfit as unfit:
        return unfit
    return _Print({".pdf": result}, version_of(libreoffice.LIBREOFFICE), losses, content)


def _shows_raw_bytes(source: str, first_page: str) -> bool:
    """LibreOffice prints as plain text what none of its filters knows."""
    with open(source, "rb") as file:
        head = re.sub(rb"[^A-Za-z0-9]", b"", file.read(_HEAD_BYTES))[:_HEAD_SIGNS].decode()
    return bool(head) and re.sub(r"[^A-Za-z0-9]", "", first_page).startswith(head)
