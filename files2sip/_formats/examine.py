"""Everything that is learnt from a file's content. Runs in worker processes."""

import io
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import IO, NamedTuple

from files2sip._formats import encryption, links, mime, pronom
from files2sip._formats.embedded import embedded_day
from files2sip._formats.flaws import with_flaws
from files2sip._formats.tiff import flaw_of
from files2sip._standard.facts import Facts
from files2sip._system.reading import CHUNK, HEAD, Patience, Unreadable
from files2sip._system.stored import Address, open_stored
from files2sip._system.worker import deadline, scratch_folder

_MAGIC_BYTES, _CONTAINER_BYTES = 1 << 20, 32 << 20  # libmagic needs all of a container to name it
_BYTES_A_SECOND = 2_000_000


class Wanted(NamedTuple):
    """What to find out beyond type and encryption, and the seconds that one file may take."""

    timeout: int = 60
    pronom: bool = False
    dates: bool = False


@lru_cache(maxsize=4096)
def _plain_facts(kind: str, extension: str) -> Facts:
    """Shared between files, so that a million results are a few objects."""
    return Facts(kind, wrong_extension=mime.contradicts(extension, kind))


def extension_of(name: str) -> str:
    stem, _, extension = name.rpartition(".")
    return extension.lower() if stem and len(extension) < 10 and extension.isalnum() else ""


def examine(
    address: Address, extension: str, head: bytes, wanted: Wanted, tail: bytes = b""
) -> Facts:
    """`head` and `tail` are the ends of the file; the rest is opened only if it is needed."""
    kind = mime.obvious_type(head, extension)
    if kind and not (wanted.pronom or wanted.dates):
        size = address.size
        if kind != mime.PDF or encryption.pdf_is_plainly_open(
            io.BytesIO(tail), size, size - len(tail)
        ):
            return _plain_facts(kind, extension)
    with deadline(wanted.timeout + address.size / _BYTES_A_SECOND):
        return _shared(_examine_closely(address, extension, head, kind, wanted))


@lru_cache(maxsize=4096)
def _shared(facts: Facts) -> Facts:
    return facts


def _examine_closely(
    address: Address, extension: str, head: bytes, kind: str | None, wanted: Wanted
) -> Facts:
    if kind is None:
        is_container = head.startswith((mime.ZIP_START, mime.OLE_START))
        with io.BytesIO(head) if len(head) == address.size else open_stored(address) as stream:
            kind = mime.mime_type(
                stream.read(min(address.size, _CONTAINER_BYTES if is_container else _MAGIC_BYTES))
            )
    facts = _plain_facts(kind, extension)
    pdf = facts.mime != mime.TEXT and encryption.is_pdf(head, facts.mime)
    tiff = wanted.pronom and facts.mime == "image/tiff"
    if pdf or tiff or wanted.dates or encryption.may_be_encrypted(head):
        with _seekable(address, head) as stream:
            if not (pdf and encryption.pdf_is_plainly_open(stream, address.size)):
                facts = facts._replace(
                    encryption=encryption.encryption_of(stream, head, facts.mime)
                )
            if wanted.dates:
                facts = facts._replace(day=embedded_day(stream, head, facts.mime))
            if tiff:
                facts = facts._replace(tiff_flaw=flaw_of(stream))
    if extension in links.EXTENSIONS or facts.mime == "text/html":
        with _seekable(address, head) as stream:
            facts = facts._replace(links=links.links_in(stream.read(links.PAGE_BYTES)))
    return _identified(facts, address, extension, head) if wanted.pronom else facts


def _identified(facts: Facts, address: Address, extension: str, head: bytes) -> Facts:
    match = pronom.identify(address, extension)
    facts = facts._replace(
        puid=match.puid,
        format=match.format,
        doubtful=match.doubtful,
        wrong_extension=facts.wrong_extension or match.wrong_extension,
        extension=extension,
    )
    with _seekable(address, head) as stream:
        facts = with_flaws(facts, stream, head)
    if facts.text and extension == ("xml" if facts.text == mime.XML else "txt"):
        return facts._replace(wrong_extension=facts.mime == "text/rtf")
    return facts


@contextmanager
def _seekable(address: Address, head: bytes) -> Iterator[IO[bytes]]:
    if len(head) == address.size:
        yield io.BytesIO(head)
        return
    with open_stored(address) as stream:
        if address.deflated_size is None:
            yield stream
            return
        with tempfile.SpooledTemporaryFile(_CONTAINER_BYTES, dir=scratch_folder()) as spool:
            while chunk := stream.read(CHUNK):  # seeking back would inflate it all again
                spool.write(chunk)
            spool.seek(0)
            yield spool


def examine_path(path: str, size: int, wanted: Wanted) -> Facts:
    address = Address(path, size)
    with open_stored(address) as stream:
        head = stream.read(HEAD)
    return examine(address, extension_of(path.replace("\\", "/").rpartition("/")[2]), head, wanted)


def examine_files(wanted: Wanted, files: list[tuple[str, int]]) -> list[Facts | Unreadable]:
    patience = Patience()
    return [patience.attempt(examine_path, path, size, wanted) for path, size in files]
