"""`each`: the sources that its pattern matches, and the mapping as it reads for one of them."""

import copy
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from files2sip._mapping import package_name, patterns
from files2sip._mapping.document import Document
from files2sip._mapping.locate import locate, reachable
from files2sip._standard.findings import Finding, Unfit
from files2sip._standard.names import SYSTEM_FILE, SYSTEM_FOLDER
from files2sip._system.files import cause_of, is_same_file, lies_in, long_path, real_path
from files2sip._wording.text import Text, visible

_WILD = re.compile(r"[*?{]")
_EXAMPLES = 5
_PASSED_OVER = "each.files"


class EachMatch(NamedTuple):
    """An entry whose path fits the pattern, or a file that fits its beginning."""

    path: Path
    captures: dict[str, str]
    is_source: bool


def matches(glob: str, base: Path, output: Path) -> list[EachMatch]:
    """Raises Unfit unless at least one of them is a source."""
    top, parts = _split(glob, base)
    if "**" in parts:
        raise Unfit("each.deep")
    try:
        found = list(_below(top, parts, {}))
    except OSError as fault:
        raise Unfit("each.unreadable", path=fault.filename, cause=cause_of(fault)) from None
    found = [match for match in found if not lies_in(match.path, output)]
    if not any(match.is_source for match in found):
        raise Unfit("each.no-match", value=glob)
    return found


def _split(glob: str, base: Path) -> tuple[Path, list[str]]:
    """The folder that the pattern names outright, and the patterns of the levels below it."""
    wild = _WILD.search(glob)
    cut = max(glob.rfind(sign, 0, wild.start() if wild else len(glob)) for sign in "/\\") + 1
    return locate(glob[:cut], base), patterns.segments(glob[cut:])


def captures_in(glob: str, base: Path, path: Path) -> dict[str, str] | None:
    """What the pattern captures of this path, or None if it does not match. Nothing is listed."""
    top, parts = _split(glob, base)
    steps, captures = Path(long_path(path)).parts, dict[str, str]()
    cut = len(steps) - len(parts)
    if cut < 1 or not is_same_file(Path(*steps[:cut]), top):
        return None
    for part, name in zip(parts, steps[cut:], strict=True):
        try:
            pattern = patterns.compile_glob(part, captures)
        except Unfit:
            return None
        if not (found := pattern.fullmatch(visible(patterns.composed(name)))):
            return None
        captures |= found.groupdict()
    return captures


def _below(path: Path, parts: list[str], captures: dict[str, str]) -> Iterator[EachMatch]:
    if not parts:
        yield EachMatch(path, captures, os.path.isdir(path) or path.suffix.lower() == ".siard")
        return
    pattern = patterns.compile_glob(parts[0], captures)
    for name in sorted(os.listdir(path)):
        found = pattern.fullmatch(visible(patterns.composed(name)))
        below = reachable(path / name)
        if not found or SYSTEM_FOLDER.fullmatch(name):
            continue
        if len(parts) == 1 or below.is_dir():
            yield from _below(below, parts[1:], {**captures, **found.groupdict()})
        else:
            yield EachMatch(below, captures, is_source=False)


def passed_over(found: list[EachMatch], document: Document) -> Iterator[Finding]:
    """Files that lie beside the sources are in no package, and in no package's file list."""
    files = [
        visible(str(match.path))
        for match in found
        if not (match.is_source or SYSTEM_FILE.match(match.path.name))
        and real_path(match.path) != real_path(Path(document.name))
    ]
    if files:
        text = Text(_PASSED_OVER, count=len(files), names=files[:_EXAMPLES]).about("each")
        yield document.place(("each",)).finding(text, "warning")


def concerns_the_batch(finding: Finding) -> bool:
    """Such a finding can change while the package that carries it does not."""
    return finding._text.key == _PASSED_OVER


def filled(document: Document, captures: dict[str, str]) -> Document:
    """A copy with the captures in its values. Rules fill in their own, when they match."""
    own = copy.deepcopy(document)
    for key, value in document.data.items():
        if key not in ("each", "rules"):
            with own.reporting((key,)):
                patterns.check_placeholders(value, list(captures))
                own.data[key] = patterns.fill(value, captures.__getitem__)
    # A folder's name is no error in the mapping, so it is made fit for the package name.
    written = document.data.get("package")
    for part in package_name.PARTS if isinstance(written, dict) else ():
        if patterns.placeholders(document.data["package"].get(part, "")):
            own.data["package"][part] = package_name.fitted(part, str(own.data["package"][part]))
    return own
