"""Checks of folders, names and limits (chapter 5 of the standard)."""

from collections.abc import Iterator

from files2sip._checking.demands import Demands
from files2sip._standard import names
from files2sip._standard.dictionary import SCHEMA_FILES
from files2sip._standard.findings import Finding, Severity, error, warning
from files2sip._standard.limits import DATA, DOCUMENTATION
from files2sip._standard.model import PackageFolder
from files2sip._wording.text import Text, byte_size


def check_layout(name: str, root: PackageFolder, demands: Demands) -> Iterator[Finding]:
    """`name` is the package's; `root` holds header/ and content/."""
    if not name.startswith("SIP_") or name == "SIP_":
        yield error("S_5.4-2", name, "package.prefix")
    elif not names.PACKAGE_NAME.fullmatch(name):
        yield warning("package-name", name, "package.name")
    yield from _characters([name], "", "standard")
    yield from _fixed_folders(root)
    for folder in root.walk():
        yield from _folder(folder, len(name) + 1, demands)
    content = root.child("content")
    if content and content.files:
        yield warning("content-layout", content.files[0].path, "layout.top-file")
    if content:
        yield from _documented_data(content)


def check_size(name: str, root: PackageFolder, size: int, demands: Demands) -> Iterator[Finding]:
    if size > demands.size:
        severity = _severity(demands.profile.settings.limits.size, demands.weight_of_size)
        text = Text("limit.size", size=byte_size(size), limit=byte_size(demands.size))
        yield Finding("S_5.1-1", severity, name, text)
    files = sum(len(folder.files) for folder in root.walk())
    if files > demands.files:
        # The standard does not say whether the header's files count.
        header = sum(
            len(folder.files) for folder in (root.child("header") or PackageFolder("")).walk()
        )
        binding = demands.profile.settings.limits.files or files - header > demands.files
        yield (error if binding else warning)(
            "S_5.2-1", name, "limit.files", count=files, limit=demands.files
        )


def _severity(own_limit: int | None, otherwise: Severity) -> Severity:
    """A limit that the archive sets itself is binding."""
    return "error" if own_limit else otherwise


def _expect(
    folder: PackageFolder, rule: str, folders: set[str], files: set[str]
) -> Iterator[Finding]:
    prefix = f"{folder.path}/" if folder.path else ""
    for wanted, entries in ((folders, folder.folders), (files, folder.files)):
        found = {entry.name for entry in entries}
        yield from (error(rule, prefix + name, "layout.missing") for name in sorted(wanted - found))
        yield from (error(rule, prefix + name, "layout.stray") for name in sorted(found - wanted))


def _fixed_folders(root: PackageFolder) -> Iterator[Finding]:
    yield from _expect(root, "S_5.4-3", {"header", "content"}, set())
    if header := root.child("header"):
        yield from _expect(header, "S_5.4-4", {"xsd"}, {"metadata.xml"})
        schemas = header.child("xsd") or PackageFolder("xsd")
        found = {file.name for file in schemas.files} | {folder.name for folder in schemas.folders}
        for name in sorted(name for name in found if not name.lower().endswith(".xsd")):
            yield error("S_5.4-4", f"header/xsd/{name}", "layout.stray")
        if different := sorted(found ^ set(SCHEMA_FILES)):
            yield warning("schema-files", "header/xsd", "layout.schema-files", names=different)


def _characters(entries: list[str], prefix: str, name_set: str) -> Iterator[Finding]:
    illegal = names.ILLEGAL[name_set]
    for name in entries if illegal.search("".join(entries)) else ():
        if signs := illegal.findall(name):
            listed = [f"'{sign}'" for sign in dict.fromkeys(signs)]
            yield error("S_5.3-2", prefix + name, "name.characters", characters=listed)


def _folder(folder: PackageFolder, head: int, demands: Demands) -> Iterator[Finding]:
    own_limits, name_set = demands.profile.settings.limits, demands.profile.settings.names
    prefix = f"{folder.path}/" if folder.path else ""
    entries = [child.name for child in folder.folders] + [file.name for file in folder.files]
    if not entries and folder.path:
        yield warning("content-layout", folder.path, "layout.empty-folder")
    if len(folder.files) > demands.folder_files:
        text = Text("limit.folder", count=len(folder.files), limit=demands.folder_files)
        yield Finding(
            "S_5.2-2", _severity(own_limits.files_per_folder, "warning"), folder.path, text
        )
    yield from _characters(entries, prefix, name_set)
    if names.RESERVED in entries:
        yield warning("content-layout", prefix + names.RESERVED, "layout.reserved")
    if ".siard" in "".join(entries).lower():
        yield from _databases_elsewhere(folder, prefix)
    seen, room = set(), demands.path - head - len(prefix)
    for name in () if _all_is_well(entries, room) else entries:
        if (lower := name.lower()) in seen:
            yield warning("S_5.3-4", prefix + name, "name.case")
        seen.add(lower)
        if name[-1:] in ". " or names.DEVICE.match(name):
            yield warning("S_5.3-2", prefix + name, "name.windows")
        if len(name) > room:
            finding = warning(
                "S_5.5-1",
                prefix + name,
                "limit.path",
                length=head + len(prefix + name),
                limit=demands.path,
            )
            finding.severity = _severity(own_limits.path, demands.binding_in_first_version)
            yield finding


def _all_is_well(entries: list[str], room: int) -> bool:
    """A quick look at all names at once; nearly every folder passes it."""
    joined = "/".join(entries).lower()
    distinct = len(set(joined.split("/"))) == len(entries)
    fit = max(map(len, entries), default=0) <= room
    return distinct and fit and not names.may_trouble_windows(joined)


def _documented_data(content: PackageFolder) -> Iterator[Finding]:
    documentation, data = content.child(DOCUMENTATION), content.child(DATA)
    if documentation or data:
        for rule, name, folder in (
            ("S_5.8-1", DOCUMENTATION, documentation),
            ("S_5.8-2", DATA, data),
        ):
            if folder is None or next(folder.all_files(), None) is None:
                yield error(rule, f"content/{name}", "layout.database-folder")


def _databases_elsewhere(folder: PackageFolder, prefix: str) -> Iterator[Finding]:
    if prefix.startswith("content/") and not prefix.startswith(f"content/{DATA}/"):
        for file in folder.files:
            if file.name.endswith((".siard", ".SIARD", ".siard_part001")):
                yield warning("S_5.8-2", file.label, "layout.siard-elsewhere")
