"""DXF drawings to PDF/A."""

from files2sip._preparing.pdfs.pdf_route import PdfRoute
from files2sip._preparing.route import Comparison, Draft, Source


class _Dxf(PdfRoute):
    def convert(self, source: Source) -> Draft:
        from files2sip._preparing.graphics import dxf_pages

        return dxf_pages.convert(source)

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.graphics import dxf_pages, page_checks

        return page_checks.judge(draft.files[".pdf"], dxf_pages.content_of(source.path))


ROUTE = _Dxf()
