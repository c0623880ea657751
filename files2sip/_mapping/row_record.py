"""What a sheet's row held when it was written, kept in a cell of that row.

The cell travels with its row through sorting, deleting and any file format. It is packed and
spelt in consonants, so that "Replace all" does not change it along with the cells that it
describes, and so that no spreadsheet takes it for a number.
"""

import json
import zlib
from typing import NamedTuple

FORMAT = 2
HEADING = f"(files2sip {FORMAT})"
_DIGITS, _LETTERS = "0123456789abcdef", "bcfghjkmnpqrvwxz"
_MAX_UNPACKED = 4 << 20


class RowRecord(NamedTuple):
    """`shown` came from the plan and `decided` from the user.

    `prefilled` marks a row from a sheet that did not keep the two apart.
    """

    path: str
    shown: dict[str, str]
    decided: dict[str, str]
    prefilled: bool

    def packed(self) -> str:
        data = json.dumps(self, separators=(",", ":")).encode()
        return zlib.compress(data).hex().translate(str.maketrans(_DIGITS, _LETTERS))


def unpacked(cell: object) -> RowRecord | None:
    """None if the cell is empty or damaged."""
    try:
        data = bytes.fromhex(str(cell).translate(str.maketrans(_LETTERS, _DIGITS)))
        unpacker = zlib.decompressobj()
        record = RowRecord(*json.loads(unpacker.decompress(data, _MAX_UNPACKED)))
        texts = (record.path, *record.shown.values(), *record.decided.values())
    except (ValueError, TypeError, AttributeError, RecursionError, zlib.error):
        return None
    return record if unpacker.eof and all(isinstance(text, str) for text in texts) else None
