"""Has LibreOffice print files, and finishes its PDFs."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from files2sip._preparing.pdfs.document_info import Properties
from files2sip._preparing.pdfs.finishing import finish
from files2sip._preparing.route import Draft, Source
from files2sip._programs import libreoffice
from files2sip._programs.running import version_of
from files2sip._standard.findings import Unfit


class PrintJob(NamedTuple):
    """`path` is the file that is printed for the source, and `target` one of `libreoffice`."""

    source: Source
    path: str
    target: str
    properties: Properties | None = None


def printed(jobs: Sequence[PrintJob | Unfit]) -> Iterator[Draft | Unfit]:
    """One result for each job, with one start for each target. An Unfit is passed on."""
    ready = [job for job in jobs if isinstance(job, PrintJob)]
    seconds = max((job.source.seconds for job in ready), default=0)
    results = {
        target: libreoffice.convert(target, [j.path for j in ready if j.target == target], seconds)
        for target in {job.target for job in ready}
    }
    for job in jobs:
        yield job if isinstance(job, Unfit) else _finished(job, next(results[job.target]))


def _finished(job: PrintJob, pdf: str | Unfit) -> Draft | Unfit:
    if isinstance(pdf, Unfit):
        return pdf
    try:
        losses = finish(pdf, job.source, job.properties)
    except Unfit as unfit:
        return unfit
    return Draft({".pdf": pdf}, version_of(libreoffice.LIBREOFFICE), losses)
