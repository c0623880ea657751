"""From a file or a dict to checked Mappings, with every error reported in one go."""

import hashlib
import json
import os
import re
from collections.abc import Mapping as AnyMapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from files2sip._mapping import each, keys, package_name, patterns, yaml_file
from files2sip._mapping.document import Document, as_text
from files2sip._mapping.given_fields import (
    check_profile,
    read_classification,
    read_dossiers,
    read_fields,
)
from files2sip._mapping.locate import locate
from files2sip._mapping.mapping import Mapping, Treatment
from files2sip._mapping.model_check import question_valueless, validate
from files2sip._mapping.profile import Profile, load_profile
from files2sip._mapping.rules import Rule, compile_rule
from files2sip._schemas import sets
from files2sip._standard.findings import MappingError, note
from files2sip._standard.levels import DEFAULT_VERSION, fields_of
from files2sip._system.files import lies_in, real_path
from files2sip._version import __version__
from files2sip._wording.text import Text

if TYPE_CHECKING:
    from files2sip._mapping.sheet_table import Sheet

_SIARD = re.compile(r"\.siard(_part\d{3,})?$", re.IGNORECASE)


def load(
    source: str | os.PathLike[str] | AnyMapping[str, Any],
    overrides: AnyMapping[str, Any],
    output: Path | None,
    new_sheet: str | os.PathLike[str] | None = None,
) -> list[Mapping | MappingError]:
    """One entry for a mapping with `source`, one for every match of `each`.

    The mapping may name `new_sheet`, which is about to be written, before it exists.
    """
    if isinstance(source, AnyMapping):
        document, base = Document("mapping", as_text(source)), Path()
    else:
        document, base = yaml_file.read(Path(source)), Path(source).parent
    document.expand_dotted()
    own_glob = document.data.get("each")
    for key, value in overrides.items():
        document.override(key, value)
    glob = document.data.get("each")
    if not isinstance(glob, str) or "source" in document.data:
        return [_Loader(document, base, output, new_sheet).load()]
    whole = own_glob if isinstance(own_glob, str) and own_glob != glob else None
    return _load_each(glob, whole, document, base, output, new_sheet)


def _load_each(
    glob: str,
    whole: str | None,
    document: Document,
    base: Path,
    output: Path | None,
    new_sheet: str | os.PathLike[str] | None,
) -> list[Mapping | MappingError]:
    """`whole` is the mapping's own pattern, if --set has put another in its place.

    A source that both match gets the same package and fingerprint as in the whole batch.
    """
    target = output or locate(str(document.data.get("output", "out")), base)
    with document.reporting(("each",)):
        matches = each.matches(glob, base, target)
    document.raise_errors()
    loaded: list[Mapping | MappingError] = []
    for path, captures, _ in (match for match in matches if match.is_source):
        try:
            usual = each.captures_in(whole, base, path) if whole else None
            if usual is not None and captures.items() <= usual.items():
                own, captures = each.filled(document, usual), usual
                own.data["each"] = whole
            else:
                own = each.filled(document, captures)
            loaded.append(_Loader(own, base, output, new_sheet, path, captures).load())
        except MappingError as fault:
            loaded.append(fault)
    if first := next((mapping for mapping in loaded if isinstance(mapping, Mapping)), None):
        first.findings += each.passed_over(matches, document)
    elif len({str(fault) for fault in loaded}) == 1 and isinstance(loaded[0], MappingError):
        raise loaded[0]
    return loaded


class _Loader:
    """Makes the Mapping of one source. `match` and `captures` come from `each`."""

    def __init__(
        self,
        document: Document,
        base: Path,
        output: Path | None,
        new_sheet: str | os.PathLike[str] | None,
        match: Path | None = None,
        captures: dict[str, str] | None = None,
    ) -> None:
        self._document, self._base, self._output = document, base, output
        self._match, self._captures = match, captures or {}
        self._new_sheet = new_sheet

    def load(self) -> Mapping:
        document = self._document
        profile, coming = self._profile(), self._coming_sheet()
        file = validate(document, keys.MappingFile, keys.MAPPING_SECTIONS)
        question_valueless(document)
        package = file.package
        own = {name: getattr(package, name) for name in fields_of("package")}
        source = self._source(file)
        rules = [
            compile_rule(entry, index, document, package, self._captures)
            for index, entry in enumerate(file.rules)
        ]
        table, of_sheet = self._sheet(file)
        rows = [row for row in of_sheet if row.written]
        dossiers = list(read_dossiers(document, file.dossiers, package))
        converts = bool(file.convert) or any(
            rule.settings.get("convert") == "true" for rule in (*rules, *rows)
        )
        formats = profile.formats
        if converts and formats is None:
            formats = load_profile("kost", self._base, document.place(())).formats
        mapping = Mapping(
            name=document.name,
            base=self._base,
            source=source,
            documentation=self._existing("documentation", file.documentation),
            output=self._output or locate(file.output, self._base),
            encoding=file.encoding,
            profile=profile,
            formats=formats,
            schemas=self._schemas(file),
            package=package,
            package_fields=read_fields(document, ("package",), own, "package", package),
            submission=read_fields(
                document, ("submission",), file.submission, "submission", package
            ),
            provenance=read_fields(
                document, ("provenance",), file.provenance, "provenance", package
            ),
            classification=read_classification(document, file.classification, package),
            filing_plan=None,
            rules=rules,
            sheet=table,
            rows=rows,
            dossiers=[*dossiers, *(row for row in of_sheet if not row.written)],
            dates=file.dates or ["modified"],
            policy=file.policy,
            convert=converts,
            treatment=Treatment(
                file.policy,
                formats if file.convert else profile.formats,
                bool(file.convert),
                getattr(file.convert, "originals", "") == "keep",
                getattr(file.convert, "differences", "") == "accept",
            ),
            is_database=file.documentation is not None or os.path.isfile(source),
            from_each=self._match is not None,
            fingerprint="",
            findings=document.findings,
            inputs=[*document.files, *profile.document.files],
            coming_sheet=coming,
        )
        self._filing_plan(mapping, file.classification.get("file"))
        check_profile(mapping, document, has_sheet=file.sheet is not None)
        package_name.settle(mapping, document, self._captures)
        if file.schemas:
            mapping.inputs.append(locate(file.schemas, self._base))
        self._check_output(mapping)
        replacements = self._replacements(mapping)
        document.raise_errors()
        mapping.fingerprint = _fingerprint(mapping, document, replacements)
        return mapping

    def _coming_sheet(self) -> Path | None:
        """The sheet that the mapping names, if this run writes it for the first time."""
        data = self._document.data
        if not (self._new_sheet and "sheet" in data):
            return None
        named = locate(str(data["sheet"]), self._base)
        if os.path.exists(named) or real_path(named) != real_path(Path(self._new_sheet)):
            return None
        del data["sheet"]
        return named

    def _profile(self) -> Profile:
        document = self._document
        name, place = document.data.get("profile"), document.place(("profile",))
        try:
            profile = load_profile(name if isinstance(name, str) else "standard", self._base, place)
        except MappingError as fault:
            document.findings += fault.findings
            profile = load_profile("standard", self._base, place)
        document.findings += profile.document.findings
        document.fill_from(profile.document, ("defaults",))
        settings = profile.settings
        allowed = {"container": settings.container[0]}
        if DEFAULT_VERSION not in settings.versions:
            allowed["version"] = max(settings.versions)
        document.fill_from(Document(profile.name, {"package": allowed}))
        return profile

    def _existing(self, key: str, written: str | None) -> Path | None:
        path = None if written is None else locate(written, self._base)
        if path and not (written and written.strip() and os.path.exists(path)):
            text = Text("mapping.not-found", path=os.path.abspath(path))
            self._document.fault(tuple(key.split(".")), text)
            return None
        return path

    def _source(self, file: keys.MappingFile) -> Path:
        data = self._document.data
        if "source" in data and "each" in data:
            self._document.fault(("each",), Text("each.with-source"))
        elif "source" not in data and "each" not in data:
            self._document.fault(("source",), Text("mapping.missing"))
        written = file.source
        if written and not os.path.exists(locate(written, self._base)):
            first_part = f"{written.strip()}_part001"
            written = first_part if os.path.isfile(locate(first_part, self._base)) else written
        source = self._match or self._existing("source", written)
        if source and not (source.is_dir() or (source.is_file() and _SIARD.search(source.name))):
            self._document.fault(("source",), Text("mapping.source-kind", path=source))
        return source or Path(os.devnull)

    def _schemas(self, file: keys.MappingFile) -> sets.SchemaSet:
        version = file.package.version
        try:
            if path := self._existing("schemas", file.schemas):
                found = {schemas.version: schemas for schemas in sets.find(path)}
                if version in found:
                    return found[version]
                text = Text("schemas.other-version", found=list(found), version=version)
                self._document.fault(("schemas",), text)
            return sets.current(version)
        except MappingError as fault:
            self._document.findings += fault.findings
            return sets.built_in(version)

    def _sheet(self, file: keys.MappingFile) -> "tuple[Sheet | None, list[Rule]]":
        if not (path := self._existing("sheet", file.sheet)):
            return None, []
        from files2sip._mapping.sheet import rules_of
        from files2sip._mapping.sheet_table import open_sheet

        findings = self._document.findings
        try:
            sheet = open_sheet(path, file.package.type, findings)
        except MappingError as fault:
            findings += fault.findings
            return None, []
        return sheet, rules_of(sheet, file.package, findings)

    def _filing_plan(self, mapping: Mapping, written: object) -> None:
        document, key = self._document, ("classification", "file")
        if written is None:
            return
        if not isinstance(written, str):
            document.fault(key, Text("value.text"))
        elif mapping.classification.positions:
            document.fault(key, Text("filing.with-positions"))
        elif mapping.is_database:
            document.fault(key, Text("filing.with-database"))
        elif path := self._existing("classification.file", written):
            from files2sip._mapping import filing_plan

            mapping.filing_plan = path
            mapping.inputs.append(path)
            try:
                positions = filing_plan.read(path, mapping.package, document.findings)
                mapping.classification.positions = positions
            except MappingError as fault:
                document.findings += fault.findings

    def _check_output(self, mapping: Mapping) -> None:
        for folder in filter(None, (mapping.source, mapping.documentation)):
            if lies_in(mapping.output, folder) and lies_in(folder, mapping.output):
                self._document.fault(("output",), Text("mapping.output-is-source"))
            elif lies_in(mapping.output, folder):
                inside = real_path(mapping.output)[len(real_path(folder)) + 1 :]
                mapping.findings.append(
                    note("left-out", inside.replace(os.sep, "/"), "source.output")
                )
        if os.path.exists(mapping.output) and not os.path.isdir(mapping.output):
            self._document.fault(("output",), Text("mapping.output-is-file", path=mapping.output))
        documentation = mapping.documentation
        if documentation and real_path(documentation) == real_path(mapping.source):
            self._document.fault(("documentation",), Text("mapping.documentation-is-source"))

    def _replacements(self, mapping: Mapping) -> list[tuple[int, int]]:
        """Size and time of each replacement that is named outright."""
        stamps = []
        for rule in (*mapping.rules, *mapping.rows):
            if rule.replace and not (rule.pattern and patterns.placeholders(rule.replace)):
                path = locate(rule.replace, self._base)
                if os.path.isfile(path):
                    mapping.inputs.append(path)
                    stamps.append((path.stat().st_size, path.stat().st_mtime_ns))
                else:
                    text = Text("mapping.no-file", path=os.path.abspath(path)).about("replace")
                    self._document.findings.append(rule.place.finding(text))
        return stamps


def _fingerprint(mapping: Mapping, document: Document, replacements: list[tuple[int, int]]) -> str:
    """Changes whenever the same source would give another package."""
    rows = [
        (row.written, row.role, row.fields, row.reason, row.settings, row.templates)
        for row in (*mapping.rows, *mapping.dossiers)
        if row.decides
    ]
    positions = repr(mapping.classification.listed) if mapping.filing_plan else ""
    given = document.data, mapping.profile.document.data, mapping.schemas.digest
    parts = [__version__, *given, rows, replacements, positions]
    return hashlib.sha256(json.dumps(parts, sort_keys=True).encode()).hexdigest()
