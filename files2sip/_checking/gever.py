"""The recommendations for the folders and names of a GEVER package (S_5.6)."""

import re
from collections.abc import Iterator

from files2sip._standard.findings import Finding, warning
from files2sip._standard.model import Package, Unit


def check_gever(package: Package) -> Iterator[Finding]:
    """One finding for each recommendation, with the first place that departs from it."""
    folders = list(package.content.walk())[1:]
    dossiers = list(package.submission.below("dossier"))
    homes = {
        d: {file.path.split("/")[1] for file in d.all_files() if "/" in file.path} for d in dossiers
    }
    owners: dict[str, list[Unit]] = {}
    for dossier in dossiers:
        for path in {file.folder.path for file in dossier.all_files()}:
            owners.setdefault(path, []).append(dossier)
    tops = [top for names in homes.values() for top in names]
    departures = {
        "S_5.6-1": sorted(
            path for path, units in owners.items() if len(units) > 1 or path == "content"
        ),
        "S_5.6-2": [f.path for f in folders if not re.fullmatch(r"d\d{1,6}", f.name)],
        "S_5.6-3": [
            file.path
            for file in package.content.all_files()
            if not re.fullmatch(r"p\d{1,6}(\.\w+)?", file.name)
        ],
        "S_5.6-4": [
            f"content/{b}" for a, b in zip(sorted(tops), sorted(tops)[1:], strict=False) if a == b
        ],
    }
    for rule, paths in departures.items():
        if paths:
            yield warning(rule, paths[0], f"gever.{rule[-1]}", count=len(paths))
