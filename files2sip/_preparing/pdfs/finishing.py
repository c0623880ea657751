"""The last step for every PDF that we make: valid PDF/A-2b, with the same bytes each time."""

import os
import struct
from typing import Any

import pikepdf

from files2sip._preparing.media.colours import srgb_profile
from files2sip._preparing.pdfs import annotations, document_info, forbidden_actions
from files2sip._preparing.pdfs.objects import dictionaries, drop, is_dictionary, name_of, opened
from files2sip._preparing.route import Source
from files2sip._wording.text import Text

_OF_TRAILER = {"/Root", "/Info", "/Size"}
_PROFILE_DATE = struct.pack(">6H", 2000, 1, 1, 0, 0, 0)


def finish(path: str, source: Source, given: document_info.Properties | None = None) -> list[Text]:
    """Mend, in place, a PDF whose fonts and colours are fit for PDF/A. Returns the losses.

    `given` overrides Title, Author, Subject, Keywords, Creator, CreationDate or ModDate. A date
    that is not given is the source's time of change, since the converter's is today.
    """
    dates = dict.fromkeys(("CreationDate", "ModDate"), document_info.moment_of(source.modified_ns))
    with opened(path, "convert.unreadable-result") as pdf:
        losses = [*forbidden_actions.remove_forbidden(pdf), *annotations.mend(pdf)]
        for holder in dictionaries(pdf.Root):
            _mend(holder)
        _set_output_intent(pdf)
        document_info.write(pdf, {**document_info.stated_in(pdf), **dates, **(given or {})})
        drop(pdf.trailer, *(pdf.trailer.keys() - _OF_TRAILER))
        pdf.save(
            f"{path}.new",
            force_version="1.7",
            deterministic_id=True,
            fix_metadata_version=False,
            object_stream_mode=pikepdf.ObjectStreamMode.disable,
        )
    os.replace(f"{path}.new", path)
    return losses


def _mend(holder: Any) -> None:
    """Drop the hints for printers and viewers that PDF/A forbids, and XMP that it may reject."""
    kind = name_of(holder.get("/Subtype"))
    if kind in ("/Image", "/Form"):
        drop(holder, "/Interpolate", "/Alternates", "/OPI", "/Subtype2", "/PS", "/Ref")
    elif "/FontName" in holder:
        drop(holder, "/CharSet", "/CIDSet")  # optional, and often incomplete
    if is_dictionary(states := holder.get("/ExtGState")):
        for state in states.values():
            drop(state, "/TR", "/TR2", "/HT", "/HTP", "/HTO")
    if isinstance(holder.get("/Metadata"), pikepdf.Stream):
        drop(holder, "/Metadata")


def _set_output_intent(pdf: pikepdf.Pdf) -> None:
    """Both LibreOffice's profile and ours bear the time at which they were computed."""
    profile = srgb_profile()
    intent = pikepdf.Dictionary(
        Type=pikepdf.Name.OutputIntent,
        S=pikepdf.Name.GTS_PDFA1,
        OutputConditionIdentifier="sRGB",
        DestOutputProfile=pdf.make_stream(profile[:24] + _PROFILE_DATE + profile[36:], N=3),
    )
    pdf.Root.OutputIntents = pikepdf.Array([intent])
