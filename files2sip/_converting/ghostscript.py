"""Ghostscript: plain PDF to PDF/A-2b."""

import os
from pathlib import Path

from files2sip._converting import pdf
from files2sip._converting.images import srgb_profile
from files2sip._converting.programs import Program, last_words, run, version_of
from files2sip._converting.results import Draft
from files2sip._standard.findings import Unfit
from files2sip._system.templates import template

GHOSTSCRIPT = Program(
    "Ghostscript",
    ("gs", "gswin64c", "gswin32c"),
    (r"%ProgramFiles%\gs\gs*\bin\gswin64c.exe", "/opt/homebrew/bin/gs", "/usr/local/bin/gs"),
    debian="ghostscript",
    brew="ghostscript",
    winget="ArtifexSoftware.GhostScript",
)
_OPTIONS = (
    *("-dSAFER", "-dBATCH", "-dNOPAUSE", "-dQUIET", "-sDEVICE=pdfwrite", "-dAutoRotatePages=/None"),
    *("-dPDFA=2", "-dPDFACompatibilityPolicy=1", "-sColorConversionStrategy=RGB"),
    *("-dAutoFilterColorImages=false", "-dColorImageFilter=/FlateEncode"),
    *("-dAutoFilterGrayImages=false", "-dGrayImageFilter=/FlateEncode"),
)


def convert(source: str, seconds: float) -> Draft:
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
    return Draft({".pdf": f"{source}.pdf"}, version_of(GHOSTSCRIPT), losses)
