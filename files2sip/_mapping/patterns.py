"""Globs with captures, and the templates that use the captures."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import Any

from files2sip._mapping.document import likely
from files2sip._standard.findings import Unfit
from files2sip._standard.names import fold

_KINDS = {
    "": "[^/]+?",
    "number": r"\d+(?:\.\d+)*",
    "year": r"[12]\d{3}",
    "date": r"\d{4}-\d\d-\d\d|\d\d?\.\d\d?\.\d{4}|\d{8}",
}
_TOKEN = re.compile(r"\{\{|\}\}|\{[^{}]*\}|\*+|\[!?[^\[\]]+\]|.", re.DOTALL)
_CAPTURE = re.compile(r"\{([^\W\d]\w*)(?::(\w+))?\}")
_PLACEHOLDER = re.compile(r"\{\{|\}\}|\{([^\W\d][\w.]*)\}")
# Matching backtracks, and its time grows with each further wildcard.
_MAX_WILDCARDS = {"segment": 6, "deep": 4}
DATE_VALUES = ("file.year", "file.month", "file.day")
FILE_VALUES = (*DATE_VALUES, "file.name", "file.stem", "file.extension")
FOLDER_VALUES = ("folder.name",)


def composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def segments(glob: str) -> list[str]:
    return [part for part in re.split(r"[/\\]", composed(glob)) if part not in ("", ".")]


def compile_glob(glob: str, constants: Mapping[str, str] = {}) -> re.Pattern[str]:
    """`*` and `?` stay inside a segment, `**` is any number of folders, `{name}` captures."""
    parts, names = segments(glob), set[str]()
    if parts.count("**") > _MAX_WILDCARDS["deep"]:
        raise Unfit("pattern.too-complex")
    expression = ""
    for index, part in enumerate(parts, 1):
        last = index == len(parts)
        if part == "**":
            expression += ".+" if last else "(?:[^/]+/)*"
            continue
        pieces = [_piece(token, names, constants) for token in _TOKEN.findall(part)]
        if sum("[^/]*" in p or "[^/]+" in p for p in pieces) > _MAX_WILDCARDS["segment"]:
            raise Unfit("pattern.too-complex")
        expression += "".join(pieces) + ("" if last else "/")
    return compile_regex(expression)


def _piece(token: str, names: set[str], constants: Mapping[str, str]) -> str:
    if token[0] == "*":
        return "[^/]*"
    if token == "?":
        return "[^/]"
    if token in ("{{", "}}") or len(token) == 1:
        return re.escape(token[0])
    if token[0] == "[":  # a character class, or a name that really has brackets
        members = re.escape(token[1:-1].removeprefix("!")).replace(r"\-", "-")
        return f"(?:(?!/)[{'^' * (token[1] == '!')}{members}]|{re.escape(token)})"
    if "," in token:
        options = (re.escape(option.strip()) for option in token[1:-1].split(","))
        return f"(?:{'|'.join(options)})"
    capture = _CAPTURE.fullmatch(token)
    if not capture or (capture[2] or "") not in _KINDS:
        raise Unfit("pattern.capture", value=token, kinds=list(_KINDS)[1:])
    name = capture[1]
    if name in constants:
        return re.escape(constants[name])
    if name in names:
        return f"(?P={name})"
    names.add(name)
    return f"(?P<{name}>{_KINDS[capture[2] or '']})"


def compile_regex(expression: str) -> re.Pattern[str]:
    try:
        return re.compile(composed(expression), re.IGNORECASE | re.DOTALL)
    except (re.error, RecursionError, OverflowError) as fault:
        raise Unfit("pattern.regex", cause=fault) from None


def placeholders(template: Any) -> list[str]:
    """The names that a text, or a list or table of texts, refers to."""
    if isinstance(template, str):
        return [name for name in _PLACEHOLDER.findall(template) if name]
    parts = template.values() if isinstance(template, dict) else template
    return [name for part in parts for name in placeholders(part)]


def check_placeholders(template: Any, known: list[str]) -> None:
    for name in placeholders(template):
        if name not in known:
            raise Unfit("pattern.placeholder", name=name, hint=likely(name, known))


def fill(template: Any, value_of: Callable[[str], str]) -> Any:
    """Replace the placeholders, once: what they bring in stays text."""
    if isinstance(template, dict):
        return {name: fill(part, value_of) for name, part in template.items()}
    if isinstance(template, list):
        return [fill(part, value_of) for part in template]
    return _PLACEHOLDER.sub(lambda found: value_of(found[1]) if found[1] else found[0][0], template)


def loosely(path: str) -> str:
    """A path without the differences of case, spaces and quotes that typing brings."""
    return fold("/".join(part.strip() for part in segments(path.strip().strip('"'))))
