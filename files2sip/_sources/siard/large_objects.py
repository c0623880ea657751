"""Large objects: where a reference leads, and whether length and digest hold."""

import base64
import hashlib
import posixpath
import re
from collections.abc import Container, Iterable, Iterator
from urllib.parse import unquote

_ABSOLUTE = re.compile(r"/|[A-Za-z][A-Za-z0-9+.-]*:")
_CONTINUATIONS, _BELOW_FOUR_BYTES = bytes(range(0x80, 0xC0)), bytes(range(0xF0))
_ALGORITHMS = ("md5", "sha1", "sha256", "sha512")


def join(parts: Iterable[str]) -> str:
    path = ""
    for part in (unquote(part).replace("\\", "/") for part in parts if part):
        path = part if _ABSOLUTE.match(part) else posixpath.join(path, part)
    return posixpath.normpath(path)


def inside(parts: list[str], entries: Container[str]) -> str | None:
    """The ZIP entry that a reference names. Tools disagree on how many folders come first."""
    candidates = (join(parts[start:]) for start in (0, 1, -1))
    return next((path for path in candidates if path in entries), None)


def beside(parts: list[str]) -> str:
    """The path relative to the SIARD file's folder: `../lobs` and `./lobs` both lie beside it."""
    return join(parts).removeprefix("../")


def places_for_absolute(parts: list[str]) -> Iterator[str]:
    """Where beside the file an object may lie now that was exported to an absolute place.

    What the reference says after its absolute folder must stay: names repeat from column to column.
    """
    absolute = [at for at, part in enumerate(parts) if _ABSOLUTE.match(join([part]))]
    if not absolute:
        return
    steps, rest = join(parts).split("/"), join(parts[absolute[-1] + 1 :]).split("/")
    for start in range(1, len(steps) - len(rest) + 1):
        if not any(":" in step or step == ".." for step in steps[start:]):
            yield "/".join(steps[start:])


def escapes(path: str) -> bool:
    return path.split("/")[0] in ("..", ".") or bool(_ABSOLUTE.match(path))


def digest_holds(chunks: Iterable[bytes], algorithm: str, expected: str) -> bool:
    """Reads all chunks. Without a usable digest, there is nothing to contradict."""
    name, expected = algorithm.strip().lower().replace("-", ""), expected.strip()
    digest = hashlib.new(name if name in _ALGORITHMS else "sha1", usedforsecurity=False)
    for chunk in chunks:
        digest.update(chunk)
    if name not in _ALGORITHMS or not expected:
        return True
    return (
        expected.lower() == digest.hexdigest()
        or expected == base64.b64encode(digest.digest()).decode()
    )


class Measure:
    """The lengths that producers give a text: in bytes or characters, with LF or with CR LF."""

    def __init__(self) -> None:
        self._bytes = self._characters = self._wide = self._lines = 0

    def passing(self, chunks: Iterable[bytes]) -> Iterator[bytes]:
        for chunk in chunks:
            self._bytes += len(chunk)
            self._lines += chunk.count(b"\n") - chunk.count(b"\r\n")
            if chunk.isascii():
                self._characters += len(chunk)
            else:
                self._characters += len(chunk.translate(None, _CONTINUATIONS))
                self._wide += len(chunk.translate(None, _BELOW_FOUR_BYTES))
            yield chunk

    @property
    def characters(self) -> int:
        """As Java counts them, where a character beyond U+FFFF is two."""
        return self._characters + self._wide

    def reaches(self, length: int) -> bool:
        return length <= self.characters or length == self._bytes

    def may_explain(self, length: int) -> bool:
        return any(0 <= length - own <= self._lines for own in (self.characters, self._bytes))
