"""Paths as people write them in a mapping."""

import os
import re
import sys
import unicodedata
from pathlib import Path

from files2sip._system.files import long_path

_IN_NO_PATH = re.compile("[\0\ud800-\udc7f\udd00-\udfff]")
_DRIVE = re.compile(r"^[A-Za-z]:$")  # alone, it would mean the current folder of that drive


def locate(written: str, base: Path) -> Path:
    """Relative to `base`. `~`, `\\` and either Unicode form are understood."""
    written = os.path.expanduser(_IN_NO_PATH.sub("?", written))
    plain = written.strip().replace("\\", os.sep)
    forms = (written, plain, *(unicodedata.normalize(form, plain) for form in ("NFC", "NFD")))
    paths = [reachable(base / _DRIVE.sub(r"\g<0>/", form)) for form in forms]
    return next(filter(os.path.lexists, paths), paths[1])


def reachable(path: Path) -> Path:
    """Windows drops the dot or space that ends a name, unless the path is a long one."""
    is_cut = any(name[-1] in ". " and name != ".." for name in path.parts)
    return Path(long_path(path)) if sys.platform == "win32" and is_cut else path
