"""The archive's filing plan, read from the table that the archive hands out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from files2sip._mapping import position_numbers, values, vocabulary
from files2sip._mapping.cell_text import as_written, letters
from files2sip._mapping.document import MAX_DEPTH, Location, likely
from files2sip._mapping.keys import PackageOptions
from files2sip._mapping.mapping import Declared
from files2sip._mapping.table_file import HeadedTable, read_tables
from files2sip._standard.dictionary import EXTRA
from files2sip._standard.findings import MAPPING, Finding, MappingError, Severity, Unfit
from files2sip._standard.names import split_number
from files2sip._wording.text import Text

_LEVEL = re.compile(
    r"(ebene|stufe|level|niveau|livello)\d|\d(ebene|stufe)|(haupt|unter)?gruppe|(sous)?groupe"
)
_NOTHING = ("-", "–", "—")


@dataclass(eq=False)
class _Entry:
    """A row of the plan. `numbers` and `parents` are the readings of those cells."""

    position: Declared
    numbers: list[str] = field(default_factory=list)
    parents: list[str] = field(default_factory=list)
    above: "_Entry | None" = None

    @property
    def number(self) -> str:
        return str(self.position.fields["nummer"])


def read(path: Path, package: PackageOptions, findings: list[Finding]) -> list[Declared]:
    """The topmost positions."""
    # A title above the header may look like a heading, so a header with both is sought first.
    needed = {"nummer", "titel"}
    tables = read_tables(path, lambda row: needed <= {*_named(row, package)}, findings)
    tables = tables or read_tables(path, lambda row: bool(needed & {*_named(row, package)}), [])
    if not tables:
        raise MappingError(Location(str(path)).finding(Text("filing.no-header")))
    if len(tables) > 1:
        findings.append(Location(str(path)).finding(Text("filing.several"), "warning", "sheet"))
    return _Reader(str(path), tables[0], package, findings).positions()


def _named(header: list[str], package: PackageOptions) -> list[str | None]:
    """What each heading stands for. A field's own name goes before a word that may mean it."""
    known = ("parent", *(name for name in package.fields("position") if name != EXTRA))
    exact = [vocabulary.heading(heading, known) for heading in header]
    keys: list[str | None] = []
    for heading, key in zip(header, exact, strict=True):
        loose = vocabulary.heading(heading, known, of_plan=True)
        key = key or (loose if loose == "nummer" or loose not in exact else None)
        if heading.lower().startswith(f"{EXTRA.lower()}."):
            key = f"{EXTRA}.{heading.partition('.')[2]}"
        keys.append(None if (key in keys and key != "nummer") or heading[:1] == "(" else key)
    if "titel" not in keys:  # there may be a column of titles for each level
        levels = [_LEVEL.fullmatch(vocabulary.plain(heading)) for heading in header]
        keys = ["titel" if level else key for level, key in zip(levels, keys, strict=True)]
    return keys


def _columns(table: HeadedTable, package: PackageOptions) -> list[str | None]:
    """The key of each column, as far as the headings and the cells tell it."""
    keys = _named(table.header, package)
    if "nummer" not in keys and "aktenzeichen" in keys:
        keys[keys.index("aktenzeichen")] = "nummer"
    numbers = [index for index, key in enumerate(keys) if key == "nummer"]
    if numbers and "titel" not in keys:  # as in "Nr., Position" or "Nr., Sachgebiet"
        beside = numbers.pop() if numbers[1:] else numbers[0] + 1
        if beside < len(keys) and keys[beside] in (None, "nummer"):
            keys[beside] = "titel"
    numbers.sort(key=lambda index: _counts_rows(table, index))
    for index in numbers[1:]:
        keys[index] = None
    for index in range(1, len(keys)):  # titles that are indented by a column for each level
        if not table.header[index] and keys[index - 1] == "titel":
            keys[index] = "titel"
    return keys


def _counts_rows(table: HeadedTable, index: int) -> bool:
    cells = [str(row[index]) for _, row in table.rows if index < len(row) and row[index] != ""]
    return [cell.removesuffix(".0") for cell in cells] == [str(n + 1) for n in range(len(cells))]


class _Reader:
    """Makes positions of the table's rows, and nests them."""

    def __init__(
        self, name: str, table: HeadedTable, package: PackageOptions, findings: list[Finding]
    ) -> None:
        self._name, self._table, self._package, self._findings = name, table, package, findings
        self._keys = _columns(table, package)

    def _say(self, line: int | None, text: Text, severity: Severity = "error") -> None:
        rule = MAPPING if severity == "error" else "sheet"
        self._findings.append(Location(self._name, line).finding(text, severity, rule))

    def positions(self) -> list[Declared]:
        self._name_unread_columns()
        entries = list(self._entries())
        if not entries:
            self._say(self._table.header_line, Text("filing.empty"))
        choices = [entry.numbers for entry in entries]
        numbers = position_numbers.chosen(choices, is_text=self._table.is_text)
        for entry, number in zip(entries, numbers, strict=True):
            entry.position.fields["nummer"] = number
            if number != entry.numbers[0]:
                text = Text("filing.number-restored", value=entry.numbers[0], number=number)
                self._say(entry.position.place.line, text, "warning")
        if any(entry.parents for entry in entries):
            self._nest_by_column(entries)
        else:
            by_number = {entry.number: entry for entry in entries}
            parents = position_numbers.parents(numbers)
            for entry in entries:
                entry.above = by_number.get(parents.get(entry.number, ""))
        return self._tree(entries)

    def _name_unread_columns(self) -> None:
        unread = [h for h, key in zip(self._table.header, self._keys, strict=True) if h and not key]
        missing = [name for name in self._package.fields("position") if name not in self._keys]
        for heading in unread:
            protects = re.search("schutz|sperr|prote[ctz]|closure", heading.lower())
            if (hint := likely(heading, missing, 0.8)) or protects:
                text = Text("filing.unread", names=[heading], hint=hint)
                self._say(self._table.header_line, text, "warning")
        if unread:
            self._say(self._table.header_line, Text("filing.unread", names=unread, hint=""), "note")

    def _entries(self) -> Iterator[_Entry]:
        for line, cells in self._table.rows:
            entry, is_sound = _Entry(Declared(Location(self._name, line))), True
            filled = [(at, cell) for at, cell in enumerate(cells) if str(cell).strip()]
            for at, cell in filled:
                try:
                    self._take(entry, self._keys[at] if at < len(self._keys) else None, cell)
                except Unfit as unfit:
                    self._say(line, unfit.text.about(f"{letters(at)}{line}"))
                    is_sound = False
            if is_sound and filled and self._is_position(entry):
                yield entry
            elif is_sound and filled:
                self._say(line, Text("filing.row-unread", value=str(filled[0][1])), "warning")

    def _take(self, entry: _Entry, key: str | None, cell: Any) -> None:
        if key is None or str(cell).strip() in _NOTHING:
            return
        name, _, own_name = key.partition(".")
        fields = entry.position.fields
        if name == "nummer":
            entry.numbers = position_numbers.readings(cell, is_text=self._table.is_text)
        elif name == "parent":
            entry.parents = position_numbers.readings(cell, is_text=self._table.is_text)
        elif own_name:
            extra = fields.setdefault(EXTRA, {})
            assert isinstance(extra, dict)
            extra[own_name] = values.text(as_written(cell, name))
        else:
            element = self._package.element(name, "position")
            written = as_written(cell, name)
            fields[name] = values.field_value(
                element, " ".join(written.split()) if name == "titel" else written
            )

    def _is_position(self, entry: _Entry) -> bool:
        """Number and title may share a cell. A line such as a footer is no position."""
        fields = entry.position.fields
        title = str(fields.get("titel", ""))
        shared = title if not entry.numbers else "" if title else entry.numbers[0]
        if (split := split_number(shared)) and split[1]:
            entry.numbers, fields["titel"] = [split[0]], split[1]
        number = entry.numbers[0] if entry.numbers else ""
        if "titel" not in fields and re.fullmatch(r"[A-Z]{0,2}[\d. /-]+", number):
            self._say(entry.position.place.line, Text("filing.no-title", number=number), "warning")
            return True
        return "titel" in fields and 0 < len(number) <= 100

    def _nest_by_column(self, entries: list[_Entry]) -> None:
        """A parent is named by number or title. Of several, the nearest above is meant."""
        names = {
            entry: (entry.number, str(entry.position.fields.get("titel"))) for entry in entries
        }
        latest = {name: entry for entry in reversed(entries) for name in names[entry]}
        for entry in entries:
            line = entry.position.place.line or 0
            found = [latest[name] for name in entry.parents if latest.get(name, entry) is not entry]
            begun = [one for one in found if entry.number.startswith(f"{one.number}.")]
            before = [one for one in reversed(found) if (one.position.place.line or 0) < line]
            entry.above = next(iter(begun or before or found), None)
            if entry.parents and not found and entry.parents[0] != "0":  # 0 stands for the top
                self._say(line, Text("filing.parent-unknown", number=entry.parents[0]))
            latest |= dict.fromkeys(names[entry], entry)

    def _tree(self, entries: list[_Entry]) -> list[Declared]:
        top: list[Declared] = []
        lines: dict[tuple[_Entry | None, str], int | None] = {}
        for entry in entries:
            line, above, depth = entry.position.place.line, entry.above, 0
            while above and depth < MAX_DEPTH:
                above, depth = above.above, depth + 1
            first = lines.setdefault((entry.above, entry.number), line)
            if first != line:
                self._say(line, Text("filing.number-twice", number=entry.number, line=first))
            elif above:
                self._say(line, Text("filing.circle", limit=MAX_DEPTH))
            else:
                (entry.above.position.positions if entry.above else top).append(entry.position)
        return top
