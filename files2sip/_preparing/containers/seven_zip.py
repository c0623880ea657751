"""7z. py7zr reads the directory, with names, times and CRCs; libarchive knows more methods."""

import os
import warnings
from collections.abc import Iterator
from contextlib import chdir
from typing import Any

from files2sip._preparing.containers import times
from files2sip._preparing.containers.checked import checked
from files2sip._preparing.route import Encrypted, Source
from files2sip._preparing.unpacking import Entries
from files2sip._standard.findings import Unfit
from files2sip._system.reading import CHUNK


def unpack(source: Source, entries: Entries) -> None:
    import archi

    listed = _directory(source.path)
    entries.expect(len(listed), sum(entry.uncompressed or 0 for entry in listed))
    folder, name = os.path.split(source.path)
    with chdir(folder):  # libarchive cannot open every path on Windows
        archive = archi.Archive(name)
    try:
        with warnings.catch_warnings(action="ignore"):  # of names that the locale cannot hold
            for entry, packed in zip(listed, archive, strict=True):
                _take(entry, packed, entries)
    except (archi.Error, archi.TemporaryError, ValueError) as fault:
        raise Unfit("unpack.damaged", cause=str(fault)) from None
    finally:
        del archive


def _directory(path: str) -> list[Any]:
    import py7zr

    try:
        with open(path, "rb") as file, py7zr.SevenZipFile(file) as archive:
            if not archive.needs_password():
                return list(archive.files)
    except py7zr.PasswordRequired:
        pass
    except Exception as fault:
        raise Unfit("unpack.damaged", cause=str(fault) or type(fault).__name__) from None
    raise Encrypted("7z")


def _take(entry: Any, packed: Any, entries: Entries) -> None:
    if entry.is_symlink or entry.is_junction:
        entries.other(entry.filename, "link")
    elif entry.is_directory and not entry.uncompressed:
        entries.other(entry.filename, "folder")
    else:
        data = checked(entry.filename, _chunks(packed), entry.uncompressed or 0, entry.crc32)
        entries.file(entry.filename, data, times.of_windows(int(entry.lastwritetime or 0)))


def _chunks(packed: Any) -> Iterator[bytes]:
    while chunk := packed.read(CHUNK):
        yield bytes(chunk)
