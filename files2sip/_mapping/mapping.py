"""A checked mapping: everything that a build needs to know besides the source's content."""

import datetime
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from files2sip._mapping.document import Location
from files2sip._mapping.keys import PackageOptions, Policy
from files2sip._mapping.profile import FormatList, Profile
from files2sip._mapping.rules import Rule
from files2sip._schemas.sets import SchemaSet
from files2sip._standard.findings import Finding
from files2sip._standard.model import Fields

if TYPE_CHECKING:
    from files2sip._mapping.sheet_table import Sheet


@dataclass
class Declared:
    """The classification or one of its positions, as the mapping lists it."""

    place: Location
    fields: Fields = field(default_factory=dict)
    positions: "list[Declared]" = field(default_factory=list)

    @property
    def listed(self) -> list[object]:
        """What it says, wherever that stands."""
        return [self.fields, *(position.listed for position in self.positions)]


class Treatment(NamedTuple):
    """What is to be done with one file: the mapping's settings, after rules and sheet."""

    policy: Policy
    formats: FormatList | None
    convert: bool
    keep_originals: bool
    accept_differences: bool
    replacement: Path | None = None
    reason: str = ""  # why the policy leaves the file out, in the user's words


@dataclass
class Mapping:
    """One for each source. `rows` are the sheet's rows that name a path, as rules."""

    name: str
    base: Path  # where relative paths start
    source: Path
    documentation: Path | None
    output: Path
    encoding: str
    profile: Profile
    formats: FormatList | None  # the list that applies to any file
    schemas: SchemaSet
    package: PackageOptions
    package_fields: Fields
    submission: Fields
    provenance: Fields
    classification: Declared
    filing_plan: Path | None  # the file that lists the positions
    rules: list[Rule]
    sheet: "Sheet | None"
    coming_sheet: Path | None  # named, but only written by this run
    rows: list[Rule]
    dossiers: list[Rule]  # without a folder, from the mapping and the sheet
    dates: list[str]
    policy: Policy
    convert: bool  # whether any file may be converted
    treatment: Treatment
    is_database: bool
    from_each: bool
    fingerprint: str
    findings: list[Finding]
    inputs: list[Path]  # what it was read from and names outright, but for the source and the sheet
    reminders: list[Finding] = field(default_factory=list)  # for the run, not for the report

    @property
    def identity(self) -> str:
        """The package name without its date, which a later day would change."""
        return f"{self.package.office}_{self.package.reference}"

    @property
    def suffix(self) -> str:
        return ".zip" if self.package.container == "zip" else ""

    @property
    def skips_duplicates(self) -> bool:
        return self._skips("duplicates")

    def _skips(self, problem: str) -> bool:
        """Whether the policy, or that of any rule or row, leaves such files out."""
        own = (rule.settings.get(f"policy.{problem}") for rule in (*self.rules, *self.rows))
        return getattr(self.policy, problem) == "skip" or "skip" in own

    def treatment_with(self, settings: dict[str, str]) -> Treatment:
        """The mapping's treatment, changed by the settings of rules and rows."""
        usual = self.treatment
        policy: dict[str, Any] = {
            k.removeprefix("policy."): v for k, v in settings.items() if "policy." in k
        }
        convert = settings.get("convert", "true" if usual.convert else "") == "true"
        originals, differences = map(settings.get, ("convert.originals", "convert.differences"))
        return Treatment(
            replace(self.policy, **policy),
            self.formats if convert else self.profile.formats,
            convert,
            originals == "keep" if originals else usual.keep_originals,
            differences == "accept" if differences else usual.accept_differences,
        )

    @property
    def prepares(self) -> bool:
        """Whether to look into the files before copying, rather than while.

        A file that is skipped late would shift every later ZIP entry, or every later cut.
        """
        skips = self._skips("encrypted") or self._skips("unreadable")
        shifts = skips and (self.suffix or self.package.split)
        replaces = any(rule.replace for rule in (*self.rules, *self.rows))
        return bool(self.formats or "embedded" in self.dates or shifts or replaces)

    def package_name(self, day: datetime.date) -> str:
        return f"SIP_{day:%Y%m%d}_{self.identity}"
