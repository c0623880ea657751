"""PDF to PDF/A-2b. Attachments become files of their own."""

from files2sip._preparing.pdfs.pdf_route import PdfRoute
from files2sip._preparing.route import Comparison, Draft, Source
from files2sip._preparing.unpacking import Entries
from files2sip._sources.outcomes import Description


class _Pdfs(PdfRoute):
    opens = True

    def open(self, source: Source, entries: Entries) -> Description:
        from files2sip._preparing.pdfs import attachments, objects

        with objects.opened(source.path) as pdf:
            attachments.hand_over(pdf, entries)
        return Description()

    def convert(self, source: Source) -> Draft:
        from files2sip._preparing.pdfs.converting import to_pdf_a

        return to_pdf_a(source.path, source)

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.pdfs.pdf_comparison import compare

        return compare(source.path, draft.files[".pdf"])


ROUTE = _Pdfs()
