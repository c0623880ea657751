"""Ghostscript: plain PDF to PDF/A-2b."""

import os
from pathlib import Path

from files2sip._mapping.profile import FormatList
from files2sip._preparing.media.colours import srgb_profile
from files2sip._preparing.pdfs import survey as pdf
from files2sip._preparing.route import Draft, Route, Source
from files2sip._programs.ghostscript import GHOSTSCRIPT
from files2sip._programs.running import last_words, run, version_of
from files2sip._standard.findings import Unfit
from files2sip._system.templates import template
from files2sip._wording.text import Text

_OPTIONS = (
    *("-dSAFER", "-dBATCH", "-dNOPAUSE", "-dQUIET", "-sDEVICE=pdfwrite", "-dAutoRotatePages=/None"),
    *("-dPDFA=2", "-dPDFACompatibilityPolicy=1", "-sColorConversionStrategy=RGB"),
    *("-dAutoFilterColorImages=false", "-dColorImageFilter=/FlateEncode"),
    *("-dAutoFilterGrayImages=false", "-dGrayImageFilter=/FlateEncode"),
)


def _convert(source: str, seconds: float) -> Draft:
    folder, name = os.path.split(source)
    with open(source, "rb") as file:
        if file.read(5) != b"%PDF-":  # Ghostscript would run anything else as a program
            raise Unfit("convert.unreadable-source", cause="%PDF-")
    before = pdf.survey(source, "convert.unreadable-source")
    prologue = template("pdfa.ps.j2").render(profile=srgb_profile().hex())
    Path(folder, "pdfa.ps").write_text(prologue, "ascii")
    said = run(
        GHOSTSCRIPT, [*_OPTIONS, f"-sOutputFile={name}.pdf", "pdfa.ps", name], folder, seconds
    )
    if not os.path.exists(f"{source}.pdf"):
        raise Unfit("convert.failed", program=GHOSTSCRIPT.name, cause=last_words(said))
    losses = set()
    try:
        pdf.copy_properties(source, f"{source}.pdf")
    except Exception:  # pikepdf raises what the damage in the properties leads to
        losses.add("metadata")
    after = pdf.survey(f"{source}.pdf", "convert.unreadable-result")
    if after.pages != before.pages:
        raise Unfit("convert.differs-pages", before=before.pages, after=after.pages)
    losses |= before.features - after.features | before.features & {"signature", "hidden"}
    if after.comments < before.comments:
        losses.add("comments")
    if "error" in said.lower():
        losses.add("repairs")
    return Draft(
        {".pdf": f"{source}.pdf"},
        version_of(GHOSTSCRIPT),
        [Text(f"loss.{loss}") for loss in sorted(losses)],
    )


class _Pdfs(Route):
    needs = (GHOSTSCRIPT,)

    def makes(self, formats: FormatList) -> str:
        return ".pdf"

    def convert(self, source: Source) -> Draft:
        return _convert(source.path, source.seconds)


ROUTE = _Pdfs()
