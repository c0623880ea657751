"""The rows that `plan --sheet` writes: one for each position, dossier and problem file."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from copy import deepcopy
from pathlib import Path

from files2sip._checking.content import ENCRYPTED, UNACCEPTED
from files2sip._mapping.cell_text import guarded
from files2sip._mapping.mapping import Mapping
from files2sip._mapping.sheet import FACTS, fact_heading, fact_headings, is_derived_period
from files2sip._mapping.sheet_table import Sheet, SheetRow, open_sheet
from files2sip._planning import unmapped
from files2sip._planning.plan import DERIVED, Node, Plan, items_of, nodes_below
from files2sip._planning.protection import closures
from files2sip._reporting.ledger import totals
from files2sip._reporting.sheet_file import FIRST_COLUMNS, rows_by_path, save
from files2sip._sources.origins import rule_behind
from files2sip._standard.dictionary import EXTRA
from files2sip._standard.findings import Finding, MappingError
from files2sip._standard.levels import FILES, GEVER, unit_fields
from files2sip._standard.model import written
from files2sip._wording.text import Size, byte_size, visible

_FIELDS = (
    *("aktenzeichen", "entstehungszeitraum", "entstehungszeitraumAnmerkung", "inhalt"),
    *("schutzfristenkategorie", "schutzfrist", "datenschutz", "oeffentlichkeitsstatus"),
    *("erscheinungsform", "bemerkung"),
)
_OF_TYPE = {FILES: (), GEVER: ("eroeffnungsdatum", "abschlussdatum")}
_PROBLEMS = (ENCRYPTED, UNACCEPTED, "unreadable", unmapped.RULE)


def write(plan: Plan, findings: list[Finding], target: Path, language: str) -> list[Finding]:
    """The decisions and own columns of the earlier sheet stay; the rest follows the plan."""
    sheet, kind = _earlier(plan.mapping, target), plan.mapping.package.type
    entries = _units(plan)
    for path, problem in _problems(plan, findings):
        entries.setdefault(path, ({}, {}))[1].update(problem)
    used = {name for shown, _ in entries.values() for name in shown}
    for key in FIRST_COLUMNS:
        sheet.column(key)
    facts = {"problem": _fact_column(sheet, "problem", language)}
    fields = (*_FIELDS, *_OF_TYPE[kind], *(name for name in unit_fields(kind) if name in used))
    for key in (*fields, *sorted(used)):
        sheet.column(key)
    facts |= {fact: _fact_column(sheet, fact, language) for fact in FACTS}

    known, earlier, rows = _known_rows(plan, sheet), sheet.rows, []
    for row in earlier:
        row.shown = {}
        for fact, index in facts.items():
            if fact != "period" or is_derived_period(row.others.get(index)):
                row.others.pop(index, None)
    for path, (shown, told) in entries.items():
        row = known.get(path) or SheetRow(guarded(path))
        row.shown = {key: text for key, text in shown.items() if text and key not in row.decided}
        texts = {f: t.render(language) if isinstance(t, Size) else t for f, t in told.items() if t}
        row.others = {facts[fact]: text for fact, text in texts.items()} | row.others
        rows.append(row)
    left = [row for row in earlier if row.decided or row.others]
    sheet.rows = list(dict.fromkeys((*rows, *left)))
    numbers = {
        rule.place.line: rule.position
        for rule in (*plan.mapping.rows, *plan.mapping.dossiers)
        if rule.is_row
    }
    for row in sheet.rows:  # a position that is numbered by default may have another number now
        if number := plan.renumbered.get(numbers.get(row.line) or ""):
            row.decided["position"] = number
    return save(sheet, target, language)


def _earlier(mapping: Mapping, target: Path) -> Sheet:
    """The mapping's sheet, or else one that was written to the target and is not named yet."""
    if mapping.sheet:
        return deepcopy(mapping.sheet)
    with suppress(MappingError):
        if (sheet := open_sheet(target, mapping.package.type, [])).has_records:
            return sheet
    return Sheet()


def _known_rows(plan: Plan, sheet: Sheet) -> dict[str, SheetRow]:
    """By the path as the source spells it, which need not be how the user has."""
    by_line = {row.line: row for row in sheet.rows}
    used = ((plan.matcher.path_of(rule), rule.place.line) for rule in plan.mapping.rows)
    return rows_by_path(sheet) | {path: by_line[line] for path, line in used if path and line}


def _fact_column(sheet: Sheet, fact: str, language: str) -> int:
    there = fact_headings(fact).intersection(sheet.table.header)
    heading = min(there, default=fact_heading(fact, language))
    return sheet.column(heading, is_key=False)


def _units(plan: Plan) -> dict[str, tuple[dict[str, str], dict[str, str]]]:
    """By path, the cells that can be changed and the facts.

    Derived values are facts: in a field's own column they would look as if they were given.
    """
    submission = plan.whole.submission
    classification = submission.children[-1]
    assert isinstance(classification, Node)
    nodes = [node for node in nodes_below(classification)[1:] if _has_row(node)]
    keys = Counter(visible(node.key) for node in nodes)
    sums, closed, entries = totals(classification), closures(submission), {}
    for node in (node for node in nodes if keys[visible(node.key)] == 1):
        files, size, _ = sums[node]
        derived = node.origins.get("entstehungszeitraum") is DERIVED
        facts: dict[str, str] = {
            "place": _position_above(node),
            "closure": str(closed[node].years) if node in closed else "",
            "period": f"[{node.period}]" if derived else "",
            "files": str(files),
            "size": byte_size(size),
        }
        entries[visible(node.key)] = {"as": node.level, **_cells(node)}, facts
    return entries


def _has_row(node: Node) -> bool:
    """Documents have one only if a row made them; a dossier that a row describes has its own."""
    rule = rule_behind(node.origins["as"])
    is_row = rule is not None and rule.is_row
    return is_row if node.level == "document" else not (rule and is_row and not rule.written)


def _position_above(node: Node) -> str:
    above = node.parent
    while above and above.level != "position":
        above = above.parent
    return above.title if above else ""


def _cells(node: Node) -> dict[str, str]:
    row: dict[str, str] = {}
    for name, value in node.fields.items():
        is_usual = (name, value) == ("erscheinungsform", "digital")
        if isinstance(value, dict):
            row |= {f"{EXTRA}.{key}": text for key, text in value.items()}
        elif node.origins.get(name) is not DERIVED and not is_usual:
            row[name] = "" if isinstance(value, list) and ";" in "".join(value) else written(value)
    return row


def _problems(plan: Plan, findings: list[Finding]) -> Iterator[tuple[str, dict[str, str]]]:
    """Whatever stops the build at a file or folder, or would without a policy."""
    sizes = {visible(item.label): item.source.size for item in items_of(plan.whole)}
    sizes |= {omission.path: omission.size or 0 for omission in plan.omissions}
    folders = {visible(key) for key in (*plan.nodes, *(folder.label for folder in plan.places))}
    causes: dict[str, dict[str, None]] = {}
    for finding in findings:
        is_problem = finding.severity == "error" or finding.rule in _PROBLEMS
        if is_problem and finding.path and (finding.path in sizes or finding.path in folders):
            causes.setdefault(finding.path, {})[finding.message] = None
    for path, messages in causes.items():
        size = {"size": byte_size(sizes[path])} if sizes.get(path) else {}
        yield path, {"problem": " ".join(messages), **size}
