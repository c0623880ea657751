"""Everything that is learnt from a file's content. Runs in worker processes."""

from functools import lru_cache
from typing import NamedTuple

from files2sip._formats import (
    compound,
    encryption,
    links,
    mail_signs,
    mime,
    pronom,
    signatures,
    zipped,
)
from files2sip._formats.embedded import embedded_day
from files2sip._formats.flaws import with_flaws
from files2sip._formats.peek import Peek
from files2sip._standard.facts import Facts
from files2sip._system.reading import HEAD, Patience, Unreadable
from files2sip._system.stored import Address, open_stored
from files2sip._system.worker import deadline

_MAGIC_BYTES = 1 << 14
_BYTES_A_SECOND = 2_000_000


class Wanted(NamedTuple):
    """What to find out beyond type and encryption, and the seconds that one file may take."""

    timeout: int = 60
    pronom: bool = False
    dates: bool = False

    def seconds(self, size: int) -> float:
        return self.timeout + size / _BYTES_A_SECOND


@lru_cache(maxsize=4096)
def _plain_facts(kind: str, extension: str, encrypted: str = "") -> Facts:
    """Shared between files, so that a million results are a few objects."""
    return Facts(kind, encrypted, mime.contradicts(extension, kind))


@lru_cache(maxsize=4096)
def _shared(facts: Facts) -> Facts:
    return facts


def extension_of(name: str) -> str:
    stem, _, extension = name.rpartition(".")
    return extension.lower() if stem and len(extension) < 10 and extension.isalnum() else ""


def examine(
    address: Address,
    extension: str,
    head: bytes,
    wanted: Wanted,
    tail: bytes = b"",
    match: pronom.Match | None = None,
) -> Facts:
    """`head` and `tail` are the ends of the file; the rest is opened only if it is needed."""
    if not (wanted.pronom or wanted.dates) and mime.is_prose(head, extension):
        return _plain_facts(mime.TEXT, extension)
    file = Peek(address, head, tail)
    try:
        facts = _typed(file, extension, wanted)
        if wanted.pronom or wanted.dates:
            with deadline(wanted.seconds(file.size)):
                facts = _shared(_closely(facts, file, extension, wanted, match))
        return facts
    finally:
        file.close()


def _typed(file: Peek, extension: str, wanted: Wanted) -> Facts:
    """Our own readers are bounded; only a library's work needs a time limit."""
    head = file.head
    if head.startswith(mime.ZIP_START):
        kind, encrypted = zipped.look_at(file)
        return _plain_facts(kind, extension, encrypted)
    if head.startswith(mime.OLE_START):
        kind, is_encrypted = compound.look_at(file)
        return _plain_facts(kind, extension, "Office" * is_encrypted)
    kind = signatures.type_of(head, extension) if head else mime.EMPTY
    encrypted = encryption.old_encryption(head)
    if (kind == mime.PDF or b"%PDF-" in head[:1024]) and not encryption.pdf_is_plainly_open(file):
        with deadline(wanted.seconds(file.size)):
            encrypted = "PDF" * encryption.pdf_is_encrypted(file)
    facts = _plain_facts(kind, extension, encrypted)
    if kind == mime.BINARY and not (encrypted or wanted.pronom):
        with deadline(wanted.timeout):
            facts = _shared(facts._replace(guess=mime.guess(head[:_MAGIC_BYTES])))
    if extension in links.EXTENSIONS or kind == "text/html":
        facts = _shared(facts._replace(links=links.links_in(file.at(0, links.PAGE_BYTES))))
    return facts


def _closely(
    facts: Facts, file: Peek, extension: str, wanted: Wanted, match: pronom.Match | None
) -> Facts:
    if wanted.dates:
        facts = facts._replace(day=embedded_day(file.stream(), file.head, facts.mime))
    if not wanted.pronom:
        return facts
    is_shapeless = facts.mime in (mime.TEXT, mime.BINARY, "text/csv", mime.XML)
    match = match or pronom.identify(file.address, extension, by_ends=is_shapeless)
    match = _corrected(match, file.head, extension)
    if match.puid in pronom.EML:
        facts = facts._replace(encryption=mail_signs.encryption_of(file.head))
    facts = facts._replace(
        puid=match.puid,
        format=match.format,
        doubtful=match.doubtful,
        wrong_extension=facts.wrong_extension or match.wrong_extension,
        extension=extension,
    )
    facts = with_flaws(facts, file)
    if facts.text and extension in (("xml",) if facts.text == mime.XML else ("txt", "csv")):
        return facts._replace(wrong_extension=facts.mime == "text/rtf")
    return facts


def _corrected(match: pronom.Match, head: bytes, extension: str) -> pronom.Match:
    """Siegfried misses some mail, PDFs that can be mended, and SVG with a byte-order mark."""
    is_pdf = head.startswith(b"%PDF-") or (extension == "pdf" and b"%PDF-" in head[:1024])
    if is_pdf and (match.doubtful or match.puid == pronom.TEXT):
        return pronom.of_damaged_pdf(head)
    is_vague = match.doubtful or match.puid in (pronom.TEXT, pronom.XML)
    if is_vague and signatures.type_of(head, extension) == "image/svg+xml":
        return pronom.Match("fmt/92", "Scalable Vector Graphics", doubtful=False)
    sign = mail_signs.sign_of(head, extension)
    is_known = match.puid in pronom.EML and sign == mail_signs.EML and not match.doubtful
    return pronom.Match(*sign, doubtful=False) if sign and not is_known else match


def examine_path(path: str, size: int, wanted: Wanted, match: pronom.Match | None = None) -> Facts:
    address = Address(path, size)
    with open_stored(address) as stream:
        head = stream.read(HEAD)
    return examine(address, _extension_at(path), head, wanted, match=match)


def _extension_at(path: str) -> str:
    return extension_of(path.replace("\\", "/").rpartition("/")[2])


def examine_files(wanted: Wanted, files: list[tuple[str, int]]) -> list[Facts | Unreadable]:
    if not wanted.pronom:
        return _each(files, wanted, {})
    with deadline(wanted.seconds(sum(size for _, size in files)) + len(files) / 10):
        small = [(p, _extension_at(p)) for p, size in files if 0 < size <= pronom.LARGE]
        return _each(files, wanted, pronom.identify_many(small))


def _each(
    files: list[tuple[str, int]], wanted: Wanted, matches: dict[str, pronom.Match]
) -> list[Facts | Unreadable]:
    attempt = Patience().attempt
    return [attempt(examine_path, path, size, wanted, matches.get(path)) for path, size in files]
