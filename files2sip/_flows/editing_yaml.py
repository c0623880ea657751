"""Sets one value in the text of a mapping, and leaves every other character as it is."""

import re
from typing import Any

import yaml

from files2sip._mapping import yaml_file
from files2sip._mapping.document import Document
from files2sip._standard.findings import MappingError, error

_PLAIN = re.compile(r"(?!null$)\w([\w ./-]*[\w.])?")
_Splice = tuple[int, int, str]


def read_text(text: str, name: str) -> Document:
    """The values as the loader sees them, before the profile adds its own."""
    document = Document(name)
    data = yaml_file.parse(text, document)
    if not data or not isinstance(data, dict):
        raise MappingError(error("mapping", name, "yaml.not-keys"))
    document.data = data
    document.expand_dotted()
    return document


def value_at(document: Document, key: str) -> Any:
    value: Any = document.data
    for step in key.split("."):
        value = value.get(step) if isinstance(value, dict) else None
    return value


def with_value(text: str, name: str, key: str, value: str) -> str:
    """`key` is dotted; an empty value unsets it. The result is read back, and refused if
    anything else has changed, as it would through an anchor.
    """
    expected = read_text(text, name)
    if (value_at(expected, key) or "") == value and value_at(expected, key) != {}:
        return text
    expected.override(key, value or None)
    text = text if text.endswith("\n") else text + "\n"
    repaired, root = yaml_file.composed(text)
    assert isinstance(root, yaml.MappingNode)
    start, end, new = _splice(repaired, root, key.split("."), _quoted(value))
    # The reader's repairs keep the lines, so all others can be taken as they were typed.
    lines, head = text.split("\n"), repaired[:start].rpartition("\n")[2]
    first, last = repaired.count("\n", 0, start), repaired.count("\n", 0, end)
    edited = (lines[first] if new[:1] == "\n" else head) + new + repaired[end:].partition("\n")[0]
    result = "\n".join([*lines[:first], edited, *lines[last + 1 :]])
    try:
        if _filled(read_text(result, name).data) == _filled(expected.data):
            return result
    except MappingError:
        pass
    raise MappingError(error("mapping", name, "workbench.yaml-unusual", name=key))


def _filled(data: Any) -> Any:
    if not isinstance(data, dict):
        return data
    return {key: kept for key, value in data.items() if (kept := _filled(value)) != {}}


def _quoted(value: str) -> str:
    if not value or _PLAIN.fullmatch(value):
        return value
    if value.isprintable():
        return "'{}'".format(value.replace("'", "''"))
    return '"{}"'.format("".join(c if c.isalnum() else f"\\U{ord(c):08X}" for c in value))


def _splice(text: str, holder: yaml.MappingNode, steps: list[str], value: str) -> _Splice:
    entries = {name.value: (name, node) for name, node in holder.value if type(name.value) is str}
    if dotted := entries.get(".".join(steps)):
        return _replace(text, *dotted, value)
    if steps[0] not in entries:
        return _insert(text, holder, steps, value)
    name, node = entries[steps[0]]
    if steps[1:] and isinstance(node, yaml.MappingNode):
        return _splice(text, node, steps[1:], value)
    return _replace(text, name, node, _in_braces(steps[1:], value))


def _in_braces(steps: list[str], value: str) -> str:
    return f"{{{steps[0]}: {_in_braces(steps[1:], value)}}}" if steps else value


def _end_of(text: str, node: yaml.Node) -> int:
    """A block's own end lies behind the comments that follow it."""
    while isinstance(node, yaml.CollectionNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    end: int = node.end_mark.index
    return end - (text[end - 1] == "\n")


def _replace(text: str, name: yaml.Node, node: yaml.Node, value: str) -> _Splice:
    start, end = text.index(":", name.end_mark.index) + 1, _end_of(text, node)
    return start, end, f" {value}" if value or text[end] != "\n" else ""


def _insert(text: str, holder: yaml.MappingNode, steps: list[str], value: str) -> _Splice:
    if holder.flow_style:
        at = text.index("{", holder.start_mark.index) + 1
        return at, at, _in_braces(steps, value)[1:-1] + ", " * bool(holder.value)
    margin = " " * holder.value[0][0].start_mark.column
    lines = "".join(f"\n{margin}{'  ' * depth}{step}:" for depth, step in enumerate(steps))
    # Below the example that `init` has commented out, if there is one.
    example = re.compile(rf"^{margin}# {re.escape(steps[0])}:.*(\n{margin}#  .*)*", re.MULTILINE)
    found = example.search(text, holder.start_mark.index, holder.end_mark.index)
    at = found.end() if found else text.index("\n", _end_of(text, holder))
    return at, at, f"{lines} {value}"
