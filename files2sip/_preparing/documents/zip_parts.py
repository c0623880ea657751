"""The parts of a document that is a ZIP file, and the links between them (ECMA-376, part 2)."""

import io
import posixpath
import shutil
import zipfile
from typing import IO, Any, NamedTuple
from urllib.parse import unquote

from files2sip._preparing.documents.elements import below, parse_markup
from files2sip._standard.findings import Unfit
from files2sip._wording.text import byte_size

PART_BYTES, _ALL_BYTES = 250_000_000, 4_000_000_000


class Link(NamedTuple):
    """`target` is the name of a part, or empty for what lies outside the file, at `address`."""

    kind: str
    target: str
    address: str = ""


class Parts:
    """An open ZIP file. A name is found in any case, and with or without URL escapes."""

    def __init__(self, file: str | IO[bytes]) -> None:
        self._archive = zipfile.ZipFile(file)
        entries = self._archive.infolist()
        self._entries = {entry.filename.replace("\\", "/").lower(): entry for entry in entries}
        self._links: dict[str, dict[str, Link]] = {}
        self.names = [entry.filename for entry in entries]
        if sum(entry.file_size for entry in entries) > _ALL_BYTES:
            self._archive.close()
            raise Unfit("convert.document-too-large", limit=byte_size(_ALL_BYTES))

    @classmethod
    def none(cls) -> "Parts":
        """For a flat file, which has everything in one tree."""
        zipfile.ZipFile(empty := io.BytesIO(), "w").close()
        return cls(empty)

    def __enter__(self) -> "Parts":
        return self

    def __exit__(self, *_: object) -> None:
        self._archive.close()

    def _entry(self, name: str) -> zipfile.ZipInfo | None:
        return self._entries.get(name.lower()) or self._entries.get(unquote(name).lower())

    def __contains__(self, name: str) -> bool:
        return self._entry(name) is not None

    def read(self, name: str) -> bytes:
        """Empty for a part that is not there."""
        entry = self._entry(name)
        if entry and entry.file_size > PART_BYTES:
            raise Unfit("convert.document-too-large", limit=byte_size(PART_BYTES))
        return self._archive.read(entry) if entry else b""

    def open(self, name: str) -> IO[bytes]:
        return self._archive.open(self._entry(name) or name)

    def tree(self, name: str) -> Any:
        return parse_markup(data) if (data := self.read(name)) else None

    def links(self, name: str) -> dict[str, Link]:
        """The relationships of a part by their ids; those of the file for the empty name."""
        if name not in self._links:
            folder, own = posixpath.split(name)
            listed = below(
                self.tree(posixpath.join(folder, "_rels", f"{own}.rels")), "Relationship"
            )
            self._links[name] = {link.get("Id"): _link(link, folder) for link in listed}
        return self._links[name]

    def linked(self, name: str, *kinds: str) -> list[str]:
        return [link.target for link in self.links(name).values() if link.kind in kinds]

    def target(self, name: str, identity: str) -> str:
        return self.links(name).get(identity, Link("", "")).target

    def address(self, name: str, identity: str) -> str:
        return self.links(name).get(identity, Link("", "")).address

    def save(self, file: str | IO[bytes], changed: dict[str, bytes]) -> None:
        new_data = {self._entry(name): data for name, data in changed.items()}
        with zipfile.ZipFile(file, "w") as new:
            for entry in self._archive.infolist():
                if entry in new_data:
                    new.writestr(entry.filename, new_data[entry])
                    continue
                with self._archive.open(entry) as part, new.open(entry.filename, "w") as copy:
                    shutil.copyfileobj(part, copy)


def _link(link: Any, folder: str) -> Link:
    kind, target = link.get("Type", "").rpartition("/")[2], link.get("Target", "")
    if link.get("TargetMode") == "External":
        return Link(kind, "", target)
    return Link(kind, posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/"))
