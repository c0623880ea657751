"""XPS and OpenXPS to PDF/A."""

from files2sip._preparing.pdfs.pdf_route import PdfRoute
from files2sip._preparing.route import Comparison, Draft, Source


class _Xps(PdfRoute):
    def convert(self, source: Source) -> Draft:
        from files2sip._preparing.graphics import xps_pages

        return xps_pages.convert(source)

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.graphics import page_checks, xps_pages

        return page_checks.judge(
            draft.files[".pdf"], xps_pages.content_of(source.path), may_overhang=True
        )


ROUTE = _Xps()
