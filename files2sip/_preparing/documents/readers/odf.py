"""OpenDocument text, slides and drawings: zipped or flat, and the forms of OpenOffice.org 1."""

import base64
import re
from collections.abc import Iterator
from typing import Any

from files2sip._preparing.documents.document_content import (
    GAP,
    SYMBOL_FONT,
    Content,
    has_words,
    new_part,
)
from files2sip._preparing.documents.elements import attribute, below, child, name_of, text_of
from files2sip._preparing.documents.readers.slide import Bounds, Slide
from files2sip._preparing.documents.readers.story import Section, Story, add_margins
from files2sip._preparing.documents.zip_parts import Parts

_BY_PAGE = {"page-number", "page-count", "page-variable-get", "page-continuation", "page-name"}
"""Fields that differ from page to page."""
_SIGNS = {"s": " ", "tab": "\t", "tab-stop": "\t", "line-break": "\t"}
_LABELS = {"number", "note-citation", "footnote-citation", "endnote-citation", "ruby-text"}
_NO_CONTENT = {"forms", "script", "event-listeners", "image-map", "creator", "date-string"}
_CENTIMETRES = {"cm": 1, "mm": 0.1, "in": 2.54, "inch": 2.54, "pt": 2.54 / 72, "pc": 2.54 / 6}


def read_odf(parts: Parts) -> Content:
    return _OdfReader(parts, [parts.tree("styles.xml"), parts.tree("content.xml")]).read()


def read_flat_odf(root: Any) -> Content:
    return _OdfReader(Parts.none(), [root]).read()


def is_text(element: Any) -> bool:
    """Whether it is of the namespace `text`, to which fields belong."""
    return bool(re.search(r"(:text:1\.0|/text)\}", str(element.tag)))


def is_by_page(element: Any) -> bool:
    if name_of(element) == "chapter":
        return next(element.iterancestors("{*}master-page"), None) is not None
    return name_of(element) in _BY_PAGE


def is_switched_off(element: Any) -> bool:
    """For the fields that hide text or their paragraph."""
    return attribute(element, "is-hidden") == "true"


def _is_in_flow(block: Any) -> bool:
    holders = ("{*}text-box", "{*}custom-shape", "{*}image", "{*}object", "{*}tracked-changes")
    return next(block.iterancestors(*holders), None) is None


def _length(element: Any, name: str) -> float:
    found = re.fullmatch(r"(-?\d*\.?\d+)([a-z]+)", attribute(element, name))
    return float(found[1]) * _CENTIMETRES.get(found[2], 0) if found else 0


def _box(shape: Any) -> Bounds | None:
    left, top, width, height = (_length(shape, name) for name in ("x", "y", "width", "height"))
    return (left, top, left + width, top + height) if attribute(shape, "x") else None


class _OdfReader:
    def __init__(self, parts: Parts, roots: list[Any]) -> None:
        self._parts, self._roots = parts, roots
        self._styles = {
            attribute(style, "name"): style
            for style in self._all("style", "page-layout", "page-master")
        }
        self._masters = {attribute(page, "name"): page for page in self._all("master-page")}
        self._unprinted = {
            attribute(layer, "name")
            for layer in self._all("layer")
            if attribute(layer, "display") in ("none", "screen")
        }
        self._known: dict[tuple[str, str], str] = {}

    def _all(self, *names: str) -> Iterator[Any]:
        """Those outside the body, where a flat file has its embedded documents."""
        tops = (top for root in self._roots if root is not None for top in root)
        return (found for top in tops if name_of(top) != "body" for found in below(top, *names))

    def _style(self, element: Any, wanted: str) -> str:
        """An attribute of the element's style or of its properties, or the inherited one."""
        key = name, _ = attribute(element, "style-name"), wanted
        if key not in self._known:
            value = ""
            for _ in range(20):
                if value or (style := self._styles.get(name)) is None:
                    break
                value = next(filter(None, (attribute(e, wanted) for e in (style, *style))), "")
                name = attribute(style, "parent-style-name")
            self._known[key] = value
        return self._known[key]

    def read(self) -> Content:
        body = child(self._roots[-1], "body")
        pages = [page for holder in (body, *body) for page in holder.iterchildren("{*}page")]
        content = self._slides(pages) if pages else self._text(body)
        for label in self._all("list-level-style-number", "outline-level-style"):
            content.optional += label.values()
        content.optional += map(text_of, self._all("master-page", "notes-configuration"))
        return content

    def _text(self, body: Any) -> Content:
        content = self._part(body)
        blocks = [block for block in below(body, "p", "h", "table") if _is_in_flow(block)]
        names = [self._style(block, "master-page-name") for block in blocks] or [""]
        used = dict.fromkeys([names[0] or "Standard", *filter(None, names)])
        sections = [self._section(self._masters[name]) for name in used if name in self._masters]
        facing = any(name.endswith("even") for s in sections for name in s.margins)
        add_margins(content, sections, facing=facing)
        return content

    def _section(self, master: Any) -> Section:
        margins = self._margins(master)
        following = self._masters.get(attribute(master, "next-style-name"), master)
        if following is not master:
            first = {name.replace("default", "first"): part for name, part in margins.items()}
            margins = {n: p for n, p in first.items() if "first" in n} | {
                n: p for n, p in self._margins(following).items() if "first" not in n
            }
        return Section(margins, following is not master or any("first" in n for n in margins))

    def _margins(self, master: Any) -> dict[str, Content]:
        kinds = {"": "default", "left": "even", "first": "first"}
        return {
            f"{place} {kinds[kind]}": self._part(margin)
            for margin in master
            for place, _, kind in [name_of(margin).partition("-")]
            if place in ("header", "footer") and kind in kinds
            if attribute(margin, "display") != "false"
        }

    def _slides(self, pages: list[Any]) -> Content:
        content = new_part()
        content.pages = len(pages)
        for page in pages:
            master = self._masters.get(attribute(page, "master-page-name"))
            layout = attribute(master, "page-layout-name") or attribute(master, "page-master-name")
            sheet = next(iter(self._styles.get(layout, ())), None)
            slide = Slide(content, _length(sheet, "page-width"), _length(sheet, "page-height"))
            if any(attribute(step, "preset-class") for step in below(page, "par", "iterate")):
                content.losses.add("slide-effects")
            for shape in page:
                if name_of(shape) != "notes":
                    slide.add(self._part([shape]), _box(shape))
                    continue
                own = (s for s in shape if attribute(s, "class") in ("", "notes"))
                if has_words(notes := self._part(own).passages):
                    content.notes += notes
        declared = below(pages[0].getparent(), "header-decl", "footer-decl", "date-time-decl")
        content.optional += map(text_of, declared)
        if next(self._all("image", "object", "object-ole"), None) is not None:
            content.complete = False  # a picture on a master may hold words
        return content

    def _part(self, elements: Any) -> Content:
        story = Story(new_part())
        for element in elements:
            self._block(element, story)
        return story.close()

    def _block(self, element: Any, story: Story) -> None:
        name, content = name_of(element), story.content
        if name in ("p", "h"):
            story.write(GAP * name_of(element.getparent()).endswith("note-body"))  # its number
            hidden = any(map(is_switched_off, below(element, "hidden-paragraph")))
            self._inline(element, story, "none" if hidden else "", "")
            story.end_paragraph()
        elif name == "annotation":
            content.comments += self._part(e for e in element if is_text(e)).passages
        elif name == "tracked-changes":
            content.optional.append(text_of(element))
            content.losses.update(["tracked"] if len(element) else [])
        elif name in ("object", "object-ole", "image", "control", "plugin", "floating-frame"):
            self._object(element, content)
        elif name in _LABELS or name.endswith("-source") or self._is_outlined(element):
            content.optional.append(text_of(element))
        elif name not in _NO_CONTENT and attribute(element, "placeholder") != "true":
            inner = list(element)
            if name == "frame" and inner and name_of(inner[0]) != "text-box":
                inner = inner[:1]  # the others stand in for it
            if self._is_hidden(element):
                content.allow(self._part(inner), "hidden")
            else:
                for block in inner:
                    self._block(block, story)

    def _is_outlined(self, shape: Any) -> bool:
        if name_of(shape) != "custom-shape":
            return False
        return attribute(child(shape, "enhanced-geometry"), "text-path") == "true"

    def _is_hidden(self, element: Any) -> bool:
        display = attribute(element, "display")
        return (
            name_of(element) == "covered-table-cell"
            or display in ("none", "screen")
            or (display == "condition" and attribute(element, "is-hidden") != "false")
            or attribute(element, "layer") in self._unprinted
            or self._style(element, "print-content") == "false"
        )

    def _inline(self, element: Any, story: Story, display: str, font: str) -> None:
        display = self._style(element, "display") or display
        font = self._style(element, "font-name") or font

        def write(text: str | None) -> None:
            if text and display == "none":
                story.write_unseen(text, "hidden")
            elif text:
                story.write(GAP if SYMBOL_FONT.match(font) else text)

        write(element.text)
        for inner in element:
            name = name_of(inner)
            if name in _SIGNS:
                story.write(_SIGNS[name])
            elif name == "hidden-text" and is_switched_off(inner):
                story.write_unseen(attribute(inner, "string-value"), "hidden")
            elif is_by_page(inner) or name in _LABELS or name == "change":
                story.write(GAP)
                story.content.optional.append(text_of(inner))
                story.content.complete &= name != "page-name"
            elif is_text(inner) and name not in ("note", "footnote", "endnote", "script"):
                if name == "a":
                    story.content.links.append(attribute(inner, "href"))
                self._inline(inner, story, display, font)
            elif display == "none":
                story.content.allow(self._part([inner]), "hidden")
            else:
                story.write("" if name.startswith("annotation") else GAP)
                story.content.require(self._part([inner]))
            write(inner.tail)

    def _object(self, element: Any, content: Content) -> None:
        name = attribute(element, "href").removeprefix("#").removeprefix("./").rstrip("/")
        if name_of(element) == "image":
            data = self._parts.read(name) or base64.b64decode(
                text_of(child(element, "binary-data"))
            )
            content.add_picture_file(data)
            content.losses.update([] if data or not name else ["linked"])
            content.optional.append(" ".join(map(text_of, below(element, "p"))))
            return
        content.complete = False
        inner = self._parts.tree(f"{name}/content.xml") if name else element
        if (chart := next(below(inner, "plot-area"), None)) is not None:
            content.charts.append(_labels(chart.getparent()))
        elif (formula := next(below(inner, "math"), None)) is not None:
            content.equations.append([text_of(t) for t in below(formula, "mi", "mn", "mtext")])


def _labels(chart: Any) -> list[str]:
    """The titles of a chart, and the names in its table if it has a legend or an axis."""
    holders = list(below(chart, "title", "subtitle"))
    if child(chart, "legend") is not None or next(below(chart, "categories"), None) is not None:
        holders += (c for c in below(chart, "table-cell") if attribute(c, "value-type") == "string")
    return list(dict.fromkeys(text_of(p) for holder in holders for p in below(holder, "p")))
