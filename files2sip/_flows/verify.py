"""`verify`: all checks of a package, ours or anyone's."""

import os
from pathlib import Path

from files2sip._checking.stored_package import check_stored
from files2sip._flows.common import existing, speaking, workers
from files2sip._mapping.document import Place
from files2sip._mapping.profile import load_profile
from files2sip._standard.findings import has_errors, in_language
from files2sip._standard.periods import swiss_today
from files2sip._standard.results import Package, Result
from files2sip._system.pool import Progress


def verify(
    package: str | os.PathLike[str],
    *,
    profile: str | os.PathLike[str],
    jobs: int | None,
    language: str,
    progress: Progress | None = None,
) -> Result:
    with speaking(language), workers(jobs, progress) as pool:
        path = existing(package)
        demanded = load_profile(os.fspath(profile), Path(), Place("--profile"))
        checked = check_stored(path, demanded, pool, swiss_today())
    packages = [Package(path, checked.files, checked.bytes)]
    return Result(
        int(has_errors(checked.findings)), packages, in_language(checked.findings, language)
    )
