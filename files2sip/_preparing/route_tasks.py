"""Opens or converts a batch of files that share a route. Runs in workers."""

import errno
import hashlib
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import NamedTuple, TypeAlias, TypeVar

from files2sip._formats.acceptance import objection
from files2sip._formats.examine import Wanted, examine_path
from files2sip._mapping.profile import FormatList
from files2sip._preparing.route import Draft, Encrypted, Route, Source, route_named
from files2sip._preparing.unpacking import Allowance, Entries, Entry, plain_ending
from files2sip._sources.outcomes import Conversion, Description, Output, Unusable, encrypted
from files2sip._standard.facts import Facts
from files2sip._standard.findings import Error, Unfit
from files2sip._system.digests import new_digest
from files2sip._system.files import machine_error, remove, temporary_folder
from files2sip._system.reading import Changed, Patience, Stamp, Unreadable, pour, stamp_of
from files2sip._system.worker import deadline, scratch_folder
from files2sip._wording.text import Text

T = TypeVar("T")
Failure: TypeAlias = Text | Unusable | Changed | Unreadable
"""A Text says why the route could not use the file."""

_BYTES_A_SECOND = 100_000
_PATIENCE = 20  # times a program's limit, for our own code: a last resort against a hang
_WINDOWS_FOLDER = 160
_RESERVE = 1 << 20
_PDF_A_2B = "fmt/477"


class Setup(NamedTuple):
    """Results go to `store`; each batch works in a folder of its own below `benches`."""

    route: str
    formats: FormatList
    algorithm: str
    timeout: int
    language: str
    encoding: str
    benches: str
    store: str


class Order(NamedTuple):
    """One file as a worker gets it. `key` names its results in the store."""

    path: str
    stamp: Stamp
    key: str
    name: str
    facts: Facts
    companions: dict[str, tuple[str, Stamp]]
    allowance: Allowance


class Opening(NamedTuple):
    """What came out of a container or a mail."""

    entries: list[Entry]
    description: Description
    losses: list[Text]
    source_checksum: str


def open_files(setup: Setup, orders: list[Order]) -> list[Opening | Failure]:
    route, results = route_named(setup.route), list[Opening | Failure]()
    for order in orders:
        with _bench(setup) as bench:
            staged = _stage(order, os.path.join(bench, "in000"), setup, Patience())
            if isinstance(staged, _Staged):
                results.append(_guarded(staged.source, _open, route, staged, order, setup))
            else:
                results.append(staged)
    return results


def convert_files(setup: Setup, orders: list[Order]) -> list[Conversion | Failure]:
    route, patience = route_named(setup.route), Patience()
    with _bench(setup) as bench:
        copies = [
            _stage(order, os.path.join(bench, f"in{number:03}"), setup, patience)
            for number, order in enumerate(orders)
        ]
        drafts = _drafts(route, [copy.source for copy in copies if isinstance(copy, _Staged)])
        results: list[Conversion | Failure] = []
        for order, copy in zip(orders, copies, strict=True):
            if not isinstance(copy, _Staged):
                results.append(copy)
            elif isinstance(draft := next(drafts), Draft):
                results.append(_guarded(copy.source, _finish, route, copy, draft, order, setup))
            else:
                results.append(draft)
        # A program that ran out of space looks like one that cannot read its file.
        if any(isinstance(r, Text) or getattr(r, "differences", None) for r in results):
            with open(os.path.join(bench, "reserve"), "wb") as reserve:
                reserve.write(bytes(_RESERVE))
        return results


@contextmanager
def _bench(setup: Setup) -> Iterator[str]:
    """On Windows, a program cannot start in a folder with a long path."""
    is_too_long = sys.platform == "win32" and len(setup.benches) > _WINDOWS_FOLDER
    try:
        place = scratch_folder() if is_too_long else setup.benches
        with temporary_folder(place) as bench:
            yield bench
    except OSError as fault:
        raise machine_error(fault, setup.benches) from None


class _Staged(NamedTuple):
    """A file's private copy, with the checksum of what was read."""

    source: Source
    checksum: str


def _stage(
    order: Order, copy: str, setup: Setup, patience: Patience
) -> _Staged | Changed | Unreadable:
    """Routes only ever see copies with plain names: they cannot touch the source."""
    checksum = patience.attempt(_copy, order.path, order.stamp, copy, setup)
    if not isinstance(checksum, str):
        return checksum
    companions = {}
    for number, (name, (path, stamp)) in enumerate(order.companions.items()):
        beside = f"{copy}-with{number}{plain_ending(name)}"
        if isinstance(patience.attempt(_copy, path, stamp, beside, setup), str):
            companions[name] = beside
    seconds = setup.timeout + order.stamp[0] / _BYTES_A_SECOND
    about = order.name, order.facts, order.stamp[1], setup.formats, seconds
    return _Staged(Source(copy, *about, setup.language, setup.encoding, companions), checksum)


def _copy(path: str, stamp: Stamp, copy: str, setup: Setup) -> str | Changed | Unreadable:
    digest = new_digest(setup.algorithm)

    def take(chunk: bytes, mode: str = "ab") -> None:
        digest.update(chunk)
        try:
            with open(copy, mode) as file:
                file.write(chunk)
        except OSError as fault:
            raise machine_error(fault, setup.benches) from None

    take(b"", "wb")
    trouble = pour(path, stamp, take)
    return digest.hexdigest() if trouble is None else trouble


def _guarded(source: Source, step: Callable[..., T], *arguments: object) -> T | Text | Unusable:
    """Whatever a damaged file leads a reader to costs that file only."""
    try:
        with deadline(source.seconds * _PATIENCE):
            return step(*arguments)
    except Unfit as unfit:
        return unfit.text
    except Encrypted as kind:
        return encrypted(str(kind))
    except BaseException as fault:  # a panic of a library in Rust is no Exception
        return reader_failure(fault, source.path, source.name).text


def reader_failure(fault: BaseException, path: str, name: str) -> Unfit:
    """Blames the file `name`, whose copy is `path`. Raises a fault that is not the file's."""
    is_of_disk = getattr(fault, "errno", None) in (errno.ENOSPC, errno.EIO, errno.EDQUOT)
    if is_of_disk or isinstance(fault, Error | MemoryError | KeyboardInterrupt | SystemExit):
        raise fault
    cause = f"{type(fault).__name__}: {fault}".replace(path, name)
    return Unfit("convert.reader-failed", cause=cause[:200])


def _open(route: Route, staged: _Staged, order: Order, setup: Setup) -> Opening:
    folder = os.path.join(setup.store, order.key)
    remove(folder)
    os.mkdir(folder)
    entries = Entries(folder, order.allowance, order.stamp[1])
    try:
        description = route.open(staged.source, entries)
    except BaseException:
        remove(folder)  # a damaged container is never half taken
        raise
    return Opening(entries.with_unique_names(), description, entries.losses, staged.checksum)


def _drafts(route: Route, sources: list[Source]) -> Iterator[Draft | Text | Unusable]:
    """After a fault that the route did not expect, the rest of the batch starts afresh."""
    drafts = route.convert_all(sources)
    for number, source in enumerate(sources):
        draft = _guarded(source, next, drafts)
        if not isinstance(draft, Draft | Unfit):
            if number + 1 < len(sources):  # the fault may be that of a later file
                draft = _guarded(source, next, route.convert_all([source]))
            drafts = route.convert_all(sources[number + 1 :])
        yield draft.text if isinstance(draft, Unfit) else draft


def _finish(route: Route, staged: _Staged, draft: Draft, order: Order, setup: Setup) -> Conversion:
    comparison = route.compare(staged.source, draft)
    comparison.losses = distinct([*draft.losses, *comparison.losses])
    return Conversion(
        setup.route,
        _keep(draft, order, setup),
        draft.program,
        staged.checksum,
        comparison.verdict,
        comparison.losses,
        comparison.differences,
    )


def distinct(texts: list[Text]) -> list[Text]:
    return list({text.render("en"): text for text in texts}.values())


def _keep(draft: Draft, order: Order, setup: Setup) -> list[Output]:
    """Identify each result again, and move it to the store with its source's time."""
    outputs = []
    for number, (ending, path) in enumerate(draft.files.items()):
        kept = os.path.join(setup.store, f"{order.key}-{number}.{ending.rpartition('.')[2]}")
        shutil.move(path, kept)
        facts = examine_path(kept, os.path.getsize(kept), Wanted(setup.timeout, pronom=True))
        if cause := objection(facts, setup.formats):
            raise Unfit("convert.result-unaccepted", cause=cause)
        if ending.endswith(".pdf") and facts.puid != _PDF_A_2B:
            raise Unfit("convert.result-unaccepted", cause=facts.format)
        os.utime(kept, ns=(order.stamp[1], order.stamp[1]))
        outputs.append(Output(ending, kept, stamp_of(os.stat(kept)), facts, _sha256(kept)))
    return outputs


def _sha256(path: str) -> str:
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def stamps_if_whole(_: None, results: list[list[tuple[str, str]]]) -> list[list[Stamp] | None]:
    """For each earlier result, the stamps of its files if they still have their checksums."""
    return [_stamps(files) for files in results]


def _stamps(files: list[tuple[str, str]]) -> list[Stamp] | None:
    try:
        if all(_sha256(path) == checksum for path, checksum in files):
            return [stamp_of(os.stat(path)) for path, _ in files]
    except OSError:
        pass
    return None
