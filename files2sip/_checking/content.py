"""Checks of what the files hold: encryption, formats, extensions, empty files and duplicates."""

from array import array
from collections.abc import Iterable, Iterator
from itertools import compress, pairwise

from files2sip._formats.acceptance import objection, passes_as_text
from files2sip._mapping.profile import FormatList
from files2sip._standard.facts import Facts
from files2sip._standard.findings import Finding, error, note, warning
from files2sip._standard.model import PackageFile, PackageFolder
from files2sip._wording.text import Text

ENCRYPTED, UNACCEPTED = "A_2.6-1", "P_3.2-1"
_EXAMPLES = 10


def check_oddities(files: Iterable[PackageFile]) -> Iterator[Finding]:
    for file in files:
        if not file.size:
            yield warning("empty-file", file.label, "content.empty")
        if (facts := file.facts) is None:
            continue
        if facts.unexamined:
            yield warning("unexamined", file.label, "content.unexamined")
        if facts.wrong_extension:
            kind = (
                facts.format if facts.format and not facts.doubtful else facts.guess or facts.mime
            )
            yield warning("P_3.2-2", file.label, "content.extension", kind=kind)


def check_formats(files: Iterable[PackageFile], formats: FormatList | None) -> Iterator[Finding]:
    for file in files:
        if file.facts and file.facts.encryption:
            yield error(ENCRYPTED, file.label, "content.encrypted", kind=file.facts.encryption)
        elif file.facts and (cause := objection(file.facts, formats)):
            yield error(UNACCEPTED, file.label, "content.unaccepted", cause=cause)
        else:
            yield from check_text(file.label, file.facts, formats)


def check_text(label: str, facts: Facts | None, formats: FormatList | None) -> Iterator[Finding]:
    """An archive that goes by PRONOM, and not by extension, knows a vCard under any name."""
    if facts and formats and not formats.extensions and passes_as_text(facts, formats):
        yield warning(UNACCEPTED, label, "content.as-text", format=facts.format, puid=facts.puid)


def duplicates(folder: PackageFolder) -> dict[PackageFile, list[PackageFile]]:
    """For each original, the other files with the same content."""
    # A first pass over hashes, in 256 heaps, needs far less memory than a table of checksums.
    heaps = [array("q") for _ in range(256)]
    files = [file for file in folder.all_files() if file.size]
    hashes = array("q", (hash(file.identity) for file in files))
    for number in hashes:
        heaps[number & 255].append(number)
    pairs = (pair for heap in heaps for pair in pairwise(sorted(heap)))
    repeated = {one for one, following in pairs if one == following}
    groups: dict[str | bytes, list[PackageFile]] = {}
    for file in compress(files, map(repeated.__contains__, hashes)):
        if identity := file.identity:
            groups.setdefault(identity, []).append(file)
    ordered = (sorted(group, key=lambda file: file.precedence) for group in groups.values())
    return {first: others for first, *others in ordered if others}


def note_duplicates(groups: dict[PackageFile, list[PackageFile]]) -> Iterator[Finding]:
    for first, others in groups.items():
        named: list[object] = [file.label for file in others[:_EXAMPLES]]
        if len(others) > _EXAMPLES:
            named.append(Text("list.more", count=len(others) - _EXAMPLES))
        yield note("duplicate", first.label, "content.duplicate", others=named)
