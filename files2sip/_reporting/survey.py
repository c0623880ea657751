"""The survey of a source, written as the comments of a first mapping."""

import json
from collections import Counter
from collections.abc import Iterator
from datetime import date

from files2sip._formats.examine import extension_of
from files2sip._planning.dating import Dater
from files2sip._sources.inventory import Folder, Inventory
from files2sip._sources.siard.header import Database
from files2sip._standard.limits import PACKAGE_BYTES, PACKAGE_FILES
from files2sip._system.templates import template
from files2sip._wording.text import Text, byte_size, number

_TYPES = 8
_RESET_FILES, _RESET_SHARE = 20, 0.8


def for_database(database: Database, source: str, schema: str, language: str) -> str:
    extent = Text(
        "text.extent", tables=len(database.tables), rows=sum(t.rows for t in database.tables)
    )
    facts = {"name": database.name or "–", "version": database.version, "extent": extent}
    lines = [Text("init.database", **facts), Text("init.timespan", value=database.timespan or "–")]
    return _render(lines, source, schema, language, database=True, split=False)


def for_share(root: Folder, source: str, schema: str, language: str, today: date) -> str:
    inventory = Inventory([root])
    files, dater = list(inventory.files()), Dater(["modified"], inventory, today)
    days = Counter(dated.period.start.text for file in files if (dated := dater.of(file)))
    size = sum(file.size for file in files)
    lines = [Text("init.share", files=len(files), size=byte_size(size)), *_levels(root)]
    if days:
        lines.append(Text("init.years", first=min(days)[:4], last=max(days)[:4]))
    if files:
        types = Counter(extension_of(file.name) or "–" for file in files).most_common(_TYPES)
        lines.append(
            Text("init.types", types=[f"{kind} ({number(count)})" for kind, count in types])
        )
        largest = max(files, key=lambda file: file.size)
        lines.append(Text("init.largest", path=largest.label, size=byte_size(largest.size)))
    if troubled := sum(bool(folder.trouble) for folder in root.walk()):
        lines.append(Text("init.unreadable", count=troubled))
    return _render(
        lines,
        source,
        schema,
        language,
        database=False,
        split=size > PACKAGE_BYTES * 0.95 or len(files) > PACKAGE_FILES * 0.99,
        reset_times=len(files) >= _RESET_FILES
        and max(days.values(), default=0) > _RESET_SHARE * len(files),
        example=_quoted(root.folders[0].name if root.folders else "*"),
    )


def _levels(root: Folder) -> Iterator[Text]:
    levels, level = [], root.folders
    while level:
        levels.append(level)
        level = [child for folder in level for child in folder.folders]
    yield Text("init.depth", folders=sum(map(len, levels)), depth=len(levels))
    for depth, level in enumerate(levels[:3], 1):
        numbered = sum(folder.name[:1].isdigit() for folder in level)
        examples = [folder.name[:40] for folder in level[:3]]
        yield Text(
            "init.level", depth=depth, folders=len(level), numbered=numbered, examples=examples
        )


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=not text.isprintable())


def _render(lines: list[Text], source: str, schema: str, language: str, **values: object) -> str:
    return template("mapping.yaml.j2").render(
        survey=[" ".join(line.render(language).split()) for line in lines],
        say=lambda key: Text(key).render(language),
        source=_quoted(source),
        schema=schema,
        language=language,
        **values,
    )
