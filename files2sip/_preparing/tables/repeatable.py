"""Takes chance out of LibreOffice's XLSX, so that one source always gives the same bytes.

LibreOffice counts charts on from one file of a batch to the next, draws the ids of axes, fields and
revisions by lot, and orders the parts by the hashes of their names.
"""

import re
import zipfile
from collections import defaultdict
from collections.abc import Callable

from files2sip._preparing.tables.xlsx_editing import rewrite

_TYPES = "[Content_Types].xml"
_CHART = re.compile(rb"(?:(?<=charts/chart)|(?<=charts/_rels/chart))\d+(?=\.xml)")
_AXIS = re.compile(rb'(?:(?<=<c:axId val=")|(?<=<c:crossAx val="))\d+')
_GUID = rb"\{[0-9A-Fa-f-]{36}\}"
# Only inside a tag or as an id, since the same in a cell's text is the user's.
_ID = re.compile(rb'( (?:id|guid|lastGuid)="(?=[^<>]*>)|<x14:id>)(%b)' % _GUID)
_OVERRIDES = re.compile(rb"(?:<Override [^>]*>)+")


def make_repeatable(path: str) -> None:
    chart_number, id_number = _numbering(), _numbering()

    def charts_renumbered(data: bytes) -> bytes:
        return _CHART.sub(lambda old: b"%d" % chart_number(old[0]), data)

    def new_id(old: re.Match[bytes]) -> bytes:
        return old[1] + b"{00000000-0000-4000-8000-%012X}" % id_number(old[2])

    changed = {}
    with zipfile.ZipFile(path) as archive:
        names = archive.namelist()
        for name in sorted(name for name in names if name.startswith("xl/drawings/_rels/")):
            changed[name] = charts_renumbered(archive.read(name))
        renamed = {name: charts_renumbered(name.encode()).decode() for name in sorted(names)}
        changed[_TYPES] = _OVERRIDES.sub(_sorted_tags, charts_renumbered(archive.read(_TYPES)))
        for name in sorted(names, key=renamed.__getitem__):
            if name.startswith("xl/") and name.endswith(".xml"):
                old = archive.read(name)
                new = _ID.sub(new_id, old) if b"{" in old else old
                new = _axes_renumbered(new) if name.startswith("xl/charts/") else new
                if new != old:
                    changed[name] = new
    rewrite(path, path, changed, renamed)


def _numbering() -> Callable[[bytes], int]:
    """Counts from 1, in the order in which values first appear."""
    numbers: dict[bytes, int] = defaultdict(lambda: len(numbers) + 1)
    return numbers.__getitem__


def _axes_renumbered(chart: bytes) -> bytes:
    number = _numbering()
    return _AXIS.sub(lambda old: b"%d" % number(old[0]), chart)


def _sorted_tags(tags: re.Match[bytes]) -> bytes:
    return b"".join(sorted(re.findall(rb"<[^>]*>", tags[0])))
