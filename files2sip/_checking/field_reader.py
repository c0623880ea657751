"""Reads the descriptive fields of one element of metadata.xml."""

from collections import Counter
from collections.abc import Container, Iterator
from typing import Any

from lxml import etree

from files2sip._standard.dictionary import NAMESPACE
from files2sip._standard.model import Fields, in_order
from files2sip._standard.periods import UNKNOWN, Moment, Period, from_xml
from files2sip._system import xml

A = f"{{{NAMESPACE}}}"


def fields_in(element: Any, others: Container[str]) -> Fields:
    """`others` are the tags of children that are no fields."""
    fields: Fields = {"reihung": rank} if (rank := _rank(element)) else {}
    for child in element.iterchildren(etree.Element):
        name = xml.local_name(child)
        if child.tag in others or name in ("inhaltsverzeichnis", "vorgang"):
            continue
        text = (child.text or "").strip()
        if name == "zusatzDaten":
            fields[name] = _pairs(child)
        elif name.endswith("zeitraum"):
            fields[name] = Period(_moment(child.find(A + "von")), _moment(child.find(A + "bis")))
        elif name.endswith("datum"):
            fields[name] = _moment(child)
        elif name == "datenschutz":
            fields[name] = text in ("true", "1")
        elif name == "autor":
            authors = fields.setdefault(name, [])
            assert isinstance(authors, list)
            authors.append(text)
        else:
            fields[name] = text
    for step in in_order(element.findall(A + "vorgang"), _rank):
        add_nested(fields, step)
    return fields


def add_nested(fields: Fields, element: Any) -> None:
    """Add an entity such as `vorgang` as texts with numbered names: `2.aktivitaet.1.bearbeiter`."""
    texts = fields.setdefault(xml.local_name(element), {})
    assert isinstance(texts, dict)
    last = next(reversed(texts), "0").partition(".")[0]
    texts.update(_flattened(element, str(int(last) + 1)))


def _flattened(element: Any, path: str) -> Iterator[tuple[str, str]]:
    if text := " ".join("".join(element.xpath("text()")).split()):
        yield path, text
    children = list(element.iterchildren(etree.Element))
    totals, seen = Counter(child.tag for child in children), Counter[str]()
    plain = [child for child in children if not _rank(child)]
    for child in [*plain, *in_order([child for child in children if _rank(child)], _rank)]:
        name = f"{path}.{xml.local_name(child)}"
        seen[child.tag] += 1
        if child.tag == A + "zusatzDaten":
            yield from ((f"{name}.{key}", text) for key, text in _pairs(child).items())
        elif totals[child.tag] > 1 or child.tag == A + "aktivitaet":
            yield from _flattened(child, f"{name}.{seen[child.tag]}")
        else:
            yield from _flattened(child, name)


def _rank(element: Any) -> str:
    """Version 1.1 calls it `order`."""
    return str(element.get("reihung") or element.get("order") or "").strip()


def _pairs(element: Any) -> dict[str, str]:
    values: dict[str, list[str]] = {}
    for pair in element:
        values.setdefault(pair.get("name", ""), []).append((pair.text or "").strip())
    return {name: "; ".join(texts) for name, texts in values.items()}


def _moment(element: Any) -> Moment:
    if element is None:
        return UNKNOWN
    estimated = (element.findtext(A + "ca") or "").strip() in ("true", "1")
    return from_xml(element.findtext(A + "datum") or "", estimated)
