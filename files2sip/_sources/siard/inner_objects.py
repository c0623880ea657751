"""Warns of large objects inside a SIARD file that a validator will not know by their extension."""

import zipfile
from collections.abc import Iterator

from files2sip._formats import mime, signatures
from files2sip._formats.examine import extension_of
from files2sip._mapping.profile import FormatList
from files2sip._standard.findings import Finding, warning
from files2sip._system.pool import Pool
from files2sip._system.stored import DAMAGE, Address, open_stored

_HEAD = 4096
_ZIPPED = ("xlsx", "siard")
_XML, _TEXT = ("xml", "xsd", "xsl"), ("txt", "ans", "asc", "csv", "json")


def check_inner_objects(
    files: list[tuple[str, Address]], formats: FormatList | None, pool: Pool
) -> Iterator[Finding]:
    """`files` are SIARD files with their labels. Only a profile that lists extensions minds."""
    if not (files and formats and formats.extensions):
        return
    known = {extension for several in formats.extensions.values() for extension in several}
    work = ((label, address, 0) for label, address in files)
    for (label,), (names,) in pool.map(misnamed_objects, known, work, len(files), most=1):
        if isinstance(names, list) and names:
            values = {"count": len(names), "name": names[0], "profile": formats.profile}
            yield warning("siard", label, "siard.inner-objects", **values)


def misnamed_objects(known: set[str], files: list[Address]) -> list[list[str]]:
    """Runs in worker processes."""
    return [list(_misnamed(address, known)) for address in files]


def _misnamed(address: Address, known: set[str]) -> Iterator[str]:
    try:
        with open_stored(address) as file, zipfile.ZipFile(file) as archive:
            # In the order of their bytes: a deflated SIARD file can only be read forwards.
            for entry in sorted(archive.infolist(), key=lambda entry: entry.header_offset):
                if _is_object(entry) and not _is_well_named(archive, entry, known):
                    yield entry.filename
    except (*DAMAGE, RuntimeError, ValueError):
        return  # whether the file is sound is another check's business


def _is_object(entry: zipfile.ZipInfo) -> bool:
    steps = entry.filename.split("/")
    if steps[0] != "content" or not entry.file_size:
        return False
    return len(steps) != 4 or steps[3] not in (f"{steps[2]}.xml", f"{steps[2]}.xsd")


def _is_well_named(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, known: set[str]) -> bool:
    extension = extension_of(entry.filename)
    if extension not in known:
        return False
    with archive.open(entry) as stream:
        head = stream.read(_HEAD)
    is_xml = head.removeprefix(b"\xef\xbb\xbf").startswith(b"<?xml")
    if is_xml or extension in _XML:
        return is_xml and extension in _XML
    if head.startswith(mime.ZIP_START):
        return extension in _ZIPPED
    if extension in _TEXT:
        return b"\0" not in head and not head.startswith((b"%PDF-", b"{\\rtf"))
    return not mime.contradicts(extension, signatures.type_of(head, extension))
