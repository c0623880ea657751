"""The parts of an XPS or OpenXPS package (ECMA-388): pages, fonts, pictures and properties."""

import posixpath
import re
import zipfile
from collections import defaultdict
from typing import Any
from urllib.parse import unquote

from files2sip._preparing.documents.document_content import Content
from files2sip._standard.findings import Unfit
from files2sip._system import xml

_PIECE = re.compile(r"/\[(\d+)\](\.last)?\.piece$", re.IGNORECASE)
_PART_BYTES = 1 << 28
_PROPERTIES = {"title": "Title", "creator": "Author", "subject": "Subject", "keywords": "Keywords"}


def resolved(base: str, address: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(base), address))


def _key(name: str) -> str:
    return unquote(name).lstrip("/").lower()


class XpsPackage:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._pieces: dict[str, list[tuple[int, str]]] = defaultdict(list)
        for name in archive.namelist():  # a printer driver writes parts in pieces
            piece = _PIECE.search(name)
            self._pieces[_key(_PIECE.sub("", name))].append((int(piece[1]) if piece else 0, name))

    def read(self, name: str) -> bytes:
        pieces = [piece for _, piece in sorted(self._pieces.get(_key(name), ()))]
        if not pieces or sum(self._archive.getinfo(p).file_size for p in pieces) > _PART_BYTES:
            raise Unfit("convert.unreadable-source", cause=name[:200])
        return b"".join(map(self._archive.read, pieces))

    def markup(self, name: str) -> Any:
        return xml.parse(self.read(name))

    def _related(self, kind: str) -> list[str]:
        found = self.markup("/_rels/.rels").iter("{*}Relationship")
        return [
            resolved("/", r.get("Target", "")) for r in found if r.get("Type", "").endswith(kind)
        ]

    def _sources(self, name: str, kind: str) -> list[str]:
        return [resolved(name, e.get("Source", "")) for e in self.markup(name).iter("{*}" + kind)]

    def pages(self) -> list[str]:
        return [
            page
            for sequence in self._related("/fixedrepresentation")
            for document in self._sources(sequence, "DocumentReference")
            for page in self._sources(document, "PageContent")
        ]

    def properties(self) -> dict[str, str]:
        return {
            _PROPERTIES[xml.local_name(element)]: element.text
            for name in self._related("/core-properties")
            if _key(name) in self._pieces
            for element in self.markup(name)
            if xml.local_name(element) in _PROPERTIES and element.text
        }

    def font(self, name: str) -> bytes:
        """The first bytes of an obfuscated font are masked with the GUID that is its name."""
        data = self.read(name)
        guid = re.sub("[^0-9a-f]", "", posixpath.basename(_key(name)).partition(".")[0])
        if data[:4] in (b"\0\1\0\0", b"OTTO", b"ttcf", b"true") or len(guid) != 32:
            return data
        mask = bytes.fromhex(guid)[::-1] * 2
        return bytes(a ^ b for a, b in zip(data, mask, strict=False)) + data[32:]

    def content(self) -> Content:
        """From the markup alone, without any of its geometry."""
        content = Content(pages=len(pages := self.pages()))
        for page in map(self.markup, pages):
            runs = {}  # a run that is set twice, to look bold, counts once
            for run in page.iter("{*}Glyphs"):
                if not any("." in xml.local_name(outer) for outer in run.iterancestors()):
                    text = run.get("UnicodeString", "").removeprefix("{}")
                    runs[text, *(float(run.get(f"Origin{axis}")) // 4 for axis in "XY")] = text
            content.passages += runs.values()
        if any(name.endswith(".psdsxs") for name in self._pieces):
            content.losses.add("signature")
        structures = (self.markup(name) for name in self._pieces if name.endswith(".struct"))
        if any(found.find(".//{*}OutlineEntry") is not None for found in structures):
            content.losses.add("bookmarks")
        return content
