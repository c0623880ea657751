"""PDF files: what they hold, and what makes them PDF/A. Import the modules late."""

from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Route
from files2sip._programs.ghostscript import GHOSTSCRIPT
from files2sip._programs.running import Need


class PdfRoute(Route):
    """A route that ends in `converting.to_pdf_a`."""

    needs: tuple[Need, ...] = (GHOSTSCRIPT,)

    def makes(self, formats: FormatList) -> str:
        return ".pdf"
