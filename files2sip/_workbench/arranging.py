"""What users do in the trees, as cells of the sheet."""

from collections.abc import Iterable

from files2sip._flows.editing import Cells
from files2sip._planning.plan import DEFAULT, Node
from files2sip._sources.inventory import Folder
from files2sip._standard.findings import Error, error
from files2sip._wording.text import visible
from files2sip._workbench.overview import COLUMNS, Overview
from files2sip._workbench.trees import units_of


def _in_rows(overview: Overview, cells: Cells) -> Cells:
    """Into the rows that the sheet already has, however they spell their path."""
    rows = overview.decided
    return {rows.get(path, {}).get("path", path): values for path, values in cells.items()}


def _guests(overview: Overview, units: Iterable[Node]) -> list[str]:
    """The paths that were moved into these units. Their rows name them by number and title."""
    names: set[tuple[str, str | None]] = set()
    for unit in units:
        if unit.level == "position":
            names.add((unit.text("nummer"), None))
        elif unit.parent and unit.parent.level == "position":
            names.add((unit.parent.text("nummer"), unit.text("titel")))
    return [
        path
        for path, row in overview.decided.items()
        if row["position"] and names & {(row["position"], None), (row["position"], row["dossier"])}
    ]


def _own_unit(overview: Overview, path: str) -> Node | None:
    """None for an entry that only lies in another's unit."""
    node = units_of(overview).node_at(path)
    return node if node and visible(node.key) == path else None


def _going_along(node: Node | None) -> list[Node]:
    """The units that a folder takes with it. The positions of a filing plan stay."""
    if node is None:
        return []
    below = (
        unit for child in node.nodes if child.level == "position" for unit in _going_along(child)
    )
    return [*below] if node.declared else [node, *below]


def changed(overview: Overview, paths: list[str], values: dict[str, str]) -> Cells:
    """What was moved to a unit follows its new number or title, and is never left without it."""
    cells, stranded = {path: dict(values) for path in paths}, []
    for path in paths:
        if (node := units_of(overview).node_at(path)) is None:
            continue
        is_position, before = node.level == "position", overview.decided.get(path, {})
        name, column = ("nummer", "position") if is_position else ("titel", "dossier")
        if values.get(name):
            for guest in _guests(overview, [node]):
                cells.setdefault(guest, {})[column] = values[name]
        elif name in values and before.get(name):
            stranded += _guests(overview, [node])
        if is_position and values.get("as", "position") not in ("position", before.get("as", "")):
            stranded += _guests(overview, _going_along(_own_unit(overview, path)))
    if stranded := sorted(set(stranded) - set(paths)):
        raise Error(*(error("workbench", path, "workbench.stranded") for path in stranded))
    return _in_rows(overview, cells)


def taken_back(overview: Overview, paths: list[str]) -> Cells:
    return changed(overview, paths, dict.fromkeys(COLUMNS, ""))


def moved(overview: Overview, paths: list[str], target: str, role: str) -> Cells:
    """Into a position, or into a dossier. What was moved into one of `paths` goes along.

    Without a `role`, each folder gets a fitting one.
    """
    units, rows = units_of(overview), overview.decided
    node = units.by_id.get(target)
    if node is None or not units.is_target(node) or not all(map(overview.entry, paths)):
        raise Error(error("workbench", "", "workbench.no-move"))
    position = node if node.level == "position" else node.parent
    assert position
    cells: Cells = {}
    if position.origins.get("nummer") is DEFAULT:  # it would change with the positions before it
        cells[visible(position.key)] = {"nummer": position.text("nummer")}
    place = {"position": position.text("nummer")}
    place |= {} if node is position else {"dossier": node.text("titel")}
    going = (unit for path in paths for unit in _going_along(_own_unit(overview, path)))
    for guest in _guests(overview, going):
        cells[guest] = cells.get(guest, {}) | place
    for path in paths:
        if f"{visible(node.key)}/".startswith(f"{path}/"):
            raise Error(error("workbench", path, "workbench.no-move"))
        entry, before = overview.entry(path), rows.get(path, {}).get("as", "")
        own = before if before not in ("skip", "position") else ""
        if isinstance(entry, Folder) and node is not position:
            own = "dossier"
        elif isinstance(entry, Folder):
            own = role or own or ("folder" if _holds_dossiers(entry, units.node_at(path)) else "")
        cells[path] = {"dossier": "", "as": own, "reason": ""} | place
    return _in_rows(overview, cells)


def _holds_dossiers(folder: Folder, node: Node | None) -> bool:
    """A position's dossiers stay dossiers, unless they are mere years that need its title."""
    has_titles = any(any(map(str.isalpha, child.name)) for child in folder.folders)
    return node is not None and node.level == "position" and has_titles
