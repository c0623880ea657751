"""CSV for Swiss Excel: UTF-8 with a byte-order mark, semicolons, and no live formulas."""

import re
from collections.abc import Iterable, Sequence

from files2sip._wording.text import visible

ENCODING = "utf-8-sig"
_PRINTABLE = bytes(code for code in range(256) if chr(code).isprintable())
_FORMULA = re.compile(r"'*[=+\-@\t]")
_QUOTED = re.compile('[;,"\r\n\t]')  # other settings of Excel split at commas and tabs


def inert(text: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the text."""
    return f"'{text}" if _FORMULA.match(text) else text


def cell(text: str) -> str:
    """Apart from `line`, so that a long list can skip the values that need no care."""
    text = inert(text)
    return '"{}"'.format(text.replace('"', '""')) if _QUOTED.search(text) else text


def all_as_cells(texts: list[str]) -> list[str]:
    """One look at all of them shows for nearly every folder that none needs care."""
    joined, starts = "".join(texts), {text[:1] for text in texts}
    needs_care = ";" in joined or "," in joined or '"' in joined or starts & set("'=+-@")
    if not needs_care and _is_printable(joined):
        return texts
    return [cell(visible(text)) for text in texts]


def _is_printable(text: str) -> bool:
    """Several times as fast as `isprintable` for Western letters."""
    try:
        return not text.encode("latin-1").translate(None, _PRINTABLE)
    except UnicodeEncodeError:
        return text.isprintable()


def line(row: Sequence[object]) -> str:
    return ";".join("" if value is None else cell(str(value)) for value in row) + "\r\n"


def as_csv(rows: Iterable[Sequence[object]]) -> bytes:
    return "".join(map(line, rows)).encode(ENCODING)
