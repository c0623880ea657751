"""Has Ghostscript draw single pages and appearances anew, and puts them back in their places.

The rest of the document never passes through it, so links, fields and bookmarks stay as they are.
"""

from typing import Any

import pikepdf

from files2sip._preparing.pdfs.objects import SMALLEST_SIDE, box_of, drop, entry, form_xobject
from files2sip._programs import ghostscript
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text


def redraw(
    pdf: pikepdf.Pdf, holders: list[Any], notes: list[Any], path: str, seconds: float
) -> list[Text]:
    """`holders` are pages or forms. `notes` are annotations that are to get an appearance."""
    boxes = [box_of(h.get("/BBox" if _is_form(h) else "/MediaBox")) for h in holders]
    boxes += [box_of(note.get("/Rect")) for note in notes]
    with pikepdf.new() as job:
        for box in boxes:
            far = [max(box[2], box[0] + SMALLEST_SIDE), max(box[3], box[1] + SMALLEST_SIDE)]
            blank = job.add_blank_page()
            blank.MediaBox = [*box[:2], *far]
            del blank.Contents  # Ghostscript takes an empty stream for a damaged one
        if (layers := pdf.Root.get("/OCProperties")) is not None:
            job.Root.OCProperties = _copied(layers, pdf, job)
        for page, holder in zip(job.pages, holders, strict=False):
            _fill(page.obj, holder, pdf, job)
        for page, note in zip(job.pages[len(holders) :], notes, strict=True):
            alone = {k: v for k, v in note.items() if k not in ("/P", "/Popup", "/IRT", "/A")}
            page.Annots = [_copied(pikepdf.Dictionary(alone), pdf, job)]
        job.save(f"{path}-job", min_version="1.7")
    said = ghostscript.distil(f"{path}-job", f"{path}-drawn", seconds)
    for note, box in zip(notes, boxes[len(holders) :], strict=True):
        note.AP = pikepdf.Dictionary(N=form_xobject(pdf, b"", box))
    with pikepdf.open(f"{path}-drawn") as drawn:
        if len(drawn.pages) != len(boxes):
            raise Unfit("pdf.pages", before=len(boxes), after=len(drawn.pages))
        targets = [*holders, *(note.AP.N for note in notes)]
        for target, box, page in zip(targets, boxes, drawn.pages, strict=True):
            _graft(pdf, target, box, page, drawn)
    return [Text("loss.repairs")] if "error" in said.lower() else []


def _is_form(holder: Any) -> bool:
    return isinstance(holder, pikepdf.Stream)


def _copied(value: Any, owner: pikepdf.Pdf, into: pikepdf.Pdf) -> Any:
    return into.copy_foreign(value if value.is_indirect else owner.make_indirect(value.__copy__()))


def _fill(page: Any, holder: Any, pdf: pikepdf.Pdf, job: pikepdf.Pdf) -> None:
    parts = {key: holder.get(key) for key in ("/Resources", "/Group", "/Contents")}
    if _is_form(holder):
        parts["/Contents"] = holder
    for key, value in parts.items():
        if isinstance(value, pikepdf.Dictionary | pikepdf.Array | pikepdf.Stream):
            page[key] = _copied(value, pdf, job)


def _graft(pdf: pikepdf.Pdf, target: Any, box: list[float], page: Any, drawn: pikepdf.Pdf) -> None:
    page.contents_coalesce()
    content = page.Contents.read_bytes() if "/Contents" in page else b""
    resources = _copied(page.obj.get("/Resources", pikepdf.Dictionary()), drawn, pdf)
    new_box = box_of(page.mediabox)
    shift = [box[0] - new_box[0], box[1] - new_box[1]]
    if max(map(abs, shift)) > 0.01:  # in a form, so that patterns move along
        form = form_xobject(pdf, content, new_box)
        form.Matrix, form.Resources = [1, 0, 0, 1, *shift], resources
        content, resources = b"/Page Do", pikepdf.Dictionary(XObject={"/Page": form})
    target.Resources = resources
    if entry(target, "/Group", "/CS") is not None:
        target.Group.CS = pikepdf.Name.DeviceRGB
    if _is_form(target):
        drop(target, "/DecodeParms")
        target.write(content)
    else:
        target.Contents = pdf.make_stream(content)
