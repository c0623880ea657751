"""Decides what goes into the package. Everything else becomes an Omission with its reason."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from files2sip._checking.content import ENCRYPTED, UNACCEPTED
from files2sip._converting.results import Converted
from files2sip._formats.acceptance import objection
from files2sip._mapping.mapping import Mapping
from files2sip._planning.matching import Matcher, origin_of
from files2sip._planning.plan import Item, Omission, Place
from files2sip._sources.inventory import File, Folder, Generated, Inventory
from files2sip._standard.findings import Finding, Severity, error, note, warning
from files2sip._standard.model import PackageFolder
from files2sip._standard.names import split_extension
from files2sip._system.reading import Unreadable
from files2sip._wording.text import Text, visible

SYSTEM_FILE = re.compile(r"\._|~\$|(thumbs\.db|desktop\.ini|\.ds_store)\Z", re.IGNORECASE)


def candidates(inventory: Inventory, matcher: Matcher) -> Iterator[File]:
    """The files that are packaged unless their content speaks against it."""
    waiting = list(reversed(inventory.roots))
    while waiting:
        folder = waiting.pop()
        waiting += (f for f in reversed(folder.folders) if not matcher.skipping(f.label, True))
        for file in folder.files:
            skipped = matcher.can_skip and matcher.skipping(file.label, False)
            if not (skipped or file.trouble or SYSTEM_FILE.match(file.name)):
                yield file


def unaccepted(file: File, mapping: Mapping) -> Text | None:
    """Why the file is in no accepted format, and why converting did not help."""
    cause = objection(file.facts, mapping.formats) if file.facts else None
    if cause and isinstance(file.conversion, Text):
        return Text("content.unconverted", cause=cause, failure=file.conversion)
    return cause


def is_refused_by_policy(file: File, mapping: Mapping) -> bool:
    """Whether what has been learnt about a planned file now leaves it out."""
    encrypted = file.facts is not None and bool(file.facts.encryption)
    return file.trouble is not None or (encrypted and mapping.policy.encrypted == "skip")


@dataclass
class Selection:
    mapping: Mapping
    matcher: Matcher
    content: PackageFolder = field(default_factory=lambda: PackageFolder("content", path="content"))
    places: dict[Folder, Place] = field(default_factory=dict)
    omissions: list[Omission] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)

    def select(self, inventory: Inventory) -> None:
        for root in inventory.roots:
            if place := self._folder(root):
                place.name = root.label or root.name or "Ablage"
                self.content.folders.append(place)
        if all(file.original is None for file in self.content.all_files()):
            self.findings.append(error("M_4.4-1", str(self.mapping.source), "source.nothing"))

    def _omit(self, path: str, kind: str, size: int | None, reason: str, detail: Text) -> None:
        self.omissions.append(Omission(visible(path), kind, size, reason, detail))

    def _report(self, rule: str, severity: Severity, path: str, text: Text) -> None:
        self.findings.append(Finding(rule, severity, visible(path), text))

    def _folder(self, folder: Folder) -> Place | None:
        if folder.parent and (rule := self.matcher.skipping(folder.label, True)):
            self._skip_tree(folder, Text("omitted.rule", origin=origin_of(rule)))
            return None
        if folder.trouble:
            self._unreadable(folder.label or folder.name, "folder", None, folder.trouble)
            return None
        place = Place(folder.name, self._original(folder) or None, source=folder)
        place.folders = [child for child in map(self._folder, folder.folders) if child]
        for file in folder.files:
            self._file(file, place)
        for name, kind in folder.others:
            self._other(folder.label_of(name), kind)
        if place.folders or place.files:
            self.places[folder] = place
            return place
        if folder.parent:
            self._omit(folder.label, "folder", None, "empty-folder", Text("omitted.empty-folder"))
            if not (folder.folders or folder.files or folder.others):
                self.findings.append(note("empty-folder", folder.label, "source.empty-folder"))
        return None

    def _skip_tree(self, top: Folder, detail: Text) -> None:
        for folder in top.walk():
            entries: list[tuple[str, str, int | None]] = [(folder.label, "folder", None)]
            entries += [(file.label, "file", file.size) for file in folder.files]
            entries += [(folder.label_of(name), _kind(kind), None) for name, kind in folder.others]
            for path, kind, size in entries:
                self.matcher.row(path)  # a row below a skipped folder is no mistake
                self._omit(path, kind, size, "rule", detail)

    def _other(self, path: str, reason: str) -> None:
        self._omit(path, _kind(reason), None, reason, Text(f"omitted.{reason}"))
        severity: Severity = "note" if reason == "output" else "warning"
        self._report("left-out", severity, path, Text(f"source.{reason}"))

    def _unreadable(self, path: str, kind: str, size: int | None, trouble: Unreadable) -> None:
        cause = trouble.cause or Text("source.changing")
        self._omit(path, kind, size, "unreadable", Text("omitted.unreadable", cause=cause))
        if self.mapping.policy.unreadable == "skip":
            self._report(
                "unreadable", "warning", path, Text("source.unreadable-skipped", cause=cause)
            )
        else:
            self._report("unreadable", "error", path, Text("source.unreadable", cause=cause))

    def _original(self, entry: File | Folder) -> str:
        original = visible(entry.name)
        if original != entry.name:
            self.findings.append(warning("S_5.3-3", entry.label, "name.control"))
        return original

    def _file(self, file: File, place: Place) -> None:
        name = file.name
        if isinstance(file, Generated):
            place.files.append(
                Item(name, None, place, file.size, file.facts, source=file, payload=file)
            )
        elif SYSTEM_FILE.match(name):
            self.matcher.hits(file.label, False)  # a rule that names it is no mistake
            self._omit(file.label, "file", file.size, "system-file", Text("omitted.system-file"))
            self.findings.append(note("system-file", file.label, "source.system-file"))
        elif self.matcher.can_skip and (rule := self.matcher.skipping(file.label, False)):
            detail = Text("omitted.rule", origin=origin_of(rule))
            self._omit(file.label, "file", file.size, "rule", detail)
        elif file.trouble:
            self._unreadable(file.label, "file", file.size, file.trouble)
        elif isinstance(file.conversion, Converted):
            place.files += self._converted(file, file.conversion, place)
        elif file.facts is None or not self._skipped_for_content(file):
            original = name if name.isprintable() else self._original(file)
            place.files.append(
                Item(name, original, place, file.size, file.facts, source=file, payload=file)
            )

    def _skipped_for_content(self, file: File) -> bool:
        policy = self.mapping.policy
        if file.facts and file.facts.encryption:
            rule, reason, choice = ENCRYPTED, "encrypted", policy.encrypted
            cause: Text | None = Text("omitted.encrypted", kind=file.facts.encryption)
        else:
            rule, reason, choice = UNACCEPTED, "unaccepted", policy.unaccepted
            cause = unaccepted(file, self.mapping)
        if cause is None or choice != "skip":
            return False
        self._omit(file.label, "file", file.size, reason, cause)
        self._report(rule, "warning", file.label, Text("content.skipped", cause=cause))
        return True

    def _converted(self, file: File, conversion: Converted, place: Place) -> Iterator[Item]:
        original, stem = self._original(file), split_extension(file.name)[0]
        if self.mapping.keep_originals:
            yield Item(file.name, original, place, file.size, file.facts, source=file, payload=file)
        for output in conversion.outputs:
            store, raw = os.path.split(output.path)
            name = stem + output.ending
            payload = File(name, Folder("", store, ""), *output.stamp, raw=raw, facts=output.facts)
            yield Item(
                name, original, place, payload.size, output.facts, source=file, payload=payload
            )
        source = file.facts.format if file.facts else ""
        key = "convert.done" if conversion.program else "convert.planned"
        self.findings.append(
            note("convert", file.label, key, source=source, target=conversion.target)
        )
        for loss in conversion.losses:
            text = Text(f"loss.{loss}")
            if self.mapping.keep_originals:
                text = Text("convert.loss-kept", loss=text)
            self._report("convert", "warning", file.label, text)


def _kind(reason: str) -> str:
    return {"output": "folder", "unreferenced": "file"}.get(reason, reason)
