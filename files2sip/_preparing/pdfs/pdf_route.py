"""What the routes of PDF and of the graphics formats share."""

from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Route
from files2sip._programs.ghostscript import GHOSTSCRIPT
from files2sip._programs.running import Need


class PdfRoute(Route):
    """A route to PDF/A. Most need Ghostscript, for pages that `converting` must draw anew."""

    needs: tuple[Need, ...] = (GHOSTSCRIPT,)

    def makes(self, formats: FormatList) -> str:
        return ".pdf"
