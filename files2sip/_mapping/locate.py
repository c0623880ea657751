"""Paths as people write them in a mapping, and the matches of `each`."""

import os
import re
import sys
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from files2sip._mapping import patterns
from files2sip._standard.findings import Unfit
from files2sip._standard.names import SYSTEM_FOLDER
from files2sip._system.files import cause_of, long_path
from files2sip._wording.text import visible

_IN_NO_PATH = re.compile("[\0\ud800-\udc7f\udd00-\udfff]")
_DRIVE = re.compile(r"^[A-Za-z]:$")  # alone, it would mean the current folder of that drive
_WILD = re.compile(r"[*?{]")


def locate(written: str, base: Path) -> Path:
    """Relative to `base`. `~`, `\\` and either Unicode form are understood."""
    written = os.path.expanduser(_IN_NO_PATH.sub("?", written))
    plain = written.strip().replace("\\", os.sep)
    forms = (written, plain, *(unicodedata.normalize(form, plain) for form in ("NFC", "NFD")))
    paths = [_reachable(base / _DRIVE.sub(r"\g<0>/", form)) for form in forms]
    return next(filter(os.path.lexists, paths), paths[1])


def _reachable(path: Path) -> Path:
    """Windows drops the dot or space that ends a name, unless the path is a long one."""
    is_cut = any(name[-1] in ". " and name != ".." for name in path.parts)
    return Path(long_path(path)) if sys.platform == "win32" and is_cut else path


def each_match(glob: str, base: Path) -> list[tuple[Path, dict[str, str]]]:
    """The folders and SIARD files that match, each with its captures."""
    wild = _WILD.search(glob)
    cut = max(glob.rfind(sign, 0, wild.start() if wild else len(glob)) for sign in "/\\") + 1
    parts = patterns.segments(glob[cut:])
    if "**" in parts:
        raise Unfit("each.deep")
    try:
        return list(_matches(locate(glob[:cut], base), parts, {}))
    except OSError as fault:
        raise Unfit("each.unreadable", path=fault.filename, cause=cause_of(fault)) from None


def _matches(
    path: Path, parts: list[str], captures: dict[str, str]
) -> Iterator[tuple[Path, dict[str, str]]]:
    if not parts:
        if path.is_dir() or path.suffix.lower() == ".siard":
            yield path, captures
    elif path.is_dir() or not captures:
        pattern = patterns.compile_glob(parts[0], captures)
        for name in sorted(os.listdir(path)):
            found = pattern.fullmatch(visible(patterns.composed(name)))
            below = _reachable(path / name)
            if found and not SYSTEM_FOLDER.fullmatch(name) and (len(parts) == 1 or below.is_dir()):
                yield from _matches(below, parts[1:], {**captures, **found.groupdict()})
