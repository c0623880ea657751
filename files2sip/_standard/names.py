"""File and folder names (S_5.3 and the annex on character sets)."""

import re
import unicodedata

_ASCII = {
    "standard": r"A-Za-z0-9 !#$%()+,\-.=@\[\]{}~_",
    "portable": r"A-Za-z0-9._\-",
}
ILLEGAL = {name_set: re.compile(f"[^{allowed}]") for name_set, allowed in _ASCII.items()}
DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(?= *(\.|$))", re.IGNORECASE)
_TROUBLING = re.compile(r"/(?:con|prn|aux|nul|com\d|lpt\d|(?<=[./ ]/))")
_NUMBERED = re.compile(
    r"(\d{1,20}(?:[.-]\d{1,20}){0,3}(?:\.\d{1,9}){0,4})\.?(?:[ _–-]+(\S.*))?", re.DOTALL
)
PACKAGE_NAME = re.compile(r"SIP_[12]\d{3}[01]\d[0-3]\d_(?=\w{3})[A-Za-z0-9]+(_\w+)?", re.ASCII)
RESERVED = "Prozess_Digitalisierung_PREMIS.xml"  # makes the federal ingest expect a digitisation
# Recycle bins, snapshots and indexes of Windows and of file servers.
SYSTEM_FILE = re.compile(r"\._|~\$|(thumbs\.db|desktop\.ini|\.ds_store)\Z", re.IGNORECASE)
SYSTEM_FILE_STARTS = ".~tTdD"  # spares most names that slower test
SYSTEM_FOLDER = re.compile(
    r"\$recycle\.bin|system volume information|dfsrprivate|[#@]recycle|@eadir|[.~#]snapshot",
    re.IGNORECASE,
)
_COPY = re.compile(
    r"(?<![^\W_])(kopie|copie|copia|copy|duplikat|backup|sicherung(skopie)?)(?![^\W_])|\(\d\d?\)",
    re.IGNORECASE,
)
_EXTENSION = re.compile(r"(?<=.)\.[A-Za-z0-9]{1,9}\Z", re.DOTALL)

# The annex turns quotes into an apostrophe, which it forbids; they become "_" here.
_REPLACEMENTS = {
    "_": "‚„†‡ˆ‹‘’“”•›¡¦¨«¬\xad¯´»¼½¾¿÷",
    " ": "\xa0", "E=": "€", "f": "ƒ", "...": "…", "%0": "‰", "S": "Š", "OE": "Œ", "Z": "Ž",
    "--": "–", "---": "—", "~": "˜", "TM": "™", "s": "š", "z": "ž", "L=": "£", "I=": "¤",
    "Y=": "¥", "SS": "§", "(c)": "©", "(r)": "®", "deg": "°", "+-": "±", "1": "¹", "2": "²",
    "3": "³", "P": "¶", ".": "·", ",": "¸", "x": "×", "ss": "ß",
    "A": "ÀÁÂÃÅ", "Ae": "ÄÆ", "C": "Ç", "E": "ÈÉÊË", "I": "ÌÍÎÏ", "D": "Ð", "N": "Ñ",
    "O": "ÒÓÔÕØ", "Oe": "Ö", "U": "ÙÚÛ", "Ue": "Ü", "Y": "ÝŸ", "Th": "Þ",
    "a": "àáâãåª", "ae": "äæ", "c": "ç¢", "e": "èéêë", "i": "ìíîï", "d": "ð", "n": "ñ",
    "o": "òóôõøº", "oe": "öœ", "u": "ùúûµ", "ue": "ü", "y": "ýÿ", "th": "þ",
}  # fmt: skip
_ANNEX = {sign: plain for plain, signs in _REPLACEMENTS.items() for sign in signs}


class _Table(dict[int, str]):
    """A `str.translate` table that works out each character when it first meets it."""

    def __init__(self, name_set: str) -> None:
        self._illegal = ILLEGAL[name_set]

    def __missing__(self, code: int) -> str:
        self[code] = self._illegal.sub("_", _to_ascii(chr(code)))
        return self[code]


def _to_ascii(sign: str) -> str:
    if sign in _ANNEX:
        return _ANNEX[sign]
    if unicodedata.category(sign) in ("Cc", "Mn"):
        return ""
    if sign.isascii():
        return sign
    from anyascii import anyascii

    return anyascii(sign) or "_"


_TABLES = {name_set: _Table(name_set) for name_set in _ASCII}
_LEGAL_BYTES = {
    name_set: illegal.sub("", bytes(range(128)).decode()).encode() + b"/"
    for name_set, illegal in ILLEGAL.items()
}


def normalise(name: str, name_set: str) -> str:
    """The name in the characters of `name_set`, legal on Windows too."""
    if ILLEGAL[name_set].search(name):
        name = unicodedata.normalize("NFC", name).translate(_TABLES[name_set])
    if device := DEVICE.match(name):
        name = f"{device[0]}_{name[device.end() :]}"
    return _end_legally(name)


def normalise_all(names: list[str], name_set: str) -> list[str]:
    """`normalise` for the names of one folder, which is much faster than each on its own."""
    joined, table = unicodedata.normalize("NFC", "/".join(names)), _TABLES[name_set]
    foreign = joined.encode(errors="surrogatepass").translate(None, _LEGAL_BYTES[name_set])
    for sign in set(foreign.decode(errors="surrogatepass")):
        joined = joined.replace(sign, table[ord(sign)])
    if joined.count("/") + 1 != len(names) or may_trouble_windows(joined.lower()):
        return [normalise(name, name_set) for name in names]
    return joined.split("/")


def may_trouble_windows(joined: str) -> bool:
    """For lower-case names joined by `/`: whether one may be empty, a device's, or end badly."""
    return _TROUBLING.search(f"/{joined}/") is not None


def _end_legally(name: str) -> str:
    return name if name and name[-1] not in ". " else name[:-1] + "_"


def split_extension(name: str) -> tuple[str, str]:
    found = _EXTENSION.search(name)
    return (name[: found.start()], found[0]) if found else (name, "")


def with_ending(name: str, ending: str, *, is_text: bool) -> str:
    """A text keeps its old extension before the new one, since it says what the text is."""
    stem, extension = split_extension(name)
    is_wrong = not is_text and re.fullmatch(r"\.[A-Za-z][A-Za-z0-9]{1,3}", extension)
    return (stem if is_wrong else name) + ending


def reshape(name: str, length: int, suffix: str = "", *, is_file: bool) -> str:
    """The name with `suffix` before its extension, cut to `length` characters."""
    stem, extension = split_extension(name) if is_file else (name, "")
    return _end_legally(stem[: length - len(suffix) - len(extension)] + suffix + extension)


def is_named_like_a_copy(path: str) -> bool:
    return _COPY.search(path) is not None


def label(text: str, separator: str) -> str:
    """Letters and digits only, for a part of the package name."""
    return separator.join(re.findall("[A-Za-z0-9]+", normalise(text, "portable")))


def fold(text: str) -> str:
    """The form in which names are compared: case and Unicode form do not count."""
    return unicodedata.normalize("NFC", text).lower()


def split_number(name: str) -> tuple[str, str] | None:
    """The leading number of a name such as `1.2 Titel`, and the rest."""
    found = _NUMBERED.fullmatch(name.strip())
    return (found[1], found[2] or "") if found else None
