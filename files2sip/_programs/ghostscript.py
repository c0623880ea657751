"""Ghostscript."""

import os

from files2sip._programs.running import Program, last_words, run
from files2sip._standard.findings import Unfit

GHOSTSCRIPT = Program(
    "Ghostscript",
    ("gs", "gswin64c", "gswin32c"),
    (r"%ProgramFiles%\gs\gs*\bin\gswin64c.exe", "/opt/homebrew/bin/gs", "/usr/local/bin/gs"),
    debian="ghostscript",
    brew="ghostscript",
    winget="ArtifexSoftware.GhostScript",
)
_ALWAYS = ("-dSAFER", "-dBATCH", "-dNOPAUSE")
_PDF_A = (
    *("-sDEVICE=pdfwrite", "-dPDFA=2", "-dPDFACompatibilityPolicy=1", "-dAutoRotatePages=/None"),
    *("-sColorConversionStrategy=RGB", "-dPassThroughJPXImages=false"),
    *("-dAutoFilterColorImages=false", "-dColorImageFilter=/FlateEncode"),
    *("-dAutoFilterGrayImages=false", "-dGrayImageFilter=/FlateEncode"),
    *("-dPrinted=false", "-dPreserveAnnots=false", "-dWantsOptionalContent=false"),
)
_EMBED_ALL = ("-c", "<< /NeverEmbed [] >> setdistillerparams")


def distil(source: str, result: str, seconds: float, *options: str) -> str:
    """Write a PDF with embedded fonts and RGB colours beside the source. Returns the remarks."""
    output = f"-sOutputFile={os.path.basename(result)}"
    said = interpret(source, seconds, *_PDF_A, output, *options, *_EMBED_ALL)
    if not os.path.exists(result):
        raise Unfit("convert.failed", program=GHOSTSCRIPT.name, cause=last_words(said))
    return said


def interpret(source: str, seconds: float, *options: str) -> str:
    folder, name = os.path.split(source)
    return run(GHOSTSCRIPT, [*_ALWAYS, *options, "-f", name], folder, seconds)
