"""What is selected in the trees: its details, and the cells of the sheet that change it."""

from typing import Any

from files2sip._flows.editing import Cells
from files2sip._mapping.keys import ROLES
from files2sip._planning.plan import CLOSURE, DEFAULT, Node
from files2sip._sources.inventory import File, Folder
from files2sip._standard.findings import Error, error
from files2sip._standard.model import written
from files2sip._wording.text import visible
from files2sip._workbench.finding_lists import listed
from files2sip._workbench.overview import Overview, Tally
from files2sip._workbench.trees import units_of, years_of

FIELDS = ("nummer", "titel", "entstehungszeitraum", CLOSURE, "schutzfristenkategorie")
_PLACING = ("as", "position", "dossier", "reason")
_MOST_UNMAPPED = 50


def _node(overview: Overview, path: str) -> Node | None:
    entry = overview.entry(path)
    return overview.plan.nodes.get(entry.label) if entry else units_of(overview).by_id.get(path)


def _decided(overview: Overview) -> dict[str, dict[str, str]]:
    """What the sheet says, by the path as the source spells it."""
    return {
        overview.plan.matcher.path_of(row) or row.written: {
            "path": row.written,
            "as": row.role or "",
            "position": row.position or "",
            "dossier": row.dossier or "",
            "reason": row.reason or "",
            **{name: str(row.fields.get(name, "")) for name in FIELDS},
        }
        for row in overview.mapping.rows
    }


def details(overview: Overview, paths: list[str], language: str) -> dict[str, Any]:
    """Of several entries, what they have in common."""
    entries, nodes = list(map(overview.entry, paths)), [_node(overview, path) for path in paths]
    tally, chosen, rows = Tally(), set(entries), _decided(overview)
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
    return {
        "movable": all(entries),
        "editable": not is_out
        and all(e or n in overview.homes for e, n in zip(entries, nodes, strict=True)),
        "files": tally.files,
        "bytes": tally.size,
        "level": "" if is_out else _common(levels),
        "roles": _roles(overview, entries),
        "shown": {name: _common([one.get(name, "") for one in shown]) for name in FIELDS},
        "decided": {n: _common([row.get(n, "") for row in own]) for n in (*_PLACING, *FIELDS)},
        "changed": any(row.get(name) for row in own for name in (*_PLACING, *FIELDS)),
        "out": omitted[0].detail.render(language) if is_out else "",
        "years": years_of(homes),
        "holder": closure.holder.title if closure and closure.holder is not nodes[0] else None,
        "findings": listed((f for f in overview.remarks if f.path in set(paths[:50])), language),
        "unmapped": [one for one in unmapped(overview, None) if [one["path"]] == paths],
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


def unmapped(overview: Overview, most: int | None = _MOST_UNMAPPED) -> list[dict[str, Any]]:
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


def _in_rows(overview: Overview, cells: Cells) -> Cells:
    """Into the rows that the sheet already has, however they spell their path."""
    rows = _decided(overview)
    return {rows.get(path, {}).get("path", path): values for path, values in cells.items()}


def changed(overview: Overview, paths: list[str], values: dict[str, str]) -> Cells:
    """What was moved to a unit follows its new number or title."""
    cells, rows = {path: dict(values) for path in paths}, _decided(overview)
    nodes = (_node(overview, path) for path in paths if {"nummer", "titel"} & values.keys())
    for node in filter(None, nodes):
        if node.level == "position":
            old, column, new = {"position": node.text("nummer")}, "position", values.get("nummer")
        else:
            number = node.parent.text("nummer") if node.parent else ""
            old = {"position": number, "dossier": node.text("titel")}
            column, new = "dossier", values.get("titel")
        for path, row in rows.items():
            if new and all(old.values()) and old.items() <= row.items():
                cells.setdefault(path, {})[column] = new
    return _in_rows(overview, cells)


def taken_back(overview: Overview, paths: list[str]) -> Cells:
    return changed(overview, paths, dict.fromkeys((*_PLACING, *FIELDS), ""))


def moved(overview: Overview, paths: list[str], target: str, role: str) -> Cells:
    """Into a position, or into a dossier. Without a `role`, each folder gets a fitting one."""
    units, rows = units_of(overview), _decided(overview)
    node = units.by_id.get(target)
    if node is None or not units.is_target(node) or not all(map(overview.entry, paths)):
        raise Error(error("workbench", "", "workbench.no-move"))
    position = node if node.level == "position" else node.parent
    assert position
    cells: Cells = {}
    if position.origins.get("nummer") is DEFAULT:  # it would change with the positions before it
        cells[visible(position.key)] = {"nummer": position.text("nummer")}
    for path in paths:
        if f"{visible(node.key)}/".startswith(f"{path}/"):
            raise Error(error("workbench", path, "workbench.no-move"))
        entry, before = overview.entry(path), rows.get(path, {}).get("as", "")
        own = before if before not in ("skip", "position") else ""
        if isinstance(entry, Folder) and node is not position:
            own = "dossier"
        elif isinstance(entry, Folder):
            own = role or own or ("folder" if _holds_dossiers(entry, _node(overview, path)) else "")
        dossier = "" if node is position else node.text("titel")
        cells[path] = {"position": position.text("nummer"), "dossier": dossier}
        cells[path] |= {"as": own, "reason": ""}
    return _in_rows(overview, cells)


def _holds_dossiers(folder: Folder, node: Node | None) -> bool:
    """A position's dossiers stay dossiers, unless they are mere years that need its title."""
    has_titles = any(any(map(str.isalpha, child.name)) for child in folder.folders)
    return node is not None and node.level == "position" and has_titles
