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

# libmagic needs milliseconds for prose; these extensions promise nothing more specific.
_PLAIN = {"", "txt", "text", "md", "log", "dat", "asc", "ini", "cfg", "lst", "prn", "tmp", "bak"}
_TEXT_BYTES = bytes([7, 8, 9, 10, 11, 12, 13, 26, 27, *range(32, 127), *range(128, 256)])
_MARKUP = re.compile(rb"(?:\xef\xbb\xbf)?\s*(?:[<{%]|#!|From |GIF8|P[1-6]\s)")
_SIGNATURES = {
    b"\xff\xd8\xff": "image/jpeg",
    b"\x89PNG": "image/png",
    b"GIF8": "image/gif",
    b"II*\0": "image/tiff",
    b"MM\0*": "image/tiff",
    b"{\\rtf": "text/rtf",
    b"<?xml": "text/xml",
    b"MZ": "application/x-dosexec",
    ZIP_START: "application/zip",
    OLE_START: "application/x-ole-storage",
}

_ZIP = "application/zip"
_OLE = "application/(x-ole-storage|CDFV2|vnd.ms-office|encrypted)"
_OOXML = f"{_ZIP}|{_OLE}|application/vnd.(ms-.*macroEnabled|openxmlformats-officedocument.%s)"
_TEXTUAL = (
    "text/(?!rtf)|message/|application/(csv|json|x-ndjson|.*xml|javascript|mbox|x-wine|x-setup)"
)
_EXPECTED = {
    "pdf": PDF,
    "jpg jpeg jpe": "image/jpeg",
    "png": "image/a?png",
    "gif": "image/gif",
    "tif tiff": "image/tiff",
    "bmp": "image/(x-ms-)?bmp",
    "jp2": "image/jp[2x]",
    "webp": "image/webp",
    "doc dot": f"application/(msword|vnd.wordperfect|x-compress-ttcomp)|{_OLE}",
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


def obvious_type(head: bytes, extension: str) -> str | None:
    """The type, where it takes no library to see it."""
    if not head:
        return EMPTY
    if head.startswith(b"%PDF-"):
        return PDF
    return TEXT if extension in _PLAIN and is_text(head) and not _MARKUP.match(head) else None


def is_text(head: bytes, length: int = 4096) -> bool:
    return not head[:length].translate(None, _TEXT_BYTES)


def mime_type(data: bytes) -> str:
    if identify := _libmagic():
        try:
            found = identify(data[:8192] if is_text(data) else data)
        except Exception:  # libmagic gives up on some damaged files
            found = ""
        if re.fullmatch(r"[\w.+-]+/[\w.+-]+", found, re.ASCII) and len(found) <= 100:
            return found
    known = (mime for start, mime in _SIGNATURES.items() if data.startswith(start))
    return next(known, TEXT if is_text(data) else BINARY)


@cache
def contradicts(extension: str, mime: str) -> bool:
    if mime == EMPTY or not extension:
        return False
    if extension not in _BY_EXTENSION:
        return extension not in _OTHER_NAMES.get(mime, (extension,))
    if mime == BINARY:
        return extension in _SIGNED
    return not re.match(_BY_EXTENSION[extension], mime)
