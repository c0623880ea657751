"""7z. py7zr reads the directory, with names, times and CRCs; libarchive knows more methods."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from typing import IO, Any

from files2sip._preparing.containers import times
from files2sip._preparing.containers.checked import checked
from files2sip._preparing.route import Encrypted, Source
from files2sip._preparing.unpacking import Entries
from files2sip._standard.findings import Unfit
from files2sip._system.files import plain_path

# In a process of its own, since archi never closes an archive or frees its memory. It writes each
# chunk after its length, and a length of 0 after each entry.
_INFLATE = """
import json, sys
sys.path[:] = json.loads(sys.argv[2])
import archi
for entry in archi.Archive(sys.argv[1]):
    while chunk := entry.read(1 << 18):
        sys.stdout.buffer.write(len(chunk).to_bytes(4) + bytes(chunk))
    sys.stdout.buffer.write(bytes(4))
"""


def unpack(source: Source, entries: Entries) -> None:
    listed = _directory(source.path)
    entries.expect(len(listed), sum(entry.uncompressed or 0 for entry in listed))
    folder, name = os.path.split(source.path)  # libarchive cannot open every path on Windows
    paths = json.dumps([os.path.abspath(path) for path in sys.path])
    with subprocess.Popen(
        [sys.executable, "-P", "-c", _INFLATE, name, paths],
        cwd=plain_path(folder),
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
    ) as inflater:
        assert inflater.stdout
        try:
            for entry in listed:
                _take(entry, _chunks(inflater.stdout, entry.filename), entries)
        finally:
            inflater.kill()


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


def _take(entry: Any, chunks: Iterator[bytes], entries: Entries) -> None:
    is_link = entry.is_symlink or entry.is_junction
    if is_link or (entry.is_directory and not entry.uncompressed):
        entries.other(entry.filename, "link" if is_link else "folder")
        for _ in chunks:
            pass
    else:
        data = checked(entry.filename, chunks, entry.uncompressed or 0, entry.crc32)
        entries.file(entry.filename, data, times.of_windows(int(entry.lastwritetime or 0)))


def _chunks(inflated: IO[bytes], name: str) -> Iterator[bytes]:
    while (length := inflated.read(4)) != bytes(4):
        if len(length) < 4:
            raise Unfit("unpack.entry-damaged", name=name, cause="libarchive")
        yield inflated.read(int.from_bytes(length))
