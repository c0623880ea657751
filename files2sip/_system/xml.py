"""Parsing XML safely: no entity is resolved, no DTD read, nothing fetched."""

import re
from collections.abc import Iterator, Mapping
from typing import IO, Any

from lxml import etree

from files2sip._standard.findings import Unfit
from files2sip._system.reading import CHUNK

SAFE = {"resolve_entities": False, "load_dtd": False, "no_network": True}
XS = "{http://www.w3.org/2001/XMLSchema}"
_SCHEME = "files2sip-schema:/"


class NoTree:
    """A parser's target that keeps nothing, so that a file of any size fits."""

    def close(self) -> None: ...


def parse(data: bytes) -> Any:
    """The root of a document that has no DOCTYPE."""
    try:
        root = etree.fromstring(data, etree.XMLParser(**SAFE))
    except etree.XMLSyntaxError as fault:
        raise malformed(fault) from None
    refuse_doctype(root)
    return root


def malformed(fault: Exception) -> Unfit:
    return Unfit("xml.malformed", cause=getattr(fault, "msg", None) or str(fault))


def refuse_doctype(element: Any) -> None:
    if element.getroottree().docinfo.doctype:
        raise Unfit("xml.doctype")


def local_name(element: Any) -> str:
    return str(element.tag).rpartition("}")[2]


def chunks(stream: IO[bytes]) -> Iterator[bytes]:
    return iter(lambda: stream.read(CHUNK), b"")


def plain_message(message: str) -> str:
    """A validator's message without namespaces."""
    return re.sub(r"\{http[^}]*\}", "", message)[:400]


class _FromMemory(etree.Resolver):  # type: ignore[misc]
    """Answers a schema's includes from the given files, never from disk."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self._files = files

    def resolve(self, url: str, _: str, context: object) -> Any:
        data = self._files.get(url.removeprefix(_SCHEME), b"<unavailable/>")
        return self.resolve_string(data, context, base_url=url)


def compile_schema(files: Mapping[str, bytes], main: str) -> Any:
    """A schema from these files alone. One that refers to anything else is refused."""
    if main not in files:
        raise Unfit("xml.schema-missing", name=main)
    needed = [main]
    for name in needed:
        for link in parse(files[name]).iter(XS + "include", XS + "import", XS + "redefine"):
            location = link.get("schemaLocation", "").removeprefix("./")
            if location and location not in files:
                raise Unfit("xml.schema-outside", name=name, location=location)
            if location and location not in needed:
                needed.append(location)
    parser = etree.XMLParser(**SAFE)
    parser.resolvers.add(_FromMemory({name: files[name] for name in needed}))
    try:
        return etree.XMLSchema(etree.fromstring(files[main], parser, base_url=_SCHEME + main))
    except etree.XMLSchemaParseError as fault:
        raise Unfit("xml.schema-broken", cause=plain_message(str(fault))) from None
