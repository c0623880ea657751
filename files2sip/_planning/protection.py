"""The closure period in force at each unit."""

from typing import NamedTuple

from files2sip._planning.plan import CLOSURE, DEFAULT, Node
from files2sip._standard.model import Unit
from files2sip._wording.text import Text


class Closure(NamedTuple):
    """`holder` is the unit that states the period: the unit itself, or the nearest above it."""

    years: int
    holder: Unit
    origin: Text


def closures(top: Unit) -> dict[Unit, Closure]:
    """For `top` and each unit below it that has a closure period, its own or an inherited one."""
    found: dict[Unit, Closure] = {}
    for unit in top.walk():
        if years := unit.text(CLOSURE):
            origins = unit.origins if isinstance(unit, Node) else {}
            found[unit] = Closure(int(years), unit, origins.get(CLOSURE, DEFAULT))
        if unit in found:
            found |= dict.fromkeys(unit.children, found[unit])
    return found
