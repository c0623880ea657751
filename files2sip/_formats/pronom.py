"""PRONOM ids, from Siegfried."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import IO, Any, NamedTuple

from files2sip._system.stored import Address, open_stored
from files2sip._system.worker import scratch_folder

UNKNOWN, TEXT, XML = "UNKNOWN", "x-fmt/111", "fmt/101"
NAMES = {TEXT: "Plain Text File", XML: "Extensible Markup Language 1.0"}
PDF_A = ("fmt/95", "fmt/354", "fmt/476", "fmt/477", "fmt/478", "fmt/479", "fmt/480", "fmt/481")
EML = ("fmt/278", "fmt/950")
_PDF = {f"1.{n}": f"fmt/{14 + n}" for n in range(7)} | {"1.7": "fmt/276", "2.0": "fmt/1129"}
_WRAPPERS = ("x-fmt/263", "fmt/111", "fmt/189")  # ZIP, a compound file, Office Open XML
# Siegfried misses files of these kinds from rarer programs. The match stays doubtful.
_BY_EXTENSION = {
    extension: (puid, name)
    for extensions, puid, name in (
        ("dbf", "x-fmt/9", "dBASE Database"),
        ("dbt", "x-fmt/311", "dBASE Text Memo"),
        ("fpt", "x-fmt/342", "Microsoft FoxPro Memo"),
        ("mdb", "x-fmt/240", "Microsoft Access Database"),
        ("accdb", "fmt/275", "Microsoft Access Database"),
        ("xls xlt", "fmt/61", "Microsoft Excel Workbook"),
        ("xlsm xltm xltx xlsb", "fmt/445", "Microsoft Excel Workbook"),
        ("ods ots sxc stc", "fmt/295", "OpenDocument Spreadsheet"),
        ("sdc", "x-fmt/359", "StarOffice Calc"),
        ("wdb", "fmt/226", "Microsoft Works Database"),
        ("xlr", "fmt/901", "Microsoft Works Spreadsheet"),
    )
    for extension in extensions.split()
}
LARGE, _END = 64 << 20, 8 << 20
WITH_CODECS = ("fmt/569", "fmt/199")


class Match(NamedTuple):
    """`doubtful` if only the name tells the format, or several formats fit."""

    puid: str = UNKNOWN
    format: str = ""
    doubtful: bool = True
    wrong_extension: bool = False


@cache
def _siegfried() -> Any:
    """Each worker is one thread; Go's own threads would only take the other workers' time."""
    os.environ.setdefault("GOMAXPROCS", "1")
    os.environ.setdefault("GOGC", "1000")
    import pygfried

    return pygfried


def identify(address: Address, extension: str, *, by_ends: bool = False) -> Match:
    """`by_ends` shows Siegfried only both ends of a large file, all of which it would map."""
    if not address.size:
        return Match()
    with _plain_path(address, extension, by_ends and address.size > LARGE) as path:
        return _best(_siegfried().identify(path, detailed=True)["files"][0], extension)


def identify_many(files: list[tuple[str, str]]) -> dict[str, Match]:
    """By path, for (path, extension). Quicker than one by one, and may leave any file out."""
    extensions = {path: extension for path, extension in files if path.isprintable()}
    try:
        found = _siegfried().identify_many(list(extensions))["files"] if extensions else []
    except Exception:
        return {}
    sound = (one for one in found if one["filename"] in extensions and not one["errors"])
    return {one["filename"]: _best(one, extensions[one["filename"]]) for one in sound}


def of_damaged_pdf(head: bytes) -> Match:
    """PRONOM knows a PDF only with its proper beginning and ending."""
    stated = re.search(rb"%PDF-(\d\.\d)", head[:1024])
    version = stated[1].decode() if stated else ""
    return Match(_PDF[version], f"PDF {version}", doubtful=False) if version in _PDF else Match()


def _best(found: Any, extension: str) -> Match:
    matches = [match for match in found["matches"] if match["id"] != UNKNOWN]
    if extension in _BY_EXTENSION and all(match["id"] in _WRAPPERS for match in matches):
        return Match(*_BY_EXTENSION[extension])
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
def _plain_path(address: Address, extension: str, by_ends: bool) -> Iterator[str]:
    """Siegfried needs a file of its own, with a UTF-8 path."""
    if address.header < 0 and address.path.isprintable() and not by_ends:
        yield address.path
        return
    path = os.path.join(scratch_folder(), f"identify.{extension}".rstrip("."))
    stream: IO[bytes]
    with open_stored(address) as stream, open(path, "wb") as copy:
        if by_ends:
            copy.write(stream.read(_END))
            stream.seek(address.size - _END)
        shutil.copyfileobj(stream, copy)
    try:
        yield path
    finally:
        os.remove(path)
