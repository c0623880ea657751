"""PRONOM ids, from Siegfried."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, NamedTuple

from files2sip._system.stored import Address, open_stored
from files2sip._system.worker import scratch_folder

UNKNOWN, TEXT, XML = "UNKNOWN", "x-fmt/111", "fmt/101"
NAMES = {TEXT: "Plain Text File", XML: "Extensible Markup Language 1.0"}
PDF_A = ("fmt/95", "fmt/354", "fmt/476", "fmt/477", "fmt/478", "fmt/479", "fmt/480", "fmt/481")
EML = ("fmt/278", "fmt/950")


class Match(NamedTuple):
    puid: str = UNKNOWN
    format: str = ""
    doubtful: bool = True
    wrong_extension: bool = False


def identify(address: Address, extension: str) -> Match:
    if not address.size:
        return Match()
    import pygfried

    with _plain_path(address, extension) as path:
        found = pygfried.identify(path, detailed=True)["files"][0]
    matches = [match for match in found["matches"] if match["id"] != UNKNOWN]
    if not matches:
        return Match()
    best = matches[0]
    by_name = "extension only" in best["warning"] or "filename only" in best["warning"]
    return Match(
        best["id"],
        f"{best['format']} {best['version']}".strip(),
        doubtful=by_name or len(matches) > 1,
        wrong_extension="extension mismatch" in best["warning"] and bool(extension),
    )


@contextmanager
def _plain_path(address: Address, extension: str) -> Iterator[str]:
    """Siegfried needs a file of its own, with a UTF-8 path."""
    if address.header < 0 and address.path.isprintable():
        yield address.path
        return
    path = os.path.join(scratch_folder(), f"identify.{extension}".rstrip("."))
    stream: IO[bytes]
    with open_stored(address) as stream, open(path, "wb") as copy:
        shutil.copyfileobj(stream, copy)
    try:
        yield path
    finally:
        os.remove(path)
