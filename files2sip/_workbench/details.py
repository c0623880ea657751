"""What the panel beside the trees shows: the selection, or else what is still unmapped."""

from typing import Any

from files2sip._mapping.keys import ROLES
from files2sip._planning.plan import Node
from files2sip._sources.inventory import File, Folder
from files2sip._standard.model import written
from files2sip._workbench.finding_lists import listed
from files2sip._workbench.overview import COLUMNS, FIELDS, Overview, Tally
from files2sip._workbench.trees import units_of, years_of

_MOST_UNMAPPED = 50


def details_of(overview: Overview, paths: list[str], language: str) -> dict[str, Any]:
    """Of several entries, what they have in common."""
    entries, nodes = list(map(overview.entry, paths)), list(map(units_of(overview).node_at, paths))
    tally, chosen, rows = Tally(), set(entries), overview.decided
    for entry in entries:
        if entry and chosen.isdisjoint(_above(entry)):
            tally.add(overview.tally(entry))
    homes = tally.homes | {overview.homes[n] for n in nodes if n and n in overview.homes}
    own = [rows.get(path, {}) for path in paths]
    shown = [{n: written(node.fields.get(n, "")) for n in FIELDS} if node else {} for node in nodes]
    closure = overview.closures.get(nodes[0]) if len(paths) == 1 and nodes[0] else None
    omitted = [overview.plan.omissions[overview.omitted[p]] for p in paths if p in overview.omitted]
    is_out = len(omitted) == len(paths)
    levels = [_level(*pair) for pair in zip(entries, nodes, strict=True)]
    selected = set(paths)
    return {
        "movable": all(entries),
        "editable": not is_out
        and all(e or n in overview.homes for e, n in zip(entries, nodes, strict=True)),
        "files": tally.files,
        "bytes": tally.size,
        "level": "" if is_out else _common(levels),
        "roles": _roles(overview, entries),
        "shown": {name: _common([one.get(name, "") for one in shown]) for name in FIELDS},
        "decided": {n: _common([row.get(n, "") for row in own]) for n in COLUMNS},
        "changed": any(row.get(name) for row in own for name in COLUMNS),
        "out": omitted[0].detail.render(language) if is_out else "",
        "years": years_of(homes),
        "holder": closure.holder.title if closure and closure.holder is not nodes[0] else None,
        "findings": listed((f for f in overview.remarks if f.path in selected), language),
        "unmapped": [one for one in unmapped_of(overview, None) if [one["path"]] == paths],
    }


def _above(entry: File | Folder) -> list[Folder]:
    folder = entry.folder if isinstance(entry, File) else entry.parent
    return [folder, *_above(folder)] if folder else []


def _common(values: list[str]) -> str:
    return values[0] if len(set(values)) == 1 else ""


def _level(entry: File | Folder | None, node: Node | None) -> str:
    return node.level if node else "folder" if isinstance(entry, Folder) else ""


def _roles(overview: Overview, entries: list[File | Folder | None]) -> list[str]:
    if not all(entries):
        return []
    if any(isinstance(entry, File) for entry in entries):
        return ["dossier", "document"]
    unfit = ("skip", "mappe") if overview.mapping.package.version < "1.2" else ("skip",)
    return [role for role in ROLES if role not in unfit]


def unmapped_of(overview: Overview, most: int | None = _MOST_UNMAPPED) -> list[dict[str, Any]]:
    """Largest first, each with the positions that its name suggests."""
    ids = {node.title: name for name, node in units_of(overview).by_id.items() if node.declared}
    return [
        {
            "path": one.source,
            "files": one.files,
            "bytes": one.bytes,
            "suggestions": [{"id": ids[t], "name": t} for t in one.suggestions if t in ids],
        }
        for one in overview.plan.unmapped[:most]
    ]
