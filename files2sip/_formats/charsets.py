"""Decodes text by the character set that mail or a web page declares, rightly or not."""

import binascii
import codecs
import re

# What writers mean by a name is mostly the Windows superset of it.
_MEANT = {
    **{"ascii": "utf-8", "iso8859-1": "cp1252", "iso8859-9": "cp1254", "tis-620": "cp874"},
    **{"gb2312": "gb18030", "gbk": "gb18030", "big5": "cp950", "euc_kr": "cp949"},
    **{"shift_jis": "cp932", "iso2022_jp": "iso2022_jp_ext"},
}
_CODE_PAGES = {
    **{1200: "utf-16-le", 1201: "utf-16-be", 10000: "mac-roman", 20127: "ascii"},
    **{20866: "koi8-r", 21866: "koi8-u", 38598: "iso8859-8", 50225: "iso2022_kr"},
    **{51932: "euc_jp", 51936: "gb2312", 51949: "euc_kr", 52936: "hz", 54936: "gb18030"},
    **{65000: "utf-7", 65001: "utf-8"},
    **dict.fromkeys((50220, 50221, 50222), "iso2022_jp"),
    **{28590 + part: f"iso8859-{part}" for part in range(1, 17)},
}
FONT_CODE_PAGES = {
    **{0: 1252, 77: 10000, 128: 932, 129: 949, 130: 1361, 134: 936, 136: 950, 161: 1253},
    **{162: 1254, 163: 1258, 177: 1255, 178: 1256, 186: 1257, 204: 1251, 222: 874, 238: 1250},
    **{254: 437, 255: 850},
}
"""The code page for each character set of a Windows font, as RTF and metafiles number them."""
SYMBOL_CHARSET = 2
_NO_CHARSETS = ("idna", "punycode", "undefined", "unicode-escape", "raw-unicode-escape")
_MARKS = {codecs.BOM_UTF8: "utf-8-sig", codecs.BOM_UTF16_LE: "utf-16", b"\xfe\xff": "utf-16"}
_DECLARED = re.compile(
    rb"""<(?:meta\b[^>]{0,200}?charset|\?xml[^>]{0,50}?encoding)\s*=\s*["']?([\w:.-]{1,40})""",
    re.IGNORECASE,
)
_SURROGATES = re.compile("[\ud800-\udfff]")


def codec_of(charset: str | int) -> str:
    """Python's name for a character set or a Windows code page; empty if there is none."""
    name = _CODE_PAGES.get(charset, f"cp{charset}") if isinstance(charset, int) else charset
    name = re.sub(r"^x-|-i$|^unicode-1-1-", "", name.strip().lower()).replace("windows-", "cp")
    try:
        codec = codecs.lookup(name).name
        "".encode(codec)  # base64 and the like are codecs too
    except (LookupError, ValueError):
        return ""
    return "" if codec in _NO_CHARSETS else _MEANT.get(codec, codec)


def decode(data: bytes, charset: str | int, fallback: str) -> str:
    """Where the declaration is missing or cannot be true: UTF-8 if it fits, else `fallback`."""
    marked = next((codec for mark, codec in _MARKS.items() if data.startswith(mark)), "")
    declared = marked or codec_of(charset)
    for codec in filter(None, (declared, "utf-8")):
        try:
            return _SURROGATES.sub("\ufffd", data.decode(codec))
        except ValueError:
            continue
    if declared in ("", "utf-8"):
        mostly = data.decode("utf-8", "ignore")
        is_utf8 = len(mostly.encode()) - len(mostly) > len(data) - len(mostly.encode())
        declared = "utf-8" if is_utf8 else fallback
    return _SURROGATES.sub("\ufffd", data.decode(declared, "replace"))


def decode_page(data: bytes, charset: str | int, fallback: str) -> str:
    """`charset` is what the page's envelope says, which counts before the page's own word."""
    own = _DECLARED.search(data[:8192])
    if not codec_of(charset) and own and not codec_of(own[1].decode()).startswith("utf-16"):
        charset = own[1].decode()
    return decode(data, charset, fallback)


def from_base64(written: bytes | memoryview) -> bytes:
    try:
        return binascii.a2b_base64(written)
    except binascii.Error:  # the padding is missing, or the end is cut off
        signs = re.sub(rb"[^A-Za-z0-9+/]", b"", written)
        return binascii.a2b_base64(signs[: len(signs) - (len(signs) % 4 == 1)] + b"==")
