"""Sentences as a catalogue key with values, put into a language only when shown.

The catalogue has a folder for each language, and in it a file for each topic. An entry is a text,
or [message, remedy]. A remedy holds no placeholder, because it is shown once for a whole group of
findings. Each of its sentences stands on its own and writes a setting as `key: value`, since a
sentence is dropped where its setting is in force already.

English is the original; the translations are machine-made.
"""

import json
import locale
import os
import re
import sys
from functools import cache, reduce
from pathlib import Path
from typing import Any

LANGUAGES = ("en", "de", "fr", "it")
_ENTRY = re.compile(r"^([\w.-]+):(?: (.+)|\n- (.+)\n- (.+))", re.MULTILINE)
_INVISIBLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SENTENCE_END = re.compile(r"(?<=[.!?])(?<!\b\w\.) (?=[A-ZÀ-Ý])")
SETTING = re.compile(r"\b(?:convert|(?:convert|policy|package)\.\w+): \w+")


class Size(str):
    """A number of bytes as it is shown. French has its own units."""

    def render(self, language: str) -> str:
        return self.replace(".", ",").replace("B", "o") if language == "fr" else str(self)


class Text:
    """A sentence of the catalogue. Values may be further `Text`s."""

    __slots__ = ("key", "subject", "values")

    def __init__(self, key: str, /, **values: object) -> None:
        self.key = key
        self.values = values
        self.subject = ""

    def about(self, subject: str) -> "Text":
        """The same sentence, led by the key or cell that it concerns."""
        text = Text(self.key, **self.values)
        text.subject = subject
        return text

    @staticmethod
    def joined(texts: "list[Text]", most: int = 3) -> "Text":
        """The first of several sentences as one."""
        if len(texts) > most:
            texts = [*texts[:most], Text("list.further", count=len(texts) - most)]
        return reduce(lambda one, other: Text("list.joined", first=one, second=other), texts)

    def to_json(self) -> object:
        return {"key": self.key, "values": {k: _to_json(v) for k, v in self.values.items()}}

    @staticmethod
    def from_json(data: Any) -> "Text":
        return Text(data["key"], **{k: _from_json(v) for k, v in data["values"].items()})

    def render(self, language: str) -> str:
        entry = catalogue(language)[self.key]
        sentence = entry if isinstance(entry, str) else entry[0]
        sentence = sentence.format_map({k: _show(v, language) for k, v in self.values.items()})
        return (f"{visible(self.subject)}: {sentence}" if self.subject else sentence).strip()

    def remedy(self, language: str, in_force: frozenset[str] = frozenset()) -> str:
        return _remedy(self.key, language, in_force)


@cache
def _remedy(key: str, language: str, in_force: frozenset[str]) -> str:
    entry = catalogue(language)[key]
    sentences = [] if isinstance(entry, str) else _SENTENCE_END.split(entry[1])
    return " ".join(one for one in sentences if in_force.isdisjoint(SETTING.findall(one)))


def _to_json(value: object) -> object:
    if isinstance(value, list) or type(value) is tuple:
        return [_to_json(part) for part in value]
    if isinstance(value, Size):
        return {"size": str(value)}
    return (
        value.to_json() if isinstance(value, Text) else value if type(value) is int else str(value)
    )


def _from_json(value: object) -> object:
    if isinstance(value, list):
        return [_from_json(part) for part in value]
    if isinstance(value, dict):
        return Size(value["size"]) if "size" in value else Text.from_json(value)
    return value


@cache
def catalogue(language: str) -> dict[str, str | list[str]]:
    """Each text stands quoted on one line, as in JSON, which reads ten times faster than YAML."""
    topics = sorted(Path(__file__).with_name(language).glob("*.yaml"))
    found = _ENTRY.findall("\n".join(path.read_text("utf-8") for path in topics))
    entries = (f'"{key}":{text or f"[{message},{remedy}]"}' for key, text, message, remedy in found)
    return dict(json.loads(f"{{{','.join(entries)}}}"))


def help_texts(language: str) -> dict[str, str]:
    return {key: text for key, text in catalogue(language).items() if isinstance(text, str)}


def _show(value: object, language: str) -> str:
    if isinstance(value, Text | Size):
        return value.render(language)
    if isinstance(value, int):
        return number(value)
    if isinstance(value, list) or type(value) is tuple:  # a named tuple speaks for itself
        return ", ".join(_show(part, language) for part in value)
    return visible(str(value))


def number(value: int) -> str:
    """Swiss digit grouping, from five digits on so that years and line numbers stay plain."""
    return f"{value:,}".replace(",", "'") if value >= 10_000 else str(value)


def byte_size(value: float) -> Size:
    for unit in ("B", "kB", "MB", "GB"):
        if value < 1000:
            return Size(f"{value:.0f} B" if unit == "B" else f"{value:.1f} {unit}")
        value /= 1000
    return Size(f"{value:.1f} TB")


def visible(text: str) -> str:
    """Write what XML, spreadsheets and terminals cannot hold as an escape such as `\\x01`."""
    return text if text.isprintable() else _INVISIBLE.sub(_escape, text)


def _escape(match: re.Match[str]) -> str:
    code = ord(match[0])
    return f"\\x{code & 0xFF:02x}" if code < 0x100 or 0xDC80 <= code <= 0xDCFF else f"\\u{code:04x}"


def system_language() -> str:
    """The user's language if we speak it, else English."""
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return value[:2] if value[:2] in LANGUAGES else "en"
    if sys.platform == "win32":
        import ctypes

        name = locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    else:
        name = locale.getlocale()[0] or ""
    return name[:2] if name[:2] in LANGUAGES else "en"
