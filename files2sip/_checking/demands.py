"""What a package is held to: the standard in its version, and a profile."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date

from files2sip._mapping.profile import Profile
from files2sip._standard import limits
from files2sip._standard.findings import Finding, Severity
from files2sip._standard.requirements import INGEST_RULES

# Every package that we build meets these, whatever its profile.
_PORTABLE = ("M_4.10-1", "content-layout", "positions", "package-name")
_REPORTED_AS = {"package-name": "S_5.4-2"}


@dataclass(frozen=True)
class Demands:
    """The limits in force, and the weight of each finding."""

    version: str
    profile: Profile
    today: date
    building: bool = False
    agreed_size: int = 0  # the mapping's max_size

    @property
    def binding_in_first_version(self) -> Severity:
        """Size, path length and closure periods became recommendations in 1.1."""
        return "error" if self.version == "1.0" else "warning"

    @property
    def weight_of_size(self) -> Severity:
        """Whoever asks for a package above 8 GB has agreed on it with the archive (S_5.1-2)."""
        is_agreed = self.agreed_size > limits.PACKAGE_BYTES
        return "warning" if is_agreed else self.binding_in_first_version

    @property
    def size(self) -> int:
        return self.profile.settings.limits.size or limits.PACKAGE_BYTES

    @property
    def files(self) -> int:
        return min(self.profile.settings.limits.files or limits.PACKAGE_FILES, limits.PACKAGE_FILES)

    @property
    def folder_files(self) -> int:
        return self.profile.settings.limits.files_per_folder or limits.FOLDER_FILES

    @property
    def path(self) -> int:
        return self.profile.settings.limits.path or limits.PATH_LENGTH

    def weight(self, rule: str) -> str | None:
        if self.building and rule in _PORTABLE:
            return "error"
        default = INGEST_RULES[rule][1] if rule in INGEST_RULES else None
        return self.profile.settings.severity.get(rule, default)

    def weigh(self, findings: Iterable[Finding]) -> Iterator[Finding]:
        """A profile can raise or drop a warning; what the standard demands stays an error."""
        for finding in findings:
            weight = self.weight(finding.rule) if finding.severity == "warning" else None
            if weight == "error":
                finding.severity = "error"
            if weight != "off":
                finding.rule = _REPORTED_AS.get(finding.rule, finding.rule)
                yield finding
