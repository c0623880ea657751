"""The recommendations for the folders and names of a GEVER package (S_5.6)."""

import re
from collections import Counter
from collections.abc import Iterator

from files2sip._standard.findings import Finding, warning
from files2sip._standard.model import Package, PackageFile


def check_gever(package: Package) -> Iterator[Finding]:
    """One finding for each recommendation, with the first place that departs from it."""
    folders = list(package.content.walk())[1:]
    dossiers = list(package.submission.below("dossier"))
    owners = Counter(path for d in dossiers for path in {f.folder.path for f in d.all_files()})
    tops = Counter(top for d in dossiers for top in {_top(file) for file in d.all_files()} if top)
    departures = {
        "S_5.6-1": sorted(path for path, count in owners.items() if count > 1 or path == "content"),
        "S_5.6-2": [f.path for f in folders if not re.fullmatch(r"d\d{1,6}", f.name)],
        "S_5.6-3": [
            file.path
            for file in package.content.all_files()
            if not re.fullmatch(r"p\d{1,6}(\.\w+)?", file.name)
        ],
        "S_5.6-4": [f"content/{top}" for top in sorted(tops) for _ in range(tops[top] - 1)],
    }
    for rule, paths in departures.items():
        if paths:
            yield warning(rule, paths[0], f"gever.{rule[-1]}", count=len(paths))


def _top(file: PackageFile) -> str:
    """The entry of content/ in which it lies."""
    return file.path.partition("/")[2].partition("/")[0]
