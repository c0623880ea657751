"""Says which rule or row a value comes from."""

from files2sip._mapping.rules import Rule
from files2sip._wording.text import Text


class _FromRule(Text):
    """The origin of a value, from which its rule can be found again."""

    __slots__ = ("rule",)
    rule: Rule


def origin_of(rule: Rule) -> Text:
    key = "origin.row" if rule.is_row else "origin.rule" if rule.pattern else "origin.mapping"
    origin = _FromRule(key, place=str(rule.place), pattern=rule.written or rule.fields.get("titel"))
    origin.rule = rule
    return origin


def rule_behind(origin: Text | None) -> Rule | None:
    """The rule or row that a value comes from, if it does."""
    return origin.rule if isinstance(origin, _FromRule) else None


def overruled_by(row: Rule, name: str, path: str) -> Text:
    return Text("rule.sheet-wins", name=name, path=path, origin=origin_of(row))
