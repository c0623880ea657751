"""Mends what PDF/A forbids outside the content of its pages."""

import mmap
import re
from typing import Any

import pikepdf

from files2sip._preparing.pdfs.annotations import inherited
from files2sip._preparing.pdfs.content_survey import is_sound_profile
from files2sip._preparing.pdfs.objects import (
    LARGEST_SIDE,
    LONGEST_STRING,
    SMALLEST_SIDE,
    box_of,
    containers,
    drop,
    entry,
    is_dictionary,
    listed,
    name_of,
    number_of,
    text_of,
)
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

_LARGEST_INTEGER, _LONGEST_NAME = 2**31 - 1, 127
_MAY_BE_STREAMS = ("/V", "/DV", "/RV", "/RC", "/JS")
_DEVICES: dict[float, str] = {1: "/DeviceGray", 3: "/DeviceRGB", 4: "/DeviceCMYK"}
_OTHER_BOXES = ("/CropBox", "/BleedBox", "/TrimBox", "/ArtBox")


def refuse_incomplete(pdf: pikepdf.Pdf, path: str) -> None:
    """A form that only Adobe Reader lays out, or a file that lacks parts at its end."""
    form = entry(pdf.Root, "/AcroForm")
    if entry(form, "/XFA") is not None and (
        entry(pdf.Root, "/NeedsRendering") is True or not listed(form.get("/Fields"))
    ):
        raise Unfit("pdf.dynamic-form")
    with open(path, "rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        end = max(data.rfind(b"%%EOF"), 0)
        if data.find(b"obj", end) < 0:
            return
        begun = data.rfind(b" obj") > data.rfind(b"endobj")
        references = set(re.findall(rb"(\d{1,9}) (\d{1,5}) R\b", data))
    if begun or any(pdf.get_object(int(n), int(g)) is None for n, g in references):
        raise Unfit("pdf.cut-short")


def mend(pdf: pikepdf.Pdf) -> list[Text]:
    losses = []
    signed = drop(pdf.Root, "/Perms", "/DSS")
    for holder in containers(pdf.Root):
        if is_dictionary(holder) and name_of(inherited(holder, "/FT")) == "/Sig":
            signed |= drop(holder, "/V")
        _keep_within_limits(pdf, holder)
    if signed:
        losses.append(Text("loss.signature"))
    if drop(pdf.Root.get("/AcroForm"), "/XFA"):
        losses.append(Text("loss.xfa"))
    drop(pdf.Root.get("/AcroForm"), "/SigFlags")
    drop(pdf.Root, "/NeedsRendering", "/Requirements", "/Version", "/Extensions")
    drop(pdf.Root.get("/Names"), "/AlternatePresentations")
    for number, page in enumerate(pdf.pages, 1):
        drop(page.obj, "/PresSteps", "/OutputIntents", "/Thumb", "/AF")
        drop(page.obj, *(key for key in _OTHER_BOXES if not _is_page_size(page.obj.get(key))))
        if not _is_page_size(page.obj.get("/MediaBox")):
            raise Unfit("pdf.page-size", page=number)
    _mend_layers(pdf.Root.get("/OCProperties"))
    return losses


def _is_page_size(value: Any) -> bool:
    left, bottom, right, top = box_of(value)
    return all(SMALLEST_SIDE <= side <= LARGEST_SIDE for side in (right - left, top - bottom))


def _keep_within_limits(pdf: pikepdf.Pdf, holder: Any) -> None:
    for key, value in list(holder.items() if is_dictionary(holder) else enumerate(holder)):
        if isinstance(value, int) and abs(value) > _LARGEST_INTEGER:
            holder[key] = _LARGEST_INTEGER if value > 0 else -_LARGEST_INTEGER
        elif isinstance(value, pikepdf.String) and len(bytes(value)) > LONGEST_STRING:
            if key not in _MAY_BE_STREAMS and not isinstance(key, int):
                raise Unfit("pdf.long-text", limit=LONGEST_STRING)
            holder[key] = pdf.make_stream(bytes(value))
        elif isinstance(value, pikepdf.Array) and (device := _instead_of_profile(value)):
            holder[key] = pikepdf.Name(device)
        elif isinstance(value, pikepdf.Name) and key in ("/BaseFont", "/FontName", "/S"):
            name = bytes(value)[:_LONGEST_NAME].decode(errors="ignore")  # must be UTF-8
            holder[key] = pikepdf.Name(name if name[1:] else "/_")


def _instead_of_profile(space: Any) -> str | None:
    """The colour space that viewers use where the profile is damaged."""
    if len(space) != 2 or name_of(space[0]) != "/ICCBased" or is_sound_profile(space[1]):
        return None
    return _DEVICES.get(number_of(entry(space[1], "/N")))


def _mend_layers(layers: Any) -> None:
    """Each configuration needs a name of its own, and must list every layer or none."""
    configurations = filter(
        is_dictionary, [entry(layers, "/D"), *listed(entry(layers, "/Configs"))]
    )
    names: set[str] = set()
    for number, configuration in enumerate(configurations, 1):
        name = text_of(configuration.get("/Name"))
        configuration.Name = name if name and name not in names else f"{name} {number}".strip()
        names.add(text_of(configuration.Name))
        drop(configuration, "/AS")
        if isinstance(order := configuration.get("/Order"), pikepdf.Array):
            known = {found.objgen for found in containers(order)}
            order.extend(g for g in listed(layers.get("/OCGs")) if g and g.objgen not in known)
        else:
            drop(configuration, "/Order")
