"""The routes on which LibreOffice prints a document to PDF/A."""

import shutil
from collections.abc import Iterator

from files2sip._mapping.profile import FormatList
from files2sip._preparing.documents import live_fields
from files2sip._preparing.documents.survey import judge_pdf
from files2sip._preparing.route import Draft, Route, Source
from files2sip._programs import libreoffice
from files2sip._standard.findings import Unfit


class Printing(Route):
    needs = (libreoffice.LIBREOFFICE,)
    batch = 50

    def __init__(self, kind: str) -> None:
        self._kind = kind

    def makes(self, formats: FormatList) -> str:
        return ".pdf"

    def convert_all(self, sources: list[Source]) -> Iterator[Draft | Unfit]:
        copies = [shutil.copyfile(source.path, f"{source.path}-copy") for source in sources]
        for copy in copies:
            live_fields.freeze(copy)
        results = libreoffice.convert(self._kind, copies, max(s.seconds for s in sources))
        for copy, result in zip(copies, results, strict=True):
            try:
                yield result if isinstance(result, Unfit) else judge_pdf(copy, result)
            except Unfit as unfit:
                yield unfit
