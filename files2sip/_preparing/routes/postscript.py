"""PostScript and EPS to PDF/A. Only Ghostscript can read them, so little is compared."""

from dataclasses import replace

from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.pdfs.pdf_route import PdfRoute
from files2sip._preparing.route import Comparison, Draft, Source


class _PostScript(PdfRoute):
    def convert(self, source: Source) -> Draft:
        from files2sip._preparing.graphics import postscript_pages

        return postscript_pages.convert(source)

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.graphics import page_checks, postscript_pages

        if postscript_pages.is_empty(source.path):
            return Comparison(checked=False)
        content = Content(pages=postscript_pages.stated_pages(source.path))
        return replace(page_checks.judge(draft.files[".pdf"], content), checked=False)


ROUTE = _PostScript()
