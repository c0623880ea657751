"""The arguments of the jobs."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

AnyPath: TypeAlias = str | os.PathLike[str]
MappingSource: TypeAlias = AnyPath | Mapping[str, Any]


@dataclass(frozen=True)
class _Options:
    """What `build` and `plan` have in common."""

    output: AnyPath | None
    overrides: Mapping[str, Any] | None
    jobs: int | None
    language: str


@dataclass(frozen=True)
class BuildOptions(_Options):
    force: bool
    strict: bool
    verify: bool
    scheduler: str | None


@dataclass(frozen=True)
class PlanOptions(_Options):
    force: bool
    deep: bool
    explain: AnyPath | None
    html: AnyPath | None
    sheet: AnyPath | None
