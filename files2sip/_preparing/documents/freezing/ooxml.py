"""Word and PowerPoint files of 2007 and later. A field gives way to the runs of its result."""

import io
import re
from dataclasses import dataclass, field
from typing import Any

from lxml import etree

from files2sip._formats.mime import ZIP_START
from files2sip._preparing.documents.document_content import GAP
from files2sip._preparing.documents.elements import attribute, below, name_of, parse_markup, written
from files2sip._preparing.documents.readers.inserts import MAX_DEPTH, read_insert
from files2sip._preparing.documents.readers.story import BUTTON, LIVE, UNSHOWN, kind_of
from files2sip._preparing.documents.zip_parts import Parts

_WORD_MARKS = re.compile(rb"fldChar|fldSimple|sdtContent|altChunk|\0")  # or it is in UTF-16
_NOT_IN_XML = re.compile(f"[\0-\x08\x0b-\x1f\ufffe\uffff{GAP}]")
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"


@dataclass
class _FieldElements:
    """The children of runs that belong to a field, with those of the fields inside it."""

    marks: list[Any]
    instruction: list[Any] = field(default_factory=list)
    result: list[Any] = field(default_factory=list)


def frozen_docx(parts: Parts, depth: int = 0) -> dict[str, bytes]:
    """The parts that change."""
    main, changed = parts.linked("", "officeDocument")[0], {}
    for name in {main, *parts.linked(main, "header", "footer", "footnotes", "endnotes")}:
        if not _WORD_MARKS.search(data := parts.read(name)):
            continue
        root = parse_markup(data)
        freeze_word_xml(root)
        for chunk in list(below(root, "altChunk")):
            target = parts.target(name, attribute(chunk, "id"))
            inserted = parts.read(target)
            if inserted.startswith(ZIP_START) and depth < MAX_DEPTH:
                with Parts(io.BytesIO(inserted)) as inner:
                    inner.save(copy := io.BytesIO(), frozen_docx(inner, depth + 1))
                changed[target] = copy.getvalue()
            else:
                _write_out(chunk, read_insert(target, inserted).passages)
        changed[name] = written(root)
    return changed


def freeze_word_xml(root: Any) -> None:
    """Content controls go too, since they are filled afresh from the document's properties."""
    etree.strip_elements(root, "{*}sdtPr", "{*}sdtEndPr")
    etree.strip_tags(root, "{*}sdt", "{*}sdtContent")
    for simple in below(root, "fldSimple"):
        kind = kind_of(attribute(simple, "instr"))
        if kind in UNSHOWN:
            del simple[:]
        if kind not in LIVE:
            simple.tag = "frozen"
    etree.strip_tags(root, "frozen")
    stories: dict[Any, list[_FieldElements]] = {}
    for run in list(below(root, "r")):
        story = next(run.iterancestors("{*}txbxContent", "{*}footnote", "{*}endnote"), None)
        for element in list(run):
            _take(element, stories.setdefault(story, []))


def _take(element: Any, open_fields: list[_FieldElements]) -> None:
    name = name_of(element)
    mark = attribute(element, "fldCharType") if name == "fldChar" else ""
    if mark == "begin":
        open_fields.append(_FieldElements([element]))
    elif mark and open_fields:
        open_fields[-1].marks.append(element)
        if mark == "end":
            for kept in _settle(open_fields.pop()):
                _hold(kept, open_fields)
    elif name != "rPr":
        _hold(element, open_fields)


def _hold(element: Any, open_fields: list[_FieldElements]) -> None:
    for own in open_fields[-1:]:
        (own.instruction if len(own.marks) == 1 else own.result).append(element)


def _settle(own: _FieldElements) -> list[Any]:
    """Remove what a frozen field does not show. Returns what stays."""
    instruction = "".join(element.text or "" for element in own.instruction)
    if (kind := kind_of(instruction)) in LIVE:
        return [*own.marks, *own.instruction, *own.result]
    gone, kept = [*own.marks, *own.instruction], own.result
    if kind in UNSHOWN:
        gone, kept = gone + kept, []
    elif button := BUTTON.match(instruction):
        text = _text(gone[-1].getparent(), instruction[button.end() :])
        kept = [text, *kept]
    for element in gone:
        element.getparent().remove(element)
    return kept


def _add(parent: Any, name: str) -> Any:
    return etree.SubElement(parent, etree.QName(parent, name))


def _text(run: Any, words: str) -> Any:
    text = _add(run, "t")
    text.text = _NOT_IN_XML.sub("", words)
    text.set(_SPACE, "preserve")
    return text


def _write_out(chunk: Any, passages: list[str]) -> None:
    """LibreOffice skips an insert that is no Word file, so its text becomes plain paragraphs."""
    for passage in passages or [""]:
        paragraph = chunk.makeelement(etree.QName(chunk, "p"))
        run = _add(paragraph, "r")
        for number, cell in enumerate(passage.split("\t")):
            if number:
                _add(run, "tab")
            _text(run, cell)
        chunk.addprevious(paragraph)
    chunk.getparent().remove(chunk)


def frozen_pptx(parts: Parts) -> dict[str, bytes]:
    changed = {}
    for name in parts.names:
        if not re.search(r"(?i)(slide|layout|master)\w*\.xml$", name):
            continue
        root = parts.tree(name) if b"fld " in parts.read(name) else None
        for own in [f for f in below(root, "fld") if f.get("type") != "slidenum"]:
            own.tag = etree.QName(own, "r")
            own.attrib.clear()
            etree.strip_elements(own, "{*}pPr")
            changed[name] = root
    return {name: written(root) for name, root in changed.items()}
