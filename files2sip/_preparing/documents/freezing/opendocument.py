"""OpenDocument files. A field gives way to the text inside it."""

import re
from copy import copy
from typing import Any

from lxml import etree

from files2sip._preparing.documents.elements import attribute, below, name_of, written
from files2sip._preparing.documents.readers.odf import is_by_page, is_switched_off, is_text
from files2sip._preparing.documents.zip_parts import Parts

_FIELD = re.compile(
    r"date|time|chapter|file-name|template-name|sheet-name|title|subject|keywords|description"
    r"|creator|initial-creator|printed-by|user-defined|expression|sequence|placeholder|text-input"
    r"|conditional-text|hidden-text|drop-down|dde-connection|table-formula|meta-field"
    r"|bibliography-mark|variable-(get|set|input)|user-field-(get|input)"
    r"|database-(display|name|row-number)|(author|sender|creation|print|modification|editing)-.*"
    r"|(sequence|reference|bookmark|note|footnote|endnote)-ref|(?!page).*-count"
)
_COMPUTED = re.compile(r"\}(formula|value-type|(date-|time-|boolean-|string-)?value)$")
_GONE, _UNWRAPPED = "gone", "frozen"


def frozen_odf(parts: Parts) -> dict[str, bytes]:
    """The parts that change."""
    roots = {name: parts.tree(name) for name in ("content.xml", "styles.xml")}
    return {n: written(root) for n, root in roots.items() if root is not None and freeze_odf(root)}


def freeze_odf(root: Any) -> bool:
    """True if anything has changed."""
    tags = {
        tag for tag in {e.tag for e in root.iter()} if _FIELD.fullmatch(str(tag).split("}")[-1])
    }
    fields = [e for e in (root.iter(*tags) if tags else ()) if is_text(e) and not is_by_page(e)]
    for own in fields:
        _freeze_field(own)
    links = [e for e in below(root, "object", "object-ole", "floating-frame") if _leads_out(e)]
    for link in links:
        link.tag = _GONE  # its stored picture is shown instead
    etree.strip_elements(root, _GONE, with_tail=False)
    etree.strip_tags(root, _UNWRAPPED)
    return bool(_freeze_cells(root) + _stop_clocks(root) + len(fields) + len(links))


def _freeze_field(own: Any) -> None:
    name = name_of(own)
    if name == "variable-set":  # conditions that hide a section still need its value
        unseen = copy(own)
        unseen.text = unseen.tail = None
        unseen.set(etree.QName(own, "display"), "none")
        own.addprevious(unseen)
    own.tag = _GONE if name == "hidden-text" and is_switched_off(own) else _UNWRAPPED


def _leads_out(element: Any) -> bool:
    return bool(re.match(r"[\w+.-]+:|/|\.\./", attribute(element, "href")))


def _freeze_cells(root: Any) -> int:
    """The cells of a chart in a flat file keep their values."""
    computed = [
        (cell, key)
        for cell in below(root, "table-cell")
        if attribute(cell, "formula") or attribute(cell, "value-type", "string") != "string"
        if next(cell.iterancestors("{*}object"), None) is None
        for key in cell.attrib
        if _COMPUTED.search(key)
    ]
    for cell, key in computed:
        del cell.attrib[key]
    return len(computed)


def _stop_clocks(root: Any) -> int:
    clocks = [e for e in below(root, "date-time-decl") if attribute(e, "source") == "current-date"]
    for clock in clocks:
        clock.set(etree.QName(clock, "source"), "fixed")
    return len(clocks)
