"""The code page of a dBASE or FoxPro table, which many tables do not state."""

import codecs
import re
from contextlib import suppress

from files2sip._preparing.tables.database import decoded

# The language driver ids of dBASE, FoxPro and ArcGIS. 0x57 only says "the machine's own".
_DRIVERS = {
    "cp437": (0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B),
    "cp850": (0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37),
    "cp1252": (0x03, 0x58, 0x59),
    "mac_roman": (0x04,),
    "cp865": (0x08, 0x17, 0x66),
    "cp932": (0x13, 0x7B),
    "cp863": (0x1C, 0x6C),
    "cp852": (0x1F, 0x22, 0x23, 0x40, 0x64, 0x87),
    "cp860": (0x24,),
    "cp866": (0x26, 0x65),
    "cp936": (0x4D, 0x7A),
    "cp949": (0x4E, 0x79),
    "cp950": (0x4F, 0x78),
    "cp874": (0x50, 0x7C),
    "cp861": (0x67,),
    "cp737": (0x6A, 0x86),
    "cp857": (0x6B, 0x88),
    "cp1255": (0x7D,),
    "cp1256": (0x7E,),
    "mac_cyrillic": (0x96,),
    "mac_latin2": (0x97,),
    "mac_greek": (0x98,),
    "cp1250": (0xC8,),
    "cp1251": (0xC9,),
    "cp1254": (0xCA,),
    "cp1253": (0xCB,),
    "cp1257": (0xCC,),
}
_LETTERS = re.compile("[äöüÄÖÜßàâçéèêëîïôùûìòÉ]")


def stated_encoding(driver: int, cpg: bytes = b"") -> str | None:
    """`cpg` is the content of the file of that extension, which GIS programs put beside a table."""
    name = cpg.decode("ascii", "ignore").strip().upper()
    name = re.sub(r"^(?:ISO)?[ -]?8859-?", "iso8859-", re.sub(r"^(ANSI|OEM) *", "", name))
    with suppress(LookupError, ValueError):
        if name:
            name = codecs.lookup(f"cp{name}" if name.isdigit() else name).name
            return name if b"a".decode(name) == "a" else None
    return next((page for page, drivers in _DRIVERS.items() if driver in drivers), None)


def likely_encoding(text: bytes, usual: str) -> str:
    """UTF-8 if it is that; else the usual code page, unless that of DOS gives more real letters."""
    with suppress(UnicodeDecodeError):
        if not text.decode().isascii():
            return "utf-8"
    return max((usual, "cp850"), key=lambda page: len(_LETTERS.findall(decoded(text, page))))
