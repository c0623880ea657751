"""MIME types, and whether a file's extension contradicts them."""

import re
from collections.abc import Callable
from functools import cache

PDF, TEXT, EMPTY, BINARY = (
    "application/pdf",
    "text/plain",
    "inode/x-empty",
    "application/octet-stream",
)
XML = "text/xml"
ZIP_START, OLE_START = b"PK\x03\x04", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

# These extensions promise nothing more specific than text.
_PLAIN = {"", "txt", "text", "md", "log", "dat", "asc", "ini", "cfg", "lst", "prn", "tmp", "bak"}
_TEXT_BYTES = bytes([7, 8, 9, 10, 11, 12, 13, 26, 27, *range(32, 127), *range(128, 256)])
_MARKUP = re.compile(rb"(?:\xef\xbb\xbf)?\s*(?:[<{%]|#!|From |GIF8)")

_ZIP = "application/zip"
_OLE = "application/(x-ole-storage|CDFV2|vnd.ms-office|encrypted)"
_OOXML = f"{_ZIP}|{_OLE}|application/vnd.(ms-.*macroEnabled|openxmlformats-officedocument.%s)"
_TEXTUAL = "text/(?!rtf)|message/|application/(csv|json|x-ndjson|.*xml|javascript|mbox|x-mswinurl)"
_EXPECTED = {
    "pdf": PDF,
    "jpg jpeg jpe": "image/jpeg",
    "png": "image/a?png",
    "gif": "image/gif",
    "tif tiff": "image/tiff",
    "bmp": "image/(x-ms-)?bmp",
    "jp2": "image/jp[2x]",
    "webp": "image/webp",
    "doc dot": f"application/(msword|vnd.wordperfect|dca-rft)|{_OLE}",
    "xls xlt": f"application/vnd.ms-excel|{_OLE}",
    "ppt pps": f"application/vnd.ms-powerpoint|{_OLE}",
    "docx": _OOXML % "word",
    "xlsx": _OOXML % "spread",
    "pptx": _OOXML % "present",
    "odt": f"{_ZIP}|application/vnd.oasis.opendocument.text",
    "ods": f"{_ZIP}|application/vnd.oasis.opendocument.spreadsheet",
    "odp": f"{_ZIP}|application/vnd.oasis.opendocument.presentation",
    "rtf": "(text|application)/rtf",
    "zip siard": f"{_ZIP}|application/java-archive",
    "txt csv md log json xml xsd htm html": f"{_TEXTUAL}|image/svg",
    "wav mp3 flac ogg wma aif aiff m4a": "audio/|video/(x-ms-asf|mp4|ogg)",
    "mp4 mkv avi mov mpg mpeg wmv": "video/|audio/(mp4|x-m4a)",
}
_BY_EXTENSION = {one: kinds for several, kinds in _EXPECTED.items() for one in several.split()}
# These always begin with their signature, so content that nothing recognises is wrong too.
_SIGNED = {"pdf", "jpg", "jpeg", "png", "gif", "tif", "tiff", "docx", "xlsx", "pptx", "odt", "rtf"}
_OTHER_NAMES = {
    PDF: ("ai",),
    "image/jpeg": ("jfif", "thm", "mpo"),
    "image/png": (),
    "image/gif": (),
}


@cache
def _libmagic() -> Callable[[bytes], str] | None:
    try:
        import magic

        identify = magic.Magic(mime=True).from_buffer
        return identify if identify(b"%PDF-1.4\n") == PDF else None
    except Exception:  # on Windows, python-magic often comes without its library
        return None


def is_prose(head: bytes, extension: str) -> bool:
    """The most common case, which needs no further look."""
    return extension in _PLAIN and bool(head) and is_text(head) and not _MARKUP.match(head)


def is_text(head: bytes, length: int = 4096) -> bool:
    return not head[:length].translate(None, _TEXT_BYTES)


def guess(data: bytes) -> str:
    """What libmagic makes of a file that we do not know. It never goes into a package."""
    identify = _libmagic()
    try:
        found = identify(data) if identify else ""
    except Exception:  # libmagic gives up on some damaged files
        found = ""
    is_type = re.fullmatch(r"[\w.+-]{1,30}/[\w.+-]{1,70}", found, re.ASCII) and found != BINARY
    return found if is_type else ""


@cache
def contradicts(extension: str, mime: str) -> bool:
    if mime == EMPTY or not extension:
        return False
    if extension not in _BY_EXTENSION:
        return extension not in _OTHER_NAMES.get(mime, (extension,))
    if mime == BINARY:
        return extension in _SIGNED
    return not re.match(_BY_EXTENSION[extension], mime)
