"""Saves what only a replaced package holds, since its source may be gone or spoilt by now."""

import os
import shutil
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path

from files2sip._checking.metadata_reader import read_package
from files2sip._checking.package_listing import Container, open_container
from files2sip._packing.metadata import modified
from files2sip._planning.plan import Plan, items_of
from files2sip._reconciling.saved_list import Row, beside, read_rows
from files2sip._reporting.file_list import SUFFIX
from files2sip._reporting.ledger import folders_above
from files2sip._sources.inventory import Inventory
from files2sip._standard.findings import Error, Unfit, error
from files2sip._standard.model import PackageFile
from files2sip._system.files import below, cause_of, flush, long_path, remove
from files2sip._system.stored import DAMAGE, open_stored
from files2sip._system.xml import chunks
from files2sip._wording.text import visible


def rescue(plan: Plan, inventory: Inventory, folder: str) -> list[str]:
    """Copy such files into `folder`, for a plan that is copied. Gives their source paths."""
    remove(folder)
    paths = (plan.mapping.output / (part.name + plan.mapping.suffix) for part in plan.parts)
    saved = []
    for package, rows in _only_there(list(filter(os.path.exists, paths)), plan, inventory).items():
        with suppress(Unfit):  # too damaged to be listed
            container = open_container(package)
            own = below(folder, container.name)
            found = [row.source for row in rows if _save(row, container, own)]
            if found and os.path.isfile(beside(package)):
                shutil.copyfile(long_path(beside(package)), own + SUFFIX)
            saved += found
    return saved


def free_name(plan: Plan) -> str:
    """For the folder in the output. No pattern for packages matches it."""
    names = (f"rescued-{number}" for number in count(1))
    return next(name for name in names if not os.path.lexists(plan.mapping.output / name))


def _only_there(packages: list[Path], plan: Plan, inventory: Inventory) -> dict[Path, list[Row]]:
    """The rows whose content is neither in the new package nor unchanged in the source."""
    items = items_of(plan.whole) if packages else []
    held = {hash(item.checksum) for item in items}  # far smaller than the checksums

    def is_held(row: Row) -> bool:
        return all(hash(checksum) in held for checksum in row.checksum.split(" | "))

    doubtful = {
        row.source: (package, row)
        for package in packages
        for row in _packaged(package)
        if row.is_derived or not is_held(row)
    }
    if not doubtful:
        return {}
    unchanged = set()
    for file in (file for file in inventory.files() if not file.trouble):
        if found := doubtful.get(label := visible(file.label)):
            row = found[1]
            if row.modified == modified(file) and (row.is_derived or row.size == str(file.size)):
                unchanged.add(label)
    for item in (item for item in items if item.payload is item.source):
        if found := doubtful.get(label := visible(item.label)):
            row = found[1]  # the same algorithm gives another checksum
            if not row.is_derived and len(row.checksum) == len(item.checksum):
                unchanged.discard(label)
    rows: dict[Path, list[Row]] = {}
    for label, (package, row) in doubtful.items():
        if not is_held(row) and unchanged.isdisjoint((label, *folders_above(label))):
            rows.setdefault(package, []).append(row)
    return rows


def _packaged(package: Path) -> Iterator[Row]:
    """The rows of its files. Without a usable list, each file counts as one without a source."""
    is_listed = False
    with suppress(Unfit):
        for row in read_rows(beside(package)):
            if (row.type, row.status) == ("file", "packaged"):
                is_listed = True
                yield row
        if is_listed:
            return
    blank = Row._make([""] * len(Row._fields))
    with suppress(Unfit):
        for file in read_package(open_container(package))[0].content.all_files():
            yield blank._replace(source=file.path, package_path=file.path, checksum=file.checksum)


def _save(row: Row, container: Container, folder: str) -> bool:
    files = list(filter(None, map(container.file, row.package_path.split(" | "))))
    for file in files:
        path = below(folder, file.path)
        os.makedirs(os.path.dirname(path), exist_ok=True)
        with open(path, "wb") as copy:
            copy.writelines(_content(container, file))
            flush(copy)
        if (seconds := row.seconds) is not None:
            with suppress(OverflowError, OSError):
                os.utime(path, (seconds, seconds))
    return bool(files)


def _content(container: Container, file: PackageFile) -> Iterator[bytes]:
    """A file that cannot be read ends the build, so the old package stays."""
    try:
        with open_stored(container.address(file)) as stream:
            yield from chunks(stream)
    except DAMAGE as fault:
        raise Error(
            error(
                "exists",
                f"{container.name}/{file.path}",
                "build.not-rescued",
                cause=cause_of(fault),
            )
        ) from None
