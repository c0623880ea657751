"""Says why a path has its role and its fields."""

import os
from collections.abc import Callable

from files2sip._mapping.patterns import segments
from files2sip._planning.plan import DEFAULT, Item, Node, Plan, nodes_below
from files2sip._sources.matching import Matcher, first_with, origin_of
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
        forms = (label, label.partition("/")[2]) if plan.mapping.is_database else (label,)
        return any(same(visible(form)) == wanted for form in forms)

    for key, node in plan.nodes.items():
        if is_it(key):
            fields = [
                (name, written(value), node.origins[name]) for name, value in node.fields.items()
            ]
            return [("as", node.level, node.origins["as"]), *_within(node.parent), *fields]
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
                return [("as", "file", DEFAULT), *_within(node), ("name", item.path, DEFAULT)]
    return []


def _within(node: Node | None) -> list[tuple[str, str, Text]]:
    return [("in", f"{node.level} {node.title}", node.origins["as"])] if node else []
