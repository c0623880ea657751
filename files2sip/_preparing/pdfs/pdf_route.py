"""What the routes that make a PDF share."""

from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Route
from files2sip._programs.ghostscript import GHOSTSCRIPT
from files2sip._programs.running import Need


class PdfRoute(Route):
    """A route to PDF/A. Those through `converting` need Ghostscript, to draw pages anew."""

    needs: tuple[Need, ...] = (GHOSTSCRIPT,)

    def makes(self, formats: FormatList) -> str:
        return ".pdf"
