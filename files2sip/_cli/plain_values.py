"""Spares a command the import of pydantic, which takes a tenth of a second.

Typer checks every value with it, even an absent one. Texts and paths need no check.
"""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

_READERS: dict[object, Callable[[Any], object]] = {
    str: str,
    Path: Path,
    list[str]: list,
    list[Path]: lambda values: list(map(Path, values)),
}


def taking_plain_values(parameters: list[Any]) -> list[Any]:
    """A command's parameters, changed to hand only other values to Typer's check."""
    for parameter in parameters:
        parameter.process_value = partial(_value, parameter)
    return parameters


def _value(parameter: Any, context: Any, value: Any) -> Any:
    if value is None and not parameter.required:
        return () if parameter.multiple else None
    kind = getattr(getattr(parameter, "type_descriptor", None), "annotation", None)
    if value and kind in _READERS:
        return _READERS[kind](value)
    return type(parameter).process_value(parameter, context, value)
