"""Large objects: where a reference leads, and whether a digest holds."""

import base64
import hashlib
import posixpath
import re
from collections.abc import Container, Iterable
from urllib.parse import unquote

_ABSOLUTE = re.compile(r"/|[A-Za-z][A-Za-z0-9+.-]*:")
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
