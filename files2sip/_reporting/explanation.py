"""Says why a path has its role and its fields."""

import os
from collections.abc import Callable

from files2sip._mapping.patterns import segments
from files2sip._planning.item import Item
from files2sip._planning.plan import CLOSURE, DEFAULT, Node, Plan, nodes_below
from files2sip._planning.protection import closures
from files2sip._sources.origins import origin_of
from files2sip._sources.rule_matching import Matcher, first_with, spellings
from files2sip._standard.findings import MappingError, error
from files2sip._standard.model import written
from files2sip._standard.names import fold
from files2sip._standard.results import Reason
from files2sip._wording.text import Text, visible


def explain(plan: Plan, path: str, language: str) -> list[Reason]:
    source = os.path.abspath(plan.mapping.source) + os.sep
    forms = (
        "/".join(segments(path)),
        "/".join(segments(os.path.abspath(path).removeprefix(source))),
    )
    for same in (str, fold):
        for form in forms:
            if reasons := _reasons(plan, same(form), same):
                return [Reason(name, value, text.render(language)) for name, value, text in reasons]
    raise MappingError(error("usage", path, "usage.explain"))


def _reasons(plan: Plan, wanted: str, same: Callable[[str], str]) -> list[tuple[str, str, Text]]:
    def is_it(label: str) -> bool:
        return any(same(visible(form)) == wanted for form in spellings(plan.mapping, label))

    for key, node in plan.nodes.items():
        if is_it(key):
            fields = [
                (name, written(value), node.origins[name]) for name, value in node.fields.items()
            ]
            inherited = [] if CLOSURE in node.fields else _closure(plan, node)
            return [
                ("as", node.level, node.origins["as"]),
                *_within(node.parent),
                *fields,
                *inherited,
            ]
    for omission in plan.omissions:
        if is_it(omission.path):
            return [("as", "skip", omission.detail)]
    matcher = Matcher(plan.mapping)
    for folder in plan.places:
        if is_it(folder.label):
            hit = first_with("role", matcher.hits(folder.label, True))
            return [("as", "folder", origin_of(hit.rule) if hit else DEFAULT)]
    assert isinstance(plan.whole.submission, Node)
    for node in nodes_below(plan.whole.submission):
        for item in node.files:
            if isinstance(item, Item) and is_it(item.label):
                place = [("as", "file", DEFAULT), *_within(node), ("name", item.path, DEFAULT)]
                settings = plan.matcher.settings(item.source).items()
                own = [(name, rule.settings[name], origin_of(rule)) for name, rule in settings]
                return [*place, *_closure(plan, node), *own]
    return []


def _closure(plan: Plan, node: Node) -> list[tuple[str, str, Text]]:
    if (closure := closures(plan.whole.submission).get(node)) is None:
        return []
    years, holder, origin = closure
    above = f"{holder.level} {holder.title}".strip()
    return [(CLOSURE, str(years), Text("origin.inherited", unit=above, origin=origin))]


def _within(node: Node | None) -> list[tuple[str, str, Text]]:
    return [("in", f"{node.level} {node.title}", node.origins["as"])] if node else []
