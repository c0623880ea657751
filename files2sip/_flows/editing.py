"""Changes a mapping and its sheet on disk: at once, whole, and never over someone else's edit."""

import codecs
import os
from collections.abc import Mapping as AnyMapping
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any, TypeAlias

from files2sip._flows.editing_yaml import value_at, with_value
from files2sip._mapping import yaml_file
from files2sip._mapping.document import Document
from files2sip._mapping.keys import PackageOptions
from files2sip._mapping.locate import locate
from files2sip._mapping.text_files import decode
from files2sip._reporting import sheet_file
from files2sip._standard.findings import Error, MappingError, error
from files2sip._system.files import lies_in, temporary_folder, write_whole
from files2sip._system.reading import Stamp, stamp_of

Cells: TypeAlias = dict[str, dict[str, str]]
"""By path and column. An empty text takes a decision back."""
_Contents: TypeAlias = dict[Path, bytes | None]

_NAMING_FILES = ("sheet", "classification.file", "profile")
_UNDO_STEPS, _MOST_BYTES = 200, 256 << 20


class Recipe:
    """The files from which `build` repeats a delivery.

    `changes` counts how often they have changed, `outside_edits` how often from outside.
    """

    def __init__(self, path: Path) -> None:
        self.path = Path(os.path.abspath(path))
        self.changes = self.outside_edits = 0
        self.undoable: list[_Contents] = []
        self.redoable: list[_Contents] = []
        self._stamps: list[Stamp] = []
        self._look()

    def _look(self, saved: _Contents | None = None) -> None:
        self.changes += 1
        self._seen = {self.path: _content(self.path)} | (saved or {})
        self._document = Document(self.path.name)
        with suppress(MappingError):  # loading the mapping says what is wrong
            self._document = yaml_file.read(self.path)
            self._document.expand_dotted()
        for path in filter(None, map(self.file, _NAMING_FILES)):
            if path not in self._seen:
                self._seen[path] = _content(path)

    def _text(self) -> str:
        return decode(self._seen[self.path] or b"", self.path.name, [])

    def value(self, key: str) -> Any:
        """What the mapping itself says under a dotted key."""
        return value_at(self._document, key)

    def file(self, key: str) -> Path | None:
        written = self.value(key)
        return locate(written, self.path.parent) if written and isinstance(written, str) else None

    def written(self, path: str) -> str:
        """A path as the mapping should name it, so that its folder can be moved as a whole."""
        with suppress(ValueError):
            return Path(path).relative_to(self.path.parent).as_posix()
        return Path(path).as_posix()

    @property
    def saved_at(self) -> float:
        return max((os.path.getmtime(p) for p in self._seen if os.path.isfile(p)), default=0)

    def glance(self) -> bool:
        """`notice_edits` if a time or size has changed. A file that is open hinders Excel."""
        stamps = [stamp_of(os.stat(path)) for path in self._seen if os.path.isfile(path)]
        is_edited = stamps != self._stamps and self.notice_edits()
        self._stamps = stamps
        return is_edited

    def notice_edits(self) -> bool:
        """Take over what another program has saved. Undoing would now overwrite that."""
        if all(_content(path) == seen for path, seen in self._seen.items()):
            return False
        self._look()
        self.outside_edits += 1
        self.undoable, self.redoable = [], []
        return True

    def configure(self, values: AnyMapping[str, str]) -> None:
        """Set dotted keys of the mapping."""
        self._change({self.path: self._mapping_with(values)})

    def decide(self, cells: Cells, package: PackageOptions, language: str) -> None:
        """Set cells of the sheet. The first decision makes one, and names it in the mapping."""
        named = self.file("sheet")
        sheet = named or self._new_sheet()
        if sheet.suffix.lower() not in (".xlsx", ".csv"):
            raise MappingError(error("usage", str(sheet), "workbench.sheet-format"))
        with temporary_folder() as folder:
            draft = Path(folder, sheet.name)
            if (before := self._seen.get(sheet)) is not None:
                draft.write_bytes(before)
            try:
                sheet_file.decide(draft, cells, package, language)
            except MappingError as fault:
                for finding in fault.findings:  # the user has typed into a form, not into a cell
                    finding.path, finding.line, finding._text.subject = "", None, ""
                raise
            contents: _Contents = {sheet: draft.read_bytes()}
        if not named:
            contents[self.path] = self._mapping_with({"sheet": sheet.name})
        self._change(contents)

    def _new_sheet(self) -> Path:
        """CSV, which is rewritten in a moment even with thousands of rows."""
        names = (f"{self.path.stem}-decisions{f'-{n}' if n > 1 else ''}.csv" for n in count(1))
        return next(p for p in map(self.path.with_name, names) if not os.path.lexists(p))

    def _mapping_with(self, values: AnyMapping[str, str]) -> bytes:
        before, text = self._seen[self.path] or b"", self._text()
        for key, value in values.items():
            text = with_value(text, self.path.name, key, value)
        if text == self._text():
            return before
        encoding = "utf-8-sig" if before.startswith(codecs.BOM_UTF8) else "utf-8"
        return text.replace("\n", "\r\n" if b"\r" in before else "\n").encode(encoding)

    def undo(self) -> None:
        self._step(self.undoable, self.redoable)

    def redo(self) -> None:
        self._step(self.redoable, self.undoable)

    def _step(self, taken: list[_Contents], kept: list[_Contents]) -> None:
        if taken:
            kept.append(self._save(taken[-1]))
            taken.pop()

    def _change(self, contents: _Contents) -> None:
        if any(self._seen.get(path) != data for path, data in contents.items()):
            before = self._save(contents)
            self.undoable, self.redoable = [*self.undoable, before][-_UNDO_STEPS:], []

    def _save(self, contents: _Contents) -> _Contents:
        """Gives what restores the files, in an order in which the mapping names no missing one."""
        records = list(filter(None, map(self.file, ("source", "documentation"))))
        for path in contents:
            if any(lies_in(path, folder) for folder in records):
                raise MappingError(error("usage", str(path), "usage.inside-source"))
        before = {path: self._seen.get(path) for path in reversed(contents)}
        if self.notice_edits() or any(_content(path) != data for path, data in before.items()):
            raise Error(error("workbench", "", "workbench.edited-outside"))
        saved: _Contents = {}
        try:
            for path, data in contents.items():
                if data is None:
                    os.remove(path)
                else:
                    write_whole(os.path.realpath(path), data)
                saved[path] = data
        finally:
            self._look(saved)
        return before


def _content(path: Path) -> bytes | None:
    """Nothing of a file that is too large to be loaded anyway."""
    is_there = os.path.isfile(path) and os.path.getsize(path) <= _MOST_BYTES
    return path.read_bytes() if is_there else None
