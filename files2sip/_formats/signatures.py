"""The MIME type of a file by its first bytes. It goes into packages, so no library decides."""

import codecs
import re

from files2sip._formats.mime import BINARY, PDF, TEXT, XML, is_text

_BINARY = {
    "image/jpeg": rb"\xff\xd8\xff",
    "image/png": rb"\x89PNG",
    "image/gif": rb"GIF8[79]a",
    "image/tiff": rb"II[*+]\0|MM\0[*+]",
    "image/bmp": rb"BM.{12}[\x0c\x10\x28\x34\x38\x40\x6c\x7c]\0\0\0",
    "image/jp2": rb"\0\0\0\x0cjP  ",
    "image/webp": rb"RIFF....WEBP",
    "image/heic": rb"....ftyp(?:hei[cx]|mif1)",
    "image/avif": rb"....ftypavi[fs]",
    "image/vnd.adobe.photoshop": rb"8BPS\0[\x01\x02]",
    "image/vnd.dwg": rb"AC10\d\d\0",
    "image/wmf": rb"\xd7\xcd\xc6\x9a|[\x01\x02]\0\x09\0\0[\x01\x03]",
    "image/emf": rb"\x01\0\0\0.{36} EMF",
    "image/x-eps": rb"\xc5\xd0\xd3\xc6|%!PS-Adobe-[\d.]+ EPSF",
    "application/postscript": rb"\x04?%!PS",
    "audio/x-wav": rb"(?:RIFF|RF64)....WAVE",
    "audio/x-aiff": rb"FORM....AIF[FC]",
    "audio/flac": rb"fLaC[\0\x80]",
    "audio/mpeg": rb"ID3[\x02-\x04]\0|\xff[\xe2\xe3\xf2\xf3\xfa\xfb\xfc\xfd]",
    "audio/x-hx-aac-adts": rb"\xff[\xf0\xf1\xf8\xf9]",
    "audio/x-m4a": rb"....ftypM4[AB] ",
    "audio/midi": rb"MThd\0",
    "video/ogg": rb"OggS\0.{23}(?:\x80theora|fishead)",
    "audio/ogg": rb"OggS\0",
    "video/x-msvideo": rb"RIFF....AVI ",
    "video/quicktime": rb"....ftypqt  |\0...(?:moov|mdat|wide)",
    "video/3gpp": rb"....ftyp3g",
    "video/mp4": rb"\0...ftyp",
    "video/webm": rb"\x1a\x45\xdf\xa3.{0,40}?\x42\x82.webm",
    "video/x-matroska": rb"\x1a\x45\xdf\xa3",
    "video/x-ms-asf": rb"\x30\x26\xb2\x75\x8e\x66\xcf\x11",
    "video/mpeg": rb"\0\0\x01[\xb3\xba]",
    "video/x-flv": rb"FLV\x01",
    "application/mxf": rb"\x06\x0e\x2b\x34\x02\x05\x01\x01",
    "application/zip": rb"PK\x05\x06",
    "application/gzip": rb"\x1f\x8b\x08",
    "application/x-bzip2": rb"BZh[1-9]1AY&SY",
    "application/x-xz": rb"\xfd7zXZ\0",
    "application/x-7z-compressed": rb"7z\xbc\xaf\x27\x1c",
    "application/x-rar": rb"Rar!\x1a\x07",
    "application/x-tar": rb".{257}ustar[\0 ]",
    "application/vnd.ms-cab-compressed": rb"MSCF\0\0\0\0",
    "application/vnd.ms-outlook": rb"!BDN....S[MO]",
    "application/vnd.ms-tnef": rb"\x78\x9f\x3e\x22",
    "application/msword": (
        rb"[\xdb\x9b]\xa5[\x21\x2d]\0"
        rb"|[\x31\x32]\xbe\0\0\0\xab"
        rb"|\xfe\x37\0[\x1c\x23]"
    ),
    "application/vnd.ms-excel": rb"\x09[\0\x02\x04][\x04\x06]\0..[\x10\x20\x40\0][\0\x01]",
    "application/vnd.wordperfect": rb"\xffWPC",
    "application/dca-rft": rb"\0\x05\xe1\x03",
    "application/vnd.lotus-1-2-3": (
        rb"\0\0\x02\0(?:[\x04-\x06]\x04|[\x01\x02]\x10|[\x20\x21]\x51)"
        rb"|\0\0\x1a\0.\x10"
    ),
    "application/x-msaccess": rb"\0\x01\0\0Standard (?:Jet|ACE) DB",
    "application/x-dbf": rb"[\x03\x30-\x32\x83\x8b\xf5].[\x01-\x0c].{4}\0.{24}\w.{10}[A-Z]",
    "application/vnd.sqlite3": rb"SQLite format 3\0",
    "application/onenote": rb"\xe4\x52\x5c\x7b\x8c\xd8\xa7\x4d",
    "application/x-ms-shortcut": rb"L\0\0\0\x01\x14\x02\0",
    "application/x-dosexec": rb"MZ.[\0\x01]",
    "application/x-executable": rb"\x7fELF",
    "text/rtf": rb"\{\\rtf",
    PDF: rb"(?:\xef\xbb\xbf)?[\s\0]{0,1000}%PDF-",
}
_PROLOGUE = rb"\s*(?:(?:<\?[^>]*>|<!--.{0,2000}?-->)\s*){0,8}"
_HEADER = rb"(?:[\w-]+:[^\n]*\n(?:[ \t][^\n]*\n)*+)"
_TEXTUAL = {
    "image/svg+xml": _PROLOGUE + rb"<(?:svg\b|!DOCTYPE svg)",
    XML: rb"<\?xml",
    "text/html": _PROLOGUE + rb"<(?:!DOCTYPE html|html|head|body|title|table|script|meta)\b",
    "text/calendar": rb"BEGIN:VCALENDAR",
    "text/vcard": rb"BEGIN:VCARD",
    "application/x-mswinurl": rb"\[InternetShortcut\]",
    "application/mbox": rb"From \S+ [^\n]*\n" + _HEADER + b"{2}",
    "message/rfc822": rb"(?=%s*?From:)%s*?(?:Date|Received|Message-ID):" % (_HEADER, _HEADER),
    "image/vnd.dxf": rb"\s*(?:999\s*\n[^\n]*\n\s*)?0\s*\nSECTION",
    "text/x-shellscript": rb"#! ?/(?:usr/)?bin/(?:env )?(?:ba|k|z)?sh",
}
_BY_EXTENSION = {"csv": "text/csv", "json": "application/json"}
_WIDE = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


class _Table:
    """Many signatures as one regular expression."""

    def __init__(self, signs: dict[str, bytes], flags: int) -> None:
        self._kinds = ["", *signs]
        self._match = re.compile(b"|".join(b"(%s)" % sign for sign in signs.values()), flags).match

    def kind_of(self, head: bytes) -> str:
        found = self._match(head, 0, 8192)
        return self._kinds[found.lastindex or 0] if found else ""


_BINARIES, _TEXTS = _Table(_BINARY, re.DOTALL), _Table(_TEXTUAL, re.DOTALL | re.IGNORECASE)


def type_of(head: bytes, extension: str) -> str:
    """For all but ZIP and compound files, whose directory tells."""
    if kind := _BINARIES.kind_of(head):
        return kind
    if head.startswith(_WIDE):
        head = head[:8192].decode("utf-16", "ignore").encode()
    if not is_text(head):
        return BINARY
    return _TEXTS.kind_of(head.removeprefix(codecs.BOM_UTF8)) or _BY_EXTENSION.get(extension, TEXT)
