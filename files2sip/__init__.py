"""Turn folder trees and SIARD databases into eCH-0160 submission packages.

The names in `__all__` are the public interface. Everything in a module that starts with an
underscore is private and may change.
"""

import os
from collections.abc import Mapping, Sequence
from typing import Any

from files2sip._flows import options as _options
from files2sip._flows.options import AnyPath as _Path
from files2sip._flows.options import MappingSource as _Source
from files2sip._standard.findings import Error, Finding, MachineError, MappingError
from files2sip._standard.results import Package, Reconciliation, Result, Run
from files2sip._version import __version__

__all__ = [
    "Error",
    "Finding",
    "MachineError",
    "MappingError",
    "Package",
    "Reconciliation",
    "Result",
    "Run",
    "__version__",
    "build",
    "plan",
    "reconcile",
    "verify",
]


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
    from files2sip._flows import jobs as flows

    options = _options.BuildOptions(
        output, overrides, jobs, language, force, strict, verify, scheduler
    )
    return flows.build(mapping, options)


def plan(
    mapping: _Source,
    *,
    output: _Path | None = None,
    overrides: Mapping[str, Any] | None = None,
    jobs: int | None = None,
    deep: bool = False,
    explain: _Path | None = None,
    html: _Path | None = None,
    sheet: _Path | None = None,
    force: bool = False,
    language: str = "en",
) -> Result:
    """Work out what `build` would do, and copy nothing. Only `deep` opens content files."""
    from files2sip._flows import jobs as flows

    options = _options.PlanOptions(
        output, overrides, jobs, language, force, deep, explain, html, sheet
    )
    return flows.plan(mapping, options)


def verify(
    package: _Path, *, profile: _Path = "standard", jobs: int | None = None, language: str = "en"
) -> Result:
    """Check any eCH-0160 package, folder or ZIP. Damage is a finding, not an exception."""
    from files2sip._flows import jobs as flows

    return flows.verify(package, profile, jobs, language)


def reconcile(
    source: _Path,
    packages: _Path | Sequence[_Path],
    *,
    keep: _Path | None = None,
    jobs: int | None = None,
    language: str = "en",
) -> Reconciliation:
    """Say of each file of `source` whether the packages hold it. Nothing is deleted.

    `keep` is a folder that gets a copy of every file that is not identical. Delete the source only
    if the result is both `ok` and `complete`.
    """
    from files2sip._flows import jobs as flows

    listed = [packages] if isinstance(packages, str | os.PathLike) else list(packages)
    return flows.reconcile(source, listed, keep, jobs, language)
