"""A mapping or profile as plain data in which every value is text and knows its line."""

import datetime
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from files2sip._standard.dictionary import EXTRA
from files2sip._standard.findings import MAPPING, Finding, MappingError, Severity, Unfit, error
from files2sip._wording.text import Text, visible

Key: TypeAlias = tuple[str | int, ...]
MAX_DEPTH = 60
YES = ("true", "yes", "y", "on", "1", "x", "ja", "j", "wahr", "oui", "vrai", "si", "sì", "vero")


class Location(NamedTuple):
    """Where something is written: a file and its line or row, or an option such as --set."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def finding(self, text: Text, severity: Severity = "error", rule: str = MAPPING) -> Finding:
        return Finding(rule, severity, visible(self.file), text, self.line)


@dataclass
class Document:
    """The data, the location of each key, and what has been found wrong with it so far."""

    name: str
    data: dict[str, Any] = field(default_factory=dict)
    places: dict[Key, Location] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    valueless: list[Key] = field(default_factory=list)  # written, but not in `data`
    files: list[Path] = field(default_factory=list)  # its own, and those that it extends

    def place(self, key: Key) -> Location:
        """Where the key stands, or else the nearest key above it."""
        while key and key not in self.places:
            key = key[:-1]
        return self.places.get(key) or Location(self.name)

    def fault(self, key: Key, cause: Text) -> None:
        self.findings.append(self.place(key).finding(cause.about(dotted(key))))

    @contextmanager
    def reporting(self, key: Key) -> Iterator[None]:
        """Turn an unfit value into a finding at `key`, and go on."""
        try:
            yield
        except Unfit as unfit:
            self.fault(key, unfit.text)

    def raise_errors(self) -> None:
        errors = [finding for finding in self.findings if finding.severity == "error"]
        if errors:
            raise MappingError(
                *sorted(errors, key=lambda finding: (finding.path, finding.line or 0))
            )

    def fill_from(self, other: "Document", start: Key = ()) -> None:
        """Add what `other` holds under `start` and this one lacks. Rules are appended."""
        given = other.data
        for step in start:
            given = given.get(str(step)) or {}
        self._fill(self.data, given, (), other, start)

    def _fill(self, own: Any, given: Any, at: Key, other: "Document", there: Key) -> None:
        if at == ("rules",) and isinstance(own, list) and isinstance(given, list):
            for index, rule in enumerate(given):
                self._adopt((*at, len(own)), other, (*there, index))
                own.append(rule)
        elif isinstance(own, dict) and isinstance(given, dict):
            for name, value in given.items():
                if name in own:
                    self._fill(own[name], value, (*at, name), other, (*there, name))
                else:
                    own[name] = as_text(value)
                    self._adopt((*at, name), other, (*there, name))

    def _adopt(self, at: Key, other: "Document", there: Key) -> None:
        for key, place in other.places.items():
            if key[: len(there)] == there:
                self.places[at + key[len(there) :]] = place

    def override(self, path: str, value: object) -> None:
        """Set a dotted key such as `package.version` or `rules.0.as`. None removes it."""
        self._set(self.data, (), path, value, Location("--set"))

    def expand_dotted(self) -> None:
        """Read `policy.encrypted: skip`, at the top or in a rule, like the nested form."""
        lists = {name: self.data.get(name) for name in ("rules", "dossiers")}
        holders: list[tuple[Key, Any]] = [
            ((name, index), entry)
            for name, entries in lists.items()
            for index, entry in enumerate(entries if isinstance(entries, list) else ())
        ]
        for at, holder in (*holders, ((), self.data)):
            for name in [name for name in holder if "." in name] if type(holder) is dict else ():
                place, value = self.place((*at, name)), holder.pop(name)
                before = self._set(holder, at, name, value, place)
                # A remedy is typed below the block that `init` wrote, and is meant to win.
                if before not in (None, value):
                    is_setting = name.startswith(("policy.", "convert.", "package."))
                    text = Text("mapping.set-twice", value=before).about(name)
                    self.findings.append(place.finding(text, "note" if is_setting else "warning"))

    def _set(self, holder: Any, key: Key, path: str, value: object, place: Location) -> Any:
        """Gives the value that stood there before."""
        steps = path.strip().split(".")
        if EXTRA in steps[:-1]:  # a name of the user's own may hold dots
            own = steps.index(EXTRA) + 1
            steps[own:] = [".".join(steps[own:])]
        for number, step in enumerate(steps, 1):
            index = int(step) if isinstance(holder, list) and step.isdecimal() else step
            key = (*key, index)
            if not (isinstance(holder, dict) or (isinstance(index, int) and index < len(holder))):
                self.findings.append(place.finding(Text("mapping.set-key", name=path)))
                return None
            if number < len(steps):
                self.places.setdefault(key, place)
                if step == "convert" and str(holder.get(step)).lower() in YES:
                    del holder[step]  # options of their own say as much
                holder = holder.setdefault(step, {}) if isinstance(holder, dict) else holder[index]
        self.places = {known: p for known, p in self.places.items() if known[: len(key)] != key}
        self.places[key] = place
        before = holder.get(key[-1]) if isinstance(holder, dict) else holder[key[-1]]
        holder[key[-1]] = as_text(value)
        if value is None:
            del holder[key[-1]]
            self.valueless += [key] if before is None else []
        return before


def as_text(value: object, depth: int = 0) -> Any:
    """A copy of Python data in the shape that reading YAML gives."""
    if depth > MAX_DEPTH:
        raise MappingError(error(MAPPING, "", "yaml.too-complex"))
    if isinstance(value, Mapping):
        return {str(k): as_text(v, depth + 1) for k, v in value.items() if v is not None}
    if isinstance(value, list | tuple):
        return [as_text(part, depth + 1) for part in value if part is not None]
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)


def dotted(key: Key) -> str:
    return ".".join(map(str, key))


def likely(word: str, candidates: Iterable[str], closeness: float = 0.6) -> Text | str:
    """ "Did you mean …?", or nothing."""
    import difflib

    known = {candidate.lower(): candidate for candidate in candidates}
    close = difflib.get_close_matches(word.lower()[:100], known, 1, closeness)
    return Text("hint.likely", name=known[close[0]]) if close else ""
