"""Visio 2013 and later ([MS-VSDX]): the text of the shapes on each page."""

from typing import Any

from files2sip._preparing.documents.document_content import GAP, Content
from files2sip._preparing.documents.elements import attribute, below, child, name_of, text_of
from files2sip._preparing.documents.zip_parts import Parts


def read_vsdx(parts: Parts) -> Content:
    main, content = parts.linked("", "document")[0], Content()
    masters = {
        master.get("ID"): parts.tree(parts.target(index, attribute(child(master, "Rel"), "id")))
        for index in parts.linked(main, "masters")
        for master in below(parts.tree(index), "Master")
    }
    for index in parts.linked(main, "pages"):
        for page in below(parts.tree(index), "Page"):
            shown = Content()
            tree = parts.tree(parts.target(index, attribute(child(page, "Rel"), "id")))
            for text in below(tree, "Text"):
                shape, words = text.getparent(), Content([_words(text)])
                if _is_hidden(shape, masters, _hidden_layers(page)):
                    content.allow(words, "hidden")
                else:
                    shown.require(words)
            if page.get("Background") == "1":
                content.allow(shown)
            else:
                content.pages += 1
                content.require(shown)
    for part in parts.linked(main, "comments"):
        content.comments += map(text_of, below(parts.tree(part), "CommentEntry"))
    return content


def _words(text: Any) -> str:
    marks = (f"{GAP * (name_of(mark) == 'fld')}{mark.tail or ''}" for mark in text)
    return (text.text or "") + "".join(marks)


def _cell(holder: Any, name: str) -> str:
    cells = () if holder is None else holder.iterchildren("{*}Cell")
    return next((cell.get("V", "") for cell in cells if cell.get("N") == name), "")


def _hidden_layers(page: Any) -> set[str]:
    rows = (row for s in below(page, "Section") if s.get("N") == "Layer" for row in s)
    return {row.get("IX") for row in rows if "0" in (_cell(row, "Visible"), _cell(row, "Print"))}


def _is_hidden(shape: Any, masters: dict[str, Any], hidden_layers: set[str]) -> bool:
    chain = [shape, *shape.iterancestors("{*}Shape")]
    master = next((masters.get(s.get("Master")) for s in chain if s.get("Master")), None)
    identity = shape.get("MasterShape")
    model = next((s for s in below(master, "Shape") if identity in (None, s.get("ID"))), None)
    layers = set(_cell(shape, "LayerMember").split(";"))
    return layers <= hidden_layers or any(
        (_cell(shape, name) or _cell(model, name)) == "1" for name in ("HideText", "NonPrinting")
    )
