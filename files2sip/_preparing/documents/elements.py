"""Reads the XML of office files.

Elements and attributes are known by their local names, which the strict, transitional and older
forms of a format share.
"""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from lxml import etree

from files2sip._standard.findings import Unfit
from files2sip._system.xml import SAFE, malformed


def parse_markup(data: bytes) -> Any:
    """Unlike our own XML, this may have a DOCTYPE, which is ignored, and pictures as text."""
    parser = etree.XMLParser(**SAFE, huge_tree=True, remove_comments=True, remove_pis=True)
    try:
        return etree.fromstring(data, parser)
    except etree.XMLSyntaxError as fault:
        raise Unfit("convert.unreadable-source", cause=malformed(fault).text) from None


def written(root: Any) -> bytes:
    return bytes(etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=True))


@lru_cache(maxsize=4096)
def _local(tag: object) -> str:
    return str(tag).rpartition("}")[2]


def name_of(element: Any) -> str:
    return _local(element.tag)


def attribute(element: Any, name: str, default: str = "") -> str:
    """Also of an element that is None."""
    pairs = () if element is None else element.items()
    return next((str(value) for key, value in pairs if _local(key) == name), default)


def child(element: Any, *path: str) -> Any:
    """The first element along these names, or None."""
    for name in path:
        element = None if element is None else next(element.iterchildren(f"{{*}}{name}"), None)
    return element


def below(element: Any, *names: str) -> Iterator[Any]:
    return iter(() if element is None else element.iter(*(f"{{*}}{name}" for name in names)))


def text_of(element: Any) -> str:
    return "" if element is None else "".join(element.itertext())
