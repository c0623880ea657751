"""The tables of a small database as CSV, with a text on their columns."""

import codecs
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import NamedTuple, TypeAlias

from files2sip._preparing.route import Comparison, Draft, Source
from files2sip._preparing.tables import csv_files
from files2sip._version import PROGRAM
from files2sip._wording.text import Text

Value: TypeAlias = str | bytes | None


def _as_latin_1(fault: UnicodeError) -> tuple[str, int]:
    assert isinstance(fault, UnicodeDecodeError)
    return fault.object[fault.start : fault.end].decode("latin-1"), fault.end


codecs.register_error("as-latin-1", _as_latin_1)


class DataColumn(NamedTuple):
    """`kind` is the type in general words; `declared` as the database has it."""

    name: str
    kind: str
    declared: str
    description: str = ""


@dataclass
class DataTable:
    """`stated` is the number of rows that the file gives; `rows` reads them afresh."""

    name: str
    ending: str
    columns: list[DataColumn]
    rows: Callable[[], Iterator[list[Value]]]
    stated: int
    notes: list[Text] = field(default_factory=list)


@dataclass
class SmallDatabase:
    """`notes` go into the text on the columns, and `losses` become warnings."""

    tables: list[DataTable] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    losses: list[Text] = field(default_factory=list)


@dataclass
class _Unusual:
    """What the values turn out to hold: the columns with binary ones, and control characters."""

    binary: dict[str, None] = field(default_factory=dict)
    has_controls: bool = False


def decoded(data: bytes, encoding: str) -> str:
    """A byte that the code page lacks keeps its number."""
    return data.decode(encoding, "as-latin-1")


def export(source: Source, database: SmallDatabase) -> Draft:
    files, lines = {}, [Text("table.legend", name=source.name), *database.notes]
    unusual = _Unusual()
    for number, table in enumerate(database.tables):
        rows = _texts(table, unusual)
        files[table.ending] = csv_files.write_csv(f"{source.path}.{number}.csv", rows)
    said = [line.render(source.language) for line in lines]
    for table in database.tables:
        said += ["", *(line.render(source.language) for line in _described(table))]
    word = Text("table.columns").render(source.language)
    files[f"_{word}.txt"] = csv_files.write_lines(f"{source.path}.txt", said)
    losses = [Text("loss.binary-cells", columns=list(unusual.binary))] if unusual.binary else []
    losses += [Text("loss.controls")] * unusual.has_controls
    return Draft(files, PROGRAM, [*database.losses, *losses])


def compare(database: SmallDatabase, draft: Draft) -> Comparison:
    """Each CSV has as many rows as the file states, and reads back as the file's values."""
    found: list[Text] = []
    for table in database.tables:
        path = draft.files.get(table.ending)
        count = sum(1 for _ in csv_files.read_csv(path)) - 1 if path else 0
        if count < table.stated:
            found.append(
                Text("table.differs-rows", table=table.name, before=table.stated, after=count)
            )
        cells = csv_files.csv_differences(table.name, _texts(table, _Unusual()), path)
        found += islice(cells, csv_files.MOST_DIFFERENCES)
    return Comparison(found)


def _texts(table: DataTable, unusual: _Unusual) -> Iterator[list[str]]:
    names: list[Value] = [column.name for column in table.columns]
    for row in chain([names], table.rows()):
        texts = []
        for column, value in zip(table.columns, row, strict=True):
            if value and isinstance(value, bytes):
                unusual.binary[f"{table.name}.{column.name}"] = None
                value = value.hex().upper()
            elif isinstance(value, str) and csv_files.has_controls(value):
                unusual.has_controls, value = True, csv_files.legible(value)
            texts.append(str(value or ""))
        yield texts


def _described(table: DataTable) -> Iterator[Text]:
    yield Text("table.heading", table=table.name)
    yield from table.notes
    for number, (name, kind, declared, description) in enumerate(table.columns, 1):
        about = {"name": name, "declared": declared, "description": description}
        yield Text("table.column", number=number, kind=Text(f"table.kind-{kind}"), **about)
