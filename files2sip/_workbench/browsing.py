"""Paths of this machine, as users type them or pick them from a list."""

import os
import string
import sys
from pathlib import Path
from typing import Any

from files2sip._standard.findings import Error, error
from files2sip._standard.names import fold
from files2sip._system.files import cause_of

_MOST_NAMES = 3000


def unquoted(text: str) -> str:
    """Explorer's "Copy as path" adds quotes."""
    return text.strip().strip('"').replace("\0", "?")


def typed_path(text: str, base: Path = Path()) -> Path:
    return Path(os.path.abspath(base / os.path.expanduser(unquoted(text))))


def names_in(written: str, endings: list[str]) -> dict[str, Any]:
    """The folders, and the files with these endings, of the nearest folder that exists."""
    wanted = typed_path(written) if written else Path.home()
    folder = next((path for path in (wanted, *wanted.parents) if os.path.isdir(path)), wanted)
    found = []
    try:
        with os.scandir(folder) as entries:
            for entry in (entry for entry in entries if entry.name[0] not in ".$"):
                is_folder = os.path.isdir(entry) if entry.is_symlink() else entry.is_dir()
                if is_folder or entry.name.lower().endswith(tuple(endings)):
                    found.append((not is_folder, fold(entry.name), entry.name, entry.path))
    except OSError as fault:
        cause = cause_of(fault)
        raise Error(error("unreadable", str(folder), "file.unreadable", cause=cause)) from None
    return {
        "path": str(folder),
        "parent": str(folder.parent) if folder.parent != folder else "",
        "places": [str(Path.home()), *_drives()],
        "entries": [
            {"name": name, "path": path, "folder": not is_file}
            for is_file, _, name, path in sorted(found)[:_MOST_NAMES]
        ],
        "more": max(0, len(found) - _MOST_NAMES),
    }


def _drives() -> list[str]:
    if sys.platform != "win32":
        return ["/"]
    import ctypes

    present = ctypes.windll.kernel32.GetLogicalDrives()  # asks no server that may be gone
    return [f"{name}:\\" for bit, name in enumerate(string.ascii_uppercase) if present >> bit & 1]
