"""Word 2007 and later in all its forms (ECMA-376), and the XML of Word 2003."""

import base64
import io
from collections.abc import Iterator
from typing import Any

from files2sip._formats.mime import ZIP_START
from files2sip._preparing.documents.document_content import GAP, SYMBOL_FONT, Content, new_part
from files2sip._preparing.documents.elements import attribute, below, child, name_of, text_of
from files2sip._preparing.documents.readers import drawingml
from files2sip._preparing.documents.readers.inserts import MAX_DEPTH, read_insert
from files2sip._preparing.documents.readers.story import Section, Story, add_margins
from files2sip._preparing.documents.zip_parts import Parts

_SIGNS = {
    **dict.fromkeys(("tab", "ptab", "br", "cr"), "\t"),
    **dict.fromkeys(("sym", "footnoteRef", "endnoteRef", "pgNum"), GAP),
    "noBreakHyphen": "-",
}
_SETTINGS = {"rPr", "pPr", "sectPr", "tblPr", "tblGrid", "trPr", "tcPr", "sdtPr", "binData"}
_SPELT_OUT = {"cardinalText", "ordinalText", "ordinal"}
_OFF = ("0", "false", "off")


def read_docx(parts: Parts, depth: int = 0) -> Content:
    main = parts.linked("", "officeDocument")[0]
    return _DocxReader(parts, main, parts.tree(main), depth).read()


def read_word_xml(root: Any) -> Content:
    return _DocxReader(Parts.none(), "", root, 0).read()


def _is_on(element: Any) -> bool:
    return element is not None and attribute(element, "val") not in _OFF


class _DocxReader:
    def __init__(self, parts: Parts, main: str, root: Any, depth: int) -> None:
        self._parts, self._main, self._root, self._depth = parts, main, root, depth
        self._part = main
        self._styles = {attribute(s, "styleId"): s for s in below(self._tree("styles"), "style")}
        self._hiding = {name for name in self._styles if self._hides(name)}
        self._notes = {
            (kind, attribute(note, "id")): (part, note)
            for kind in ("footnote", "endnote")
            for part in parts.linked(main, f"{kind}s")
            for note in below(parts.tree(part), kind)
        }

    def _tree(self, kind: str) -> Any:
        """A part beside the main one; in Word 2003, everything is in one."""
        names = self._parts.linked(self._main, kind)
        return self._parts.tree(names[0]) if names else None if self._main else self._root

    def _hides(self, style_name: str) -> bool:
        for _ in range(20):
            style = self._styles.get(style_name)
            if (vanish := child(style, "rPr", "vanish")) is not None:
                return _is_on(vanish)
            style_name = attribute(child(style, "basedOn"), "val")
        return False

    def read(self) -> Content:
        body = child(self._root, "body")
        content = self._story(body, self._main)
        facing = any(map(_is_on, below(self._tree("settings"), "evenAndOddHeaders")))
        add_margins(content, list(self._sections(body)), facing=facing)
        numbering = self._tree("numbering")
        content.optional += (attribute(label, "val") for label in below(numbering, "lvlText"))
        content.optional += (text_of(n) for _, n in self._notes.values() if attribute(n, "type"))
        if any(attribute(form, "val") in _SPELT_OUT for form in below(numbering, "numFmt")):
            content.complete = False
        for comment in below(self._tree("comments"), "comment"):
            content.comments += self._story(comment, "").passages
        if next(below(body, "ins", "del", "moveFrom", "moveTo"), None) is not None:
            content.losses.add("tracked")
        return content

    def _sections(self, body: Any) -> Iterator[Section]:
        for settings in below(body, "sectPr"):
            if name_of(settings.getparent()) == "sectPrChange":
                continue
            start = attribute(child(settings, "type"), "val")
            section = Section({}, _is_on(child(settings, "titlePg")), "Page" in (start or "Page"))
            for margin in below(settings, "headerReference", "footerReference", "hdr", "ftr"):
                part = self._parts.target(self._main, attribute(margin, "id"))
                kind = attribute(margin, "type", "default").replace("odd", "default")
                root = self._parts.tree(part) if part else margin
                section.margins[f"{name_of(margin)[0]} {kind}"] = self._story(root, part)
            yield section

    def _story(self, root: Any, part: str) -> Content:
        story, outer, self._part = Story(new_part()), self._part, part
        self._walk(() if root is None else root, story, "")
        self._part = outer
        return story.close()

    def _walk(self, elements: Any, story: Story, unseen: str, *, in_hiding: bool = False) -> None:
        """`unseen` names the loss if what follows is not shown."""
        for element in elements:
            name = name_of(element)
            if name == "r":
                hidden = self._is_hidden(element, in_hiding=in_hiding)
                self._run(element, story, unseen or ("hidden" if hidden else ""))
            elif name == "p":
                style = attribute(child(element, "pPr", "pStyle"), "val") if self._hiding else ""
                self._walk(element, story, unseen, in_hiding=style in self._hiding)
                story.end_paragraph()
            elif name == "fldSimple":
                story.begin_field()
                story.write(attribute(element, "instr"))
                story.begin_result()
                self._walk(element, story, unseen, in_hiding=in_hiding)
                story.end_field()
            elif name in ("oMath", "altChunk"):
                self._object(element, story, unseen)
            elif name == "AlternateContent":
                self._walk(element[:1], story, unseen, in_hiding=in_hiding)
            elif name not in _SETTINGS:
                if name == "hyperlink" and not unseen:
                    address = self._parts.address(self._part, attribute(element, "id"))
                    story.content.links.append(address)
                self._walk(element, story, unseen or _why_unseen(element), in_hiding=in_hiding)

    def _is_hidden(self, run: Any, *, in_hiding: bool) -> bool:
        look = child(run, "rPr")
        if (vanish := child(look, "vanish")) is not None:
            return _is_on(vanish)
        return in_hiding or bool(
            self._hiding and attribute(child(look, "rStyle"), "val") in self._hiding
        )

    def _run(self, run: Any, story: Story, unseen: str) -> None:
        for element in run:
            name = name_of(element)
            if name in ("t", "delText", "instrText", "delInstrText"):
                if SYMBOL_FONT.match(attribute(child(run, "rPr", "rFonts"), "ascii")):
                    story.write(element.text or "" if story.in_instruction else GAP)
                elif unseen:
                    story.write_unseen(element.text or "", unseen)
                elif story.in_instruction or name == "t":
                    story.write(element.text or "")
            elif name in _SIGNS:
                story.write(_SIGNS[name])
            elif name == "fldChar":
                _field_mark(element, story, unseen)
            elif name not in ("rPr", "softHyphen", "lastRenderedPageBreak", "commentReference"):
                self._object(element, story, unseen)

    def _object(self, element: Any, story: Story, unseen: str) -> None:
        """What stands in the text without being part of it."""
        if story.in_instruction:
            return
        story.write(GAP)
        part = new_part()
        self._gather(element, part)
        if unseen:
            story.content.allow(part, unseen)
        else:
            story.content.require(part)

    def _gather(self, element: Any, content: Content) -> None:
        name = name_of(element)
        if name in ("footnoteReference", "endnoteReference"):
            key = name.removesuffix("Reference"), attribute(element, "id")
            part, note = self._notes.pop(key, ("", None))
            content.require(self._story(note, part))
        elif name in ("txbxContent", "footnote", "endnote", "rt", "rubyBase"):
            content.require(self._story(element, self._part))
        elif name == "oMath":
            content.equations.append([text.text or "" for text in below(element, "t")])
            content.complete = False
        elif name == "altChunk":
            content.require(self._insert(attribute(element, "id")))
        elif name in ("blip", "imagedata"):
            drawingml.add_picture(content, self._parts, self._part, element)
        elif name == "binData":
            content.add_picture_file(base64.b64decode(element.text or ""))
        elif name in ("chart", "relIds"):
            drawingml.add_graphic(content, self._parts, self._part, element)
        elif name in ("textpath", "control", "txBody") or name.startswith(("day", "month", "year")):
            content.complete = False
        else:
            self._gather_children(element, content)

    def _gather_children(self, element: Any, content: Content) -> None:
        hidden = drawingml.is_set(child(element, "docPr"), "hidden")
        hidden |= "visibility:hidden" in element.get("style", "")
        aside = hidden or drawingml.is_warped(element)
        inner = new_part() if aside else content
        for below_it in element[:1] if name_of(element) == "AlternateContent" else element:
            self._gather(below_it, inner)
        if aside:
            content.allow(inner, "hidden" if hidden else "")

    def _insert(self, identity: str) -> Content:
        name = self._parts.target(self._part, identity)
        data = self._parts.read(name)
        if not data.startswith(ZIP_START) or self._depth >= MAX_DEPTH:
            return read_insert(name, data)
        with Parts(io.BytesIO(data)) as parts:
            return read_docx(parts, self._depth + 1)


def _why_unseen(element: Any) -> str:
    name = name_of(element)
    if name in ("del", "moveFrom") or (name == "tr" and child(element, "trPr", "del") is not None):
        return "tracked"
    if name == "annotation":  # Word 2003
        return {"Word.Deletion": "tracked", "Word.Comment": "comments"}.get(
            attribute(element, "type"), ""
        )
    merge = child(element, "tcPr", "vMerge") if name == "tc" else None
    return "hidden" if merge is not None and attribute(merge, "val") != "restart" else ""


def _field_mark(mark: Any, story: Story, unseen: str) -> None:
    kind = attribute(mark, "fldCharType")
    if kind == "begin":
        choices = child(mark, "ffData", "ddList")
        entries = [attribute(entry, "val") for entry in below(choices, "listEntry")]
        chosen = child(choices, "result" if child(choices, "result") is not None else "default")
        if not unseen:
            story.content.passages += entries[int(attribute(chosen, "val", "0")) :][:1]
        story.begin_field()
    elif kind == "separate":
        story.begin_result()
    else:
        story.end_field()
