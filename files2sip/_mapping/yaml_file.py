"""Reads YAML as people type it: `010`, `1.10` and `no` stay as written."""

import os
import re
from pathlib import Path
from typing import Any

import yaml

from files2sip._mapping.document import MAX_DEPTH, Document, Key, Location, dotted
from files2sip._mapping.text_files import CONTAINER_STARTS, decode, read_limited
from files2sip._mapping.yaml_repair import (
    PATTERN_KEYS,
    has_literal_backslash,
    lacks_space,
    repaired,
    respaced,
)
from files2sip._standard.findings import MappingError
from files2sip._wording.text import Text

_MAX_BYTES = 4 << 20
_MAX_VALUES = 200_000
_PATH_KEYS = (
    *("source", "each", "documentation", "output", "profile", "schemas", "sheet", "extends"),
    *("file", "classification.file", "replace", "also", "information", *PATTERN_KEYS),
)
_NUMBER_SIGN = re.compile(r" (#\d.*)")  # "Haus #12" is rather a title than a comment
_TAG_OR_ANCHOR = re.compile(r"&\S+|!(?!!)\S*")


def read(path: Path) -> Document:
    document = Document(str(path), files=[path])
    raw = None if os.path.isdir(path) else read_limited(path, _MAX_BYTES)
    if raw is None or raw.startswith(CONTAINER_STARTS) or path.suffix.lower() == ".csv":
        raise MappingError(Location(document.name).finding(Text("yaml.other-file")))
    text = decode(raw, document.name, document.findings)
    data = parse(text, document)
    if not data or not isinstance(data, dict):
        raise MappingError(Location(document.name, 1).finding(Text("yaml.not-keys")))
    document.data = data
    return document


def read_own(path: Path) -> Document:
    """One of our own files, which needs no repairs and no line numbers: the quick way."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return Document(path.stem, yaml.load(path.read_bytes(), loader))


def composed(text: str) -> tuple[str, yaml.Node | None]:
    """The text as it is read, with the same lines, and its nodes."""
    text = respaced(text)
    try:
        return text, _compose(text)
    except yaml.YAMLError:
        text = repaired(text)
        return text, _compose(text)


def parse(text: str, document: Document) -> Any:
    try:
        text, root = composed(text)
        return _Reader(document, text).value(root, ()) if root else {}
    except yaml.MarkedYAMLError as fault:
        unclosed = (fault.context or "").endswith(("quoted scalar", "simple key"))
        mark = fault.context_mark if unclosed else fault.problem_mark
        place = Location(document.name, mark.line + 1 if mark else None)
        raise MappingError(place.finding(Text("yaml.syntax", cause=_cause(fault)))) from None
    except yaml.reader.ReaderError as fault:
        place = Location(document.name, text.count("\n", 0, fault.position) + 1)
        raise MappingError(place.finding(Text("yaml.syntax", cause=fault.reason))) from None
    except (RecursionError, ValueError, OverflowError):
        raise MappingError(Location(document.name).finding(Text("yaml.too-complex"))) from None


def _cause(fault: yaml.MarkedYAMLError) -> Text | str:
    """The commonest faults in the user's words; the others in PyYAML's."""
    said = f"{fault.context} {fault.problem}"
    if "quoted scalar" in said and "found unexpected" in said:
        return Text("yaml.open-quote")
    if "flow" in said:
        return Text("yaml.open-bracket")
    misaligned = ("are not allowed here", "<block", "could not find expected ':'")
    return Text("yaml.indent") if any(part in said for part in misaligned) else str(fault.problem)


def _compose(text: str) -> yaml.Node | None:
    nodes = yaml.compose_all(text, yaml.BaseLoader)
    found: list[yaml.Node] = [node for node in nodes if node.value]
    if len(found) > 1:
        raise yaml.MarkedYAMLError(problem="a second '---'", problem_mark=found[1].start_mark)
    return found[0] if found else None


class _Reader:
    """Turns nodes into plain data, and notes in the document where each key stands."""

    def __init__(self, document: Document, text: str) -> None:
        self._document, self._text, self._count = document, text, 0

    def value(self, node: yaml.Node, key: Key) -> Any:
        self._count += 1
        if self._count > _MAX_VALUES or len(key) > MAX_DEPTH:
            raise RecursionError
        if isinstance(node, yaml.MappingNode):
            return self._keys(node, key)
        if isinstance(node, yaml.SequenceNode):
            parts = [part for part in node.value if not _is_empty(part)]
            for index, part in enumerate(parts):
                self._note((*key, index), part)
            return [self.value(part, (*key, index)) for index, part in enumerate(parts)]
        if getattr(node, "style", None) == '"':
            raw = self._text[node.start_mark.index : node.end_mark.index].partition('"')[2][:-1]
            is_path = bool(key) and key[-1] in _PATH_KEYS
            if has_literal_backslash(raw, is_path=is_path):
                return raw
        return node.value

    def _keys(self, node: yaml.MappingNode, key: Key) -> Any:
        written = self._text[node.start_mark.index : node.end_mark.index]
        if re.fullmatch(r"\{[\w.]+(:\w+)?\}", written):
            return written  # a placeholder such as {titel}, typed without quotes
        data: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        for name_node, part in node.value:
            name = name_node.value if isinstance(name_node.value, str) else "?"
            here = (*key, name)
            if name == "<<":
                others = part.value if isinstance(part, yaml.SequenceNode) else [part]
                for index, other in enumerate(others):
                    found = self.value(other, (*here, index))
                    merged = {**found, **merged} if isinstance(found, dict) else {name: found}
                continue
            first = self._document.places.get(here)
            self._note(here, name_node)
            after_name = self._text[name_node.end_mark.index : part.start_mark.index]
            if _is_empty(part) and ":" not in after_name:  # as in {titel: Reisen, Feste}
                self._document.fault(key, lacks_space(name) or Text("yaml.comma", value=name))
            elif first:
                self._document.fault(here, Text("yaml.repeated-key", line=first.line))
            elif _is_empty(part):
                self._document.valueless.append(here)
            else:
                data[name] = self.value(part, here)
            if _is_plain(part) and (cut := self._cut_off(part)):
                place, text = self._document.place(here), cut.about(dotted(here))
                self._document.findings.append(place.finding(text, "warning"))
        return {**merged, **data}

    def _cut_off(self, node: yaml.Node) -> Text | None:
        """What YAML takes for a comment, a tag or an anchor, and the user probably for text."""
        if comment := _NUMBER_SIGN.match(self._text, node.end_mark.index):
            return Text("yaml.comment", value=comment[1])
        sign = _TAG_OR_ANCHOR.match(self._text, node.start_mark.index, node.end_mark.index)
        if sign and not (sign[0][0] == "&" and f"*{sign[0][1:]}" in self._text):
            return Text("yaml.sign", value=sign[0])
        return None

    def _note(self, key: Key, node: yaml.Node) -> None:
        self._document.places[key] = Location(self._document.name, node.start_mark.line + 1)


def _is_plain(node: yaml.Node) -> bool:
    return isinstance(node, yaml.ScalarNode) and node.style is None


def _is_empty(node: yaml.Node) -> bool:
    return _is_plain(node) and node.value in ("", "~", "null")
