"""SVG to PDF/A, with the pictures beside it."""

from files2sip._preparing.pdfs.pdf_route import PdfRoute
from files2sip._preparing.route import Comparison, Draft, Source
from files2sip._standard.facts import Facts

_PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".webp", ".svg")


class _Svg(PdfRoute):
    def companions(self, name: str, facts: Facts) -> list[str]:
        return [link for link in facts.links if link.lower().endswith(_PICTURES)]

    def convert(self, source: Source) -> Draft:
        from files2sip._preparing.graphics import svg_pages

        return svg_pages.convert(source)

    def compare(self, source: Source, draft: Draft) -> Comparison:
        from files2sip._preparing.graphics import page_checks, svg_pages

        return page_checks.judge(
            draft.files[".pdf"], svg_pages.content_of(source.path), may_overhang=True
        )


ROUTE = _Svg()
