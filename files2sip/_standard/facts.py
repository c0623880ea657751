"""What is known of a file's content."""

from typing import Any, NamedTuple


class Facts(NamedTuple):
    """What a file's content showed."""

    mime: str = "application/octet-stream"
    encryption: str = ""  # the kind of encrypted file, such as "PDF"
    wrong_extension: bool = False
    puid: str = ""  # empty if not asked for; "UNKNOWN" if not identified
    format: str = ""
    doubtful: bool = False  # identified by extension only, or as several formats
    tiff_flaw: str = ""  # what takes a TIFF beyond the baseline
    day: str = ""  # the embedded date, ISO
    unexamined: bool = False  # examining it hung or crashed
    extension: str = ""  # under which it was identified; like the rest, only with a PRONOM id
    text: str = ""  # text/plain or text/xml, if the whole file is nothing else
    flaw: str = ""  # why a validator would refuse it, as the `x` of a message `flaw.x`
    flaw_detail: str = ""
    validator: str = ""  # the veraPDF that found it valid
    guess: str = ""  # libmagic's type for what we do not know; shown, and never packaged
    codecs: tuple[str, ...] = ()  # of the tracks of a Matroska or MPEG-4 file
    links: tuple[str, ...] = ()  # the relative paths that a web page refers to


def facts_from(values: list[Any]) -> Facts:
    """Facts that went through JSON."""
    return Facts._make(tuple(value) if isinstance(value, list) else value for value in values)
