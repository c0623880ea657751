"""Decides what goes into the package. Everything else becomes an Omission with its reason."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from files2sip._mapping.in_force import settings_for_file
from files2sip._mapping.mapping import Mapping, Treatment
from files2sip._mapping.rules import Rule
from files2sip._planning.conversion_findings import findings_of, rule_of, unchecked_formats
from files2sip._planning.item import Item
from files2sip._planning.plan import Omission, Place
from files2sip._sources.candidates import is_clutter
from files2sip._sources.inventory import Converted, File, Folder, Generated, Inventory, Stored
from files2sip._sources.origins import origin_of
from files2sip._sources.outcomes import ENCRYPTED, UNCHECKED, Duplicate, Taken, Unusable
from files2sip._sources.rule_matching import Matcher
from files2sip._standard.findings import Finding, Severity, error, note, under, warning
from files2sip._standard.model import PackageFolder
from files2sip._standard.names import split_extension, with_ending
from files2sip._system.reading import Unreadable
from files2sip._wording.text import Text, visible

_EXPECTED = ("output", "system-folder")
_NOWHERE = Folder("", "", "")


@dataclass
class Selection:
    """The folders and files of content/, still under the names of the source."""

    mapping: Mapping
    matcher: Matcher
    content: PackageFolder = field(default_factory=lambda: PackageFolder("content", path="content"))
    places: dict[Folder, Place] = field(default_factory=dict)
    omissions: list[Omission] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    _in_force: dict[int, tuple[Treatment, frozenset[str]]] = field(default_factory=dict)
    _unchecked: list[File] = field(default_factory=list)

    def select(self, inventory: Inventory) -> None:
        self._inventory = inventory
        for root in inventory.roots:
            if place := self._folder(root):
                place.name = root.label or root.name or "Ablage"
                self.content.folders.append(place)
        self.findings += unchecked_formats(self._unchecked)
        if self.is_empty:
            key = "source.nothing-each" if self.mapping.from_each else "source.nothing"
            self.findings.append(error("M_4.4-1", str(self.mapping.source), key))

    @property
    def is_empty(self) -> bool:
        return all(file.original is None for file in self.content.all_files())

    def _omit(self, path: str, kind: str, size: int | None, reason: str, detail: Text) -> None:
        self.omissions.append(Omission(visible(path), kind, size, reason, detail))

    def _report(self, rule: str, severity: Severity, path: str, text: Text) -> None:
        self.findings.append(Finding(rule, severity, visible(path), text))

    def _folder(self, folder: Folder) -> Place | None:
        if folder.parent and (rule := self.matcher.skipping(folder.label, True)):
            self._skip_tree(folder, _skipped_by(rule))
            return None
        if folder.trouble:
            self._unreadable(folder, folder.trouble)
            return None
        place = self._place(folder)
        if place is None and folder.parent:
            self._omit(folder.label, "folder", None, "empty-folder", Text("omitted.empty-folder"))
            if not (folder.folders or folder.files or folder.others):
                self.findings.append(note("empty-folder", folder.label, "source.empty-folder"))
        return place

    def _place(self, folder: Folder) -> Place | None:
        place = Place(folder.name, self._original(folder) or None, source=folder)
        place.folders = [child for child in map(self._folder, folder.folders) if child]
        for file in folder.files:
            self._file(file, place)
        for name, kind in folder.others:
            self._other(folder.label_of(name), kind)
        if place.folders or place.files:
            self.places[folder] = place
            return place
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
        severity: Severity = "note" if reason in _EXPECTED else "warning"
        if reason != "output":  # the mapping says that, also before the folder exists
            self._report("left-out", severity, path, Text(f"source.{reason}"))

    def _unreadable(self, entry: File | Folder, trouble: Unreadable) -> None:
        path = entry.label or entry.name
        kind, size = ("file", entry.size) if isinstance(entry, File) else ("folder", None)
        cause = trouble.why
        self._omit(
            path,
            kind,
            size,
            "unreadable",
            self._decided(entry, Text("omitted.unreadable", cause=cause)),
        )
        if self.matcher.treatment(entry).policy.unreadable == "skip":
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
            place.files.append(Item(name, None, place, file, file))
        elif is_clutter(file, self._inventory):
            self.matcher.hits(file.label, False)  # a rule that names it is no mistake
            self._omit(file.label, "file", file.size, "system-file", Text("omitted.system-file"))
            if worth := self._inventory.dotted.get(file):
                self.findings.append(warning("system-file", file.label, f"source.mac-{worth}"))
            else:
                self.findings.append(note("system-file", file.label, "source.system-file"))
        elif self.matcher.can_skip and (rule := self.matcher.skipping(file.label, False)):
            detail = _skipped_by(rule)
            self._omit(file.label, "file", file.size, "rule", detail)
        elif trouble := file.trouble or (file.outcome and file.basis.trouble):
            self._unreadable(file, trouble)
        elif isinstance(file.outcome, Duplicate):
            detail = Text("omitted.duplicate", original=file.outcome.original)
            self._omit(file.label, "file", file.size, "duplicate", self._decided(file, detail))
            self._report("duplicate", "note", file.label, detail)
        elif file.outcome is None:
            original = name if name.isprintable() else self._original(file)
            place.files.append(Item(name, original, place, file, file))
        else:
            self._prepared(file, place)

    def _prepared(self, file: File, place: Place) -> None:
        basis, treatment = file.basis, self.matcher.treatment(file)
        outcome, payloads = basis.outcome, [basis]
        if isinstance(outcome, Unusable) and getattr(treatment.policy, outcome.reason) == "skip":
            self._skip_unusable(file, outcome)
            return
        if isinstance(outcome, Converted):
            payloads = [*[basis] * treatment.keep_originals, *_outputs(basis, outcome)]
            if outcome.made.comparison == UNCHECKED:
                self._unchecked.append(file)
            if not self._entries(file, outcome, place) and not payloads:
                self._omit(file.label, "file", file.size, "opened", Text("omitted.opened"))
        self.findings += under(self._settings(treatment), findings_of(file, treatment))
        original = self._original(file)
        for one in payloads:
            ending = outcome.ending if isinstance(outcome, Taken) else ""
            is_text = bool(one.facts and one.facts.text)
            name = with_ending(one.name, ending, is_text=is_text) if ending else one.name
            place.files.append(Item(name, original, place, file, one))

    def _settings(self, treatment: Treatment) -> frozenset[str]:
        if id(treatment) not in self._in_force:  # it is kept, so that its id stays its own
            self._in_force[id(treatment)] = treatment, settings_for_file(treatment)
        return self._in_force[id(treatment)][1]

    def _decided(self, entry: File | Folder, cause: Text) -> Text:
        """The cause, with the reason that the user gave for the decision."""
        reason = self.matcher.treatment(entry).reason
        return Text("omitted.decided", reason=reason, cause=cause) if reason else cause

    def _skip_unusable(self, file: File, outcome: Unusable) -> None:
        cause = outcome.text
        if outcome.reason == ENCRYPTED:
            cause = Text("omitted.encrypted", **outcome.cause.values)
        self._omit(file.label, "file", file.size, outcome.reason, self._decided(file, cause))
        self._report(rule_of(outcome), "warning", file.label, Text("content.skipped", cause=cause))

    def _entries(self, file: File, outcome: Converted, place: Place) -> bool:
        """Whether any entry is packaged. Their folder's name does not look like a file's."""
        inner = self._place(outcome.entries) if outcome.entries else None
        if inner:
            stem, extension = split_extension(file.name)
            inner.name, inner.original = stem + extension.replace(".", "_"), visible(file.name)
            place.folders.append(inner)
        return inner is not None


def _skipped_by(rule: Rule) -> Text:
    if rule.reason:
        return Text("omitted.appraised", reason=rule.reason, origin=origin_of(rule))
    return Text("omitted.rule", origin=origin_of(rule))


def _outputs(basis: File, outcome: Converted) -> Iterator[File]:
    for output in outcome.made.outputs:
        name = split_extension(basis.name)[0] + output.ending
        result = Stored(name, _NOWHERE, output.stamp, output.path)
        result.facts = output.facts
        yield result


def _kind(reason: str) -> str:
    return "folder" if reason in _EXPECTED else "file" if reason == "unreferenced" else reason
