"""Reads from metadata.xml which source file each file comes from. Runs in a worker process."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from lxml import etree

from files2sip._standard.dictionary import NAMESPACE
from files2sip._system import xml
from files2sip._system.stored import Address, open_stored

_FOLDER, _FILE, _NAME, _ORIGINAL, _PROPERTY = (
    f"{{{NAMESPACE}}}{name}" for name in ("ordner", "datei", "name", "originalName", "eigenschaft")
)
_REFERENCE = f"{{{NAMESPACE}}}dateiRef"


class Derivation(NamedTuple):
    """The properties of a file that was converted, unpacked or put in another's place."""

    checksum: str
    comparison: str
    replacement: str
    container: str
    container_checksum: str


_PROPERTIES = ("sourceChecksum", "comparison", "replacedBy", "container", "containerChecksum")


class Provenance(NamedTuple):
    """The file at `path` in the package is `source` in the source folder, named `top` if known."""

    path: str
    top: str
    source: str
    derivation: Derivation | None


def read_provenance(_: None, addresses: list[Address]) -> list[list[Provenance]]:
    """Only for a metadata.xml that has passed the checks of the metadata reader."""
    return [list(_read(address)) for address in addresses]


def _read(address: Address) -> Iterator[Provenance]:
    parser = etree.XMLPullParser(("end",), tag=(_FILE, _REFERENCE), **xml.SAFE)
    folder, path, top, above = None, "", "", ""
    with open_stored(address) as stream:
        for chunk in xml.chunks(stream):
            parser.feed(chunk)
            for _, element in parser.read_events():
                if element.tag == _REFERENCE:  # the table of contents is over
                    return
                if element.getparent() is not folder:
                    folder = element.getparent()
                    path, top, above = _place(element)
                values = {child.get("name") or child.tag: child.text or "" for child in element}
                if path.startswith("content/") and (original := values.get(_ORIGINAL)):
                    yield _file(values, path, top, above + original)
                element.clear()
                if (previous := element.getprevious()) is not None and previous.tag == _FILE:
                    folder.remove(previous)


def _place(file: Any) -> tuple[str, str, str]:
    """Inserted folders have no original name, and merged ones a whole path."""
    folders = list(file.iterancestors(_FOLDER))[::-1]
    path = "".join(f"{folder.findtext(_NAME)}/" for folder in folders)
    first, *others = [folder.findtext(_ORIGINAL) or "" for folder in folders[1:]] or [""]
    top, _, merged = first.partition("/")
    return path, top, "".join(f"{name}/" for name in (merged, *others) if name)


def _file(values: dict[str, str], folder: str, top: str, source: str) -> Provenance:
    derivation = None
    if "sourceChecksum" in values or "container" in values:
        derivation = Derivation._make(values.get(name, "") for name in _PROPERTIES)
    if "sourcePath" in values:  # the folders of a GEVER package are not those of the source
        top, source = "", values["sourcePath"]
    return Provenance(folder + values.get(_NAME, ""), top, source, derivation)
