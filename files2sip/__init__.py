"""Turn folder trees and SIARD databases into eCH-0160 submission packages.

The names in `__all__` are the public interface. Everything in a module that starts with an
underscore is private and may change.
"""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from files2sip._standard.findings import Error, Finding, MachineError, MappingError
from files2sip._standard.results import Package, Result, Run
from files2sip._version import __version__

__all__ = [
    "Error",
    "Finding",
    "MachineError",
    "MappingError",
    "Package",
    "Result",
    "Run",
    "__version__",
    "build",
    "plan",
    "verify",
]

_Path = str | os.PathLike[str]
_Source = _Path | Mapping[str, Any]


def build(
    mapping: _Source | Sequence[_Source],
    *,
    output: _Path | None = None,
    overrides: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    force: bool = False,
    strict: bool = False,
    verify: bool = False,
    scheduler: str | None = None,
    language: str = "en",
) -> Result:
    """Build the packages of a mapping file, a dict, or a list of them.

    A refused build returns a result whose `ok` is false. A wrong mapping raises MappingError and
    a failing machine MachineError, except in a batch, where each is a Run with that status.
    `overrides` maps dotted keys to values, like `--set`.
    """
    from files2sip._flows import build as flow

    options = flow.Options(force, strict, verify, language)
    return flow.build(
        mapping, options, output=output, overrides=overrides, jobs=jobs, scheduler=scheduler
    )


def plan(
    mapping: _Source,
    *,
    output: _Path | None = None,
    overrides: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    deep: bool = False,
    explain: str | None = None,
    html: _Path | None = None,
    sheet: _Path | None = None,
    force: bool = False,
    language: str = "en",
) -> Result:
    """Work out what `build` would do, and copy nothing. Only `deep` opens content files."""
    from files2sip._flows import plan as flow

    files = (None if path is None else Path(path) for path in (html, sheet))
    options = flow.Options(deep, explain, next(files), next(files), force, language)
    return flow.plan(mapping, options, output=output, overrides=overrides, jobs=jobs)


def verify(
    package: _Path, *, profile: _Path = "standard", jobs: int | None = None, language: str = "en"
) -> Result:
    """Check any eCH-0160 package, folder or ZIP. Damage is a finding, not an exception."""
    from files2sip._flows import verify as flow

    return flow.verify(package, profile=profile, jobs=jobs, language=language)
