"""PowerPoint 2007 and later, in all its forms (ECMA-376)."""

from typing import Any

from files2sip._preparing.documents.document_content import Content, has_words, new_part
from files2sip._preparing.documents.elements import attribute, below, child, name_of, text_of
from files2sip._preparing.documents.readers import drawingml
from files2sip._preparing.documents.readers.slide import Bounds, Slide
from files2sip._preparing.documents.zip_parts import Parts

_SHAPES = ("sp", "pic", "cxnSp", "grpSp", "graphicFrame", "AlternateContent")
_EFFECTS = ("entr", "exit", "emph", "path")


def read_pptx(parts: Parts) -> Content:
    main, content = parts.linked("", "officeDocument")[0], new_part()
    root, backdrops = parts.tree(main), dict[str, Any]()
    size = [int(attribute(child(root, "sldSz"), side, "0")) for side in ("cx", "cy")]
    shown = set[str]()
    for entry in below(child(root, "sldIdLst"), "sldId"):
        identity = next(value for key, value in entry.items() if key.endswith("}id"))
        part = parts.target(main, identity)
        tree = parts.tree(part)
        content.pages += 1
        _add_shapes(Slide(content, *size), parts, part, tree)
        _add_remarks(content, parts, part)
        if any(node.get("presetClass") in _EFFECTS for node in below(tree, "cTn")):
            content.losses.add("slide-effects")
        shows_backdrop = True
        for kind in ("slideLayout", "slideMaster"):
            shows_backdrop &= attribute(tree, "showMasterSp", "1") in ("1", "true")
            part = next(iter(parts.linked(part, kind)), "")
            if part not in backdrops:
                backdrops[part] = parts.tree(part)
                content.optional += drawingml.paragraphs(backdrops[part])
            tree = backdrops[part]
            if shows_backdrop and part not in shown:
                shown.add(part)
                _add_shapes(Slide(content, *size), parts, part, tree, is_backdrop=True)
    return content


def _add_remarks(content: Content, parts: Parts, slide: str) -> None:
    for part in parts.linked(slide, "notesSlide"):
        for shape in below(parts.tree(part), "sp"):
            role = attribute(_placeholder(shape), "type", "body")
            if role == "body" and has_words(notes := drawingml.paragraphs(shape)):
                content.notes += notes
    for part in parts.linked(slide, "comments"):
        tree = parts.tree(part)
        content.comments += [*map(text_of, below(tree, "text")), *drawingml.paragraphs(tree)]


def _placeholder(shape: Any) -> Any:
    return child(shape[0], "nvPr", "ph") if len(shape) else None


def _add_shapes(
    slide: Slide, parts: Parts, part: str, tree: Any, *, is_backdrop: bool = False
) -> None:
    for shape in _shapes_in(child(tree, "cSld", "spTree")):
        if not (is_backdrop and _placeholder(shape) is not None):
            slide.add(_read_shape(shape, parts, part), _box(shape), hidden=_is_hidden(shape))


def _shapes_in(group: Any) -> list[Any]:
    return [] if group is None else [shape for shape in group if name_of(shape) in _SHAPES]


def _is_hidden(shape: Any) -> bool:
    return bool(len(shape)) and drawingml.is_set(child(shape[0], "cNvPr"), "hidden")


def _box(shape: Any) -> Bounds | None:
    place = next(below(shape, "xfrm"), None)
    if child(place, "off") is None or attribute(place, "rot", "0") != "0":
        return None
    left, top = (float(attribute(child(place, "off"), axis, "0")) for axis in "xy")
    width, height = (float(attribute(child(place, "ext"), side, "0")) for side in ("cx", "cy"))
    return left, top, left + width, top + height


def _read_shape(shape: Any, parts: Parts, part: str) -> Content:
    content, name = new_part(), name_of(shape)
    if name == "grpSp":
        members = Slide(content, 0, 0)
        for member in _shapes_in(shape):
            members.add(_read_shape(member, parts, part), None, hidden=_is_hidden(member))
    elif name == "AlternateContent":  # shown as it is, or as the picture that is stored with it
        content.complete = False
        content.equations += ([] for _ in below(shape, "oMath"))
    elif name == "pic":
        for picture in below(child(shape, "blipFill"), "blip"):
            drawingml.add_picture(content, parts, part, picture)
    elif name == "graphicFrame":
        _read_frame(shape, content, parts, part)
    elif not drawingml.is_warped(body := child(shape, "txBody")):
        content.passages += drawingml.paragraphs(body)
        clicks = below(body, "hlinkClick")
        content.links += (parts.address(part, attribute(click, "id")) for click in clicks)
    return content


def _read_frame(frame: Any, content: Content, parts: Parts, part: str) -> None:
    for inner in below(frame, "tc", "chart", "relIds", "oleObj"):
        if name_of(inner) == "oleObj":
            content.complete = False
        elif name_of(inner) != "tc":
            drawingml.add_graphic(content, parts, part, inner)
        elif drawingml.is_set(inner, "hMerge") or drawingml.is_set(inner, "vMerge"):
            content.allow(Content(drawingml.paragraphs(inner), complete=True), "hidden")
        else:
            content.passages += drawingml.paragraphs(inner)
