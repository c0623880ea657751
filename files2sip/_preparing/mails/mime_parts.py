"""The structure of MIME. Parts are cut out of the bytes, so a nested mail keeps its own exactly."""

import binascii
import re
from email.message import Message
from typing import NamedTuple

from files2sip._formats.charsets import decode, from_base64
from files2sip._preparing.mails import headers
from files2sip._preparing.mails.message import check_depth

MAILS = ("message/rfc822", "message/global", "message/news")
UUENCODED = re.compile(r"^begin [0-7]{3,4} (.{1,250})\n((?:[ -`]{0,90}\n)+?)end$", re.MULTILINE)


class Part(NamedTuple):
    """`data[start:end]` is the content, which is not copied until it is needed."""

    head: Message
    data: bytes
    start: int
    end: int
    depth: int

    def parameter(self, name: str, header: str = "content-type") -> str:
        """Still encoded, as a header is."""
        try:
            value = self.head.get_param(name, "", header)
        except (TypeError, ValueError):  # RFC 2231 pieces that do not fit together
            return ""
        if isinstance(value, tuple):
            raw = value[2].strip('"').encode("latin-1", "replace")
            return headers.encoded(decode(raw, value[0] or "", "cp1252"))
        return value

    def content(self) -> bytes:
        written = memoryview(self.data)[self.start : self.end]
        encoding = self.head.get("content-transfer-encoding", "").strip().lower()
        if encoding == "base64":
            return from_base64(written)
        if "uue" in encoding and (found := UUENCODED.search(unix_lines(str(written, "latin-1")))):
            return uudecoded(found[2])
        return binascii.a2b_qp(written) if encoding == "quoted-printable" else bytes(written)

    def children(self) -> tuple[list["Part"], bool]:
        """Those of a multipart, and whether it breaks off. Text after its end is a child too."""
        boundary = re.escape(self.parameter("boundary").rstrip().encode("latin-1"))
        line = re.compile(rb"\n--%b(--)?[ \t]*(?=\r?\n|\r?\Z)" % boundary)
        default = MAILS[0] if self.head.get_content_subtype() == "digest" else "text/plain"
        data, depth, start, children = self.data, self.depth + 1, 0, []
        for mark in line.finditer(data, max(self.start - 1, 0), self.end):
            if start:
                end = mark.start() - data.endswith(b"\r", 0, mark.start())
                children.append(_part(data, min(start, end), end, depth, default))
            if mark[1]:
                after = data[mark.end() : self.end].strip(b"\0\x1a \t\r\n") if start else b""
                return children + [part_of(b"\n" + after, depth)] * bool(after), False
            start = mark.end() + 1 + data.startswith(b"\r", mark.end())
        if is_cut_off := 0 < start < self.end:
            children.append(_part(data, start, self.end, depth, default))
        return children, is_cut_off

    def inner(self) -> "Part":
        """The mail that this part holds as it is."""
        return _part(self.data, self.start, self.end, self.depth + 1)


def part_of(data: bytes, depth: int = 0) -> Part:
    return _part(data, 0, len(data), depth)


def _part(data: bytes, start: int, end: int, depth: int, default: str = "text/plain") -> Part:
    check_depth(depth)
    head, (found, start) = Message(), headers.split(data, start, end)
    head.set_default_type(default)
    for name, value in found:
        head[name] = re.sub(r"\r?\n", "", value)
    return Part(head, data, start, end, depth)


def unix_lines(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


def uudecoded(lines: str) -> bytes:
    """Some writers add signs beyond the length that each line states."""
    return b"".join(
        binascii.a2b_uu(line[: (((ord(line[0]) - 32) & 63) * 4 + 5) // 3])
        for line in lines.split("\n")
        if line
    )
