"""What a file that the user names must not replace, even with --force."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from files2sip._mapping.unnamed_sheets import is_sheet
from files2sip._standard.findings import MappingError, error
from files2sip._standard.limits import METADATA
from files2sip._system.files import is_same_file, lies_in, real_path

_OF_A_PACKAGE = re.compile(r"SIP_.+\.(zip|files\.csv|report\.html)", re.IGNORECASE)


def spare_inputs(target: Path, inputs: Iterable[Path]) -> None:
    if any(lies_in(target, path) or is_same_file(target, path) for path in inputs):
        raise MappingError(error("usage", str(target), "usage.own-input"))


def spare_packages(target: Path) -> None:
    """With their file lists and reports, which are the only record of what was left out."""
    real = Path(real_path(target))
    above = (folder for folder in real.parents if folder.name.startswith("SIP_"))
    is_inside = any(os.path.isfile(folder / METADATA) for folder in above)
    if is_inside or (_OF_A_PACKAGE.fullmatch(real.name) and os.path.isfile(real)):
        raise MappingError(error("usage", str(target), "usage.of-package"))


def spare_sheet(target: Path) -> None:
    """For a target that is to hold something else."""
    if is_sheet(target):
        raise MappingError(error("usage", str(target), "usage.is-sheet"))
