"""The `eigenschaft` elements that record where a file of the package comes from."""

from files2sip._formats.pronom import UNKNOWN
from files2sip._planning.item import Item
from files2sip._sources.inventory import Converted, Replaced
from files2sip._standard.facts import Facts


def _pronom_id(facts: Facts) -> str:
    return facts.puid if "/" in facts.puid or not facts.puid else UNKNOWN


def properties_of(item: Item, language: str) -> dict[str, str]:
    source, basis = item.source, item.source.basis
    values = {"puid": _pronom_id(item.facts) if item.facts else ""}
    if item.is_conversion and isinstance(basis.outcome, Converted) and basis.facts:
        made = basis.outcome.made
        values |= {
            "sourcePuid": _pronom_id(basis.facts),
            "sourceFormat": basis.facts.format,
            "sourceChecksum": made.source_checksum,
            "converter": made.program,
            "comparison": made.comparison,
            "comparisonNote": " ".join(t.render(language) for t in made.differences + made.losses),
        }
    if isinstance(source.outcome, Replaced) and item.payload is not source:
        values |= {"replacedBy": source.outcome.name, "sourceChecksum": source.outcome.checksum}
    if around := source.containers:
        outermost = around[-1].found_as
        values |= {"container": outermost.label, "containerChecksum": outermost.source_checksum}
    return {name: value for name, value in values.items() if value}
