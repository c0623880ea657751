"""Any PDF to PDF/A-2b."""

import pikepdf

from files2sip._preparing.pdfs import appearances, attachments, document_info, document_mending
from files2sip._preparing.pdfs.conforming import conform
from files2sip._preparing.pdfs.document_info import Properties
from files2sip._preparing.pdfs.finishing import finish
from files2sip._preparing.pdfs.objects import opened
from files2sip._preparing.route import Draft, Source
from files2sip._programs.ghostscript import GHOSTSCRIPT
from files2sip._programs.running import version_of
from files2sip._wording.text import Text


def to_pdf_a(path: str, source: Source, maker: str = "", given: Properties | None = None) -> Draft:
    """`maker` is the program that has just made this PDF of the source, if it is not the source."""
    result = f"{source.path}.pdf"
    with opened(path) as pdf:
        losses = [Text("loss.repairs")] if pdf.get_warnings() else []
        document_mending.refuse_incomplete(pdf, path)
        given = given if maker else document_info.stated_in(pdf)
        if not maker and document_info.has_others(pdf):
            losses.append(Text("loss.metadata"))
        losses += [*attachments.remove(pdf), *document_mending.mend(pdf)]
        appearances.draw_texts(pdf)
        more, redrawn = conform(pdf, source.path, source.seconds)
        pdf.save(result, fix_metadata_version=False)
    programs = [maker, version_of(GHOSTSCRIPT) if redrawn else ""]
    program = ", ".join(dict.fromkeys(filter(None, programs))) or f"pikepdf {pikepdf.__version__}"
    return Draft({".pdf": result}, program, [*losses, *more, *finish(result, source, given)])
