"""Text, pictures, charts and SmartArt, as Word and PowerPoint files share them (ECMA-376)."""

from typing import Any

from files2sip._preparing.documents.document_content import GAP, SYMBOL_FONT, Content
from files2sip._preparing.documents.elements import attribute, below, child, name_of, text_of
from files2sip._preparing.documents.zip_parts import Parts

_TRUE = ("1", "true")


def is_set(element: Any, name: str) -> bool:
    return attribute(element, name) in _TRUE


def is_warped(shape: Any) -> bool:
    """WordArt, whose letters are drawn as outlines."""
    return attribute(child(shape, "bodyPr", "prstTxWarp"), "prst", "textNoShape") != "textNoShape"


def paragraphs(holder: Any) -> list[str]:
    return ["".join(map(_run_text, paragraph)) for paragraph in below(holder, "p")]


def _run_text(run: Any) -> str:
    if name_of(run) == "br":
        return "\n"
    font = attribute(child(run, "rPr", "latin"), "typeface")
    if attribute(run, "type") == "slidenum" or SYMBOL_FONT.match(font):
        return GAP
    return text_of(child(run, "t"))


def add_picture(content: Content, parts: Parts, part: str, picture: Any) -> None:
    """`picture` is a `blip`, or the `imagedata` of the older VML."""
    identity = attribute(picture, "embed") or attribute(picture, "id") or attribute(picture, "link")
    if next(below(picture, "svgBlip"), None) is not None:
        content.complete = False
    elif data := parts.read(parts.target(part, identity)):
        content.add_picture_file(data)
    else:
        content.complete = False  # its name may stand in its place
        if identity:
            content.losses.add("linked")


def add_graphic(content: Content, parts: Parts, part: str, reference: Any) -> None:
    """`reference` is a `chart`, or the `relIds` of SmartArt."""
    content.complete = False
    if name_of(reference) == "chart":
        chart = parts.tree(parts.target(part, attribute(reference, "id")))
        content.charts.append(_labels(chart))
        return
    data = parts.tree(parts.target(part, attribute(reference, "dm")))
    drawn = attribute(next(below(data, "dataModelExt"), None), "relId")
    shapes = parts.tree(parts.target(part, drawn))
    content.passages += paragraphs(data if shapes is None else shapes)


def _labels(space: Any) -> list[str]:
    """The names in a chart, unless it is set to show no text at all."""
    chart = child(space, "chart")
    axes = below(chart, "catAx", "valAx", "dateAx", "axis")
    labels = paragraphs(child(chart, "title"))
    if child(chart, "legend") is not None or any(map(_is_labelled, axes)):
        names = [*(child(series, "tx") for series in below(chart, "ser")), *below(chart, "cat")]
        labels += (text_of(value) for name in names for value in below(name, "v"))
    return [label for label in dict.fromkeys(labels) if any(map(str.isalpha, label))]


def _is_labelled(axis: Any) -> bool:
    delete = child(axis, "delete")
    is_deleted = delete is not None and attribute(delete, "val", "1") in _TRUE
    return not is_deleted and attribute(child(axis, "tickLblPos"), "val") != "none"
