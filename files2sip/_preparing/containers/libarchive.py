"""Inflates a 7z file with the filter BCJ2. Not on Windows, where libarchive comes without LZMA."""

import json
import os
import subprocess
import sys
from collections.abc import Generator, Iterator
from typing import IO

from files2sip._standard.findings import Unfit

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


def inflate(path: str) -> Generator[Iterator[bytes], None, None]:
    """Each entry's chunks, which must be read before the next entry's."""
    if sys.platform == "win32":
        raise Unfit("unpack.method", name="*", method="BCJ2")
    folder, name = os.path.split(path)
    paths = json.dumps([os.path.abspath(entry) for entry in sys.path])
    with subprocess.Popen(
        [sys.executable, "-P", "-c", _INFLATE, name, paths],
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
    ) as inflater:
        assert inflater.stdout
        try:
            while True:
                yield _chunks(inflater.stdout)
        finally:
            inflater.kill()


def _chunks(inflated: IO[bytes]) -> Iterator[bytes]:
    while (length := inflated.read(4)) != bytes(4):
        if len(length) < 4:
            raise Unfit("unpack.damaged", cause="libarchive")
        yield inflated.read(int.from_bytes(length))
