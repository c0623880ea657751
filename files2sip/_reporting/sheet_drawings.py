"""What a sheet has beside its cells, and would lose by being written again."""

import io
import re
import zipfile
from collections import Counter
from contextlib import suppress

# By the parts to look into, what counts as one chart, picture, shape, control or object.
_SIGNS = {
    r"xl/drawings/[^/]+\.xml": rb"<(?:\w+:)?(graphicFrame|pic|sp|cxnSp)[ >]",
    r"xl/worksheets/[^/]+\.xml": rb"<(?:\w+:)?(sparkline|picture|legacyDrawingHF)[ >]",
    r"xl/richData/rdrichvalue\.xml": rb"<(rv)[ >]",  # a picture in a cell
    r"content\.xml": rb"<draw:(frame|custom-shape|line|connector|control)[ >]",
}


def lost(before: bytes, after: bytes) -> int:
    """openpyxl keeps plain charts and pictures, but none on a tab that has anything it lacks."""
    return (drawn - _drawn(after)).total() if (drawn := _drawn(before)) else 0


def _drawn(workbook: bytes) -> Counter[bytes]:
    found = Counter[bytes]()
    with suppress(zipfile.BadZipFile), zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        for parts, sign in _SIGNS.items():
            for name in filter(re.compile(parts).fullmatch, archive.namelist()):
                found.update(re.findall(sign, archive.read(name)))
    return found
