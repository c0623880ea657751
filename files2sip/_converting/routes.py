"""Converts a batch of files that share a route, and judges each result. Runs in workers."""

import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from typing import NamedTuple

from files2sip._converting import (
    ffmpeg,
    ghostscript,
    images,
    libreoffice,
    live_fields,
    office,
    spreadsheets,
)
from files2sip._converting.programs import Program
from files2sip._converting.results import Converted, Draft, Output
from files2sip._formats.acceptance import objection
from files2sip._formats.examine import Wanted, examine_path
from files2sip._mapping.profile import FormatList
from files2sip._standard.findings import Unfit
from files2sip._standard.limits import ALGORITHMS
from files2sip._system.files import machine_error
from files2sip._system.reading import Changed, Patience, Stamp, Unreadable, pour, stamp_of
from files2sip._wording.text import Text

PROGRAMS: dict[str, tuple[Program, ...]] = {
    "text": (libreoffice.LIBREOFFICE,),
    "slides": (libreoffice.LIBREOFFICE,),
    "spreadsheet": (libreoffice.LIBREOFFICE,),
    "pdf": (ghostscript.GHOSTSCRIPT,),
    "image": (),
    "sound": (ffmpeg.FFMPEG, ffmpeg.FFPROBE),
    "video": (ffmpeg.FFMPEG, ffmpeg.FFPROBE),
}
OFFICE_ROUTES = ("text", "slides", "spreadsheet")
_ONE_BY_ONE = {
    "pdf": ghostscript.convert,
    "image": images.convert,
    "sound": ffmpeg.convert,
    "video": ffmpeg.convert,
}
_XLSX, _PDF_A_2B = "fmt/214", "fmt/477"
_BYTES_A_SECOND = 100_000
_RESERVE = 1 << 20
Outcome = Converted | Text | Changed | Unreadable


class Setup(NamedTuple):
    route: str
    formats: FormatList
    algorithm: str
    timeout: int
    workbench: str
    store: str


class Order(NamedTuple):
    source: str
    stamp: Stamp
    key: str


def ending_of(route: str, formats: FormatList) -> str:
    if route == "spreadsheet":
        return ".xlsx" if _XLSX in formats.accepted else ".csv"
    return {"image": ".tif", "sound": ".wav", "video": ".mkv"}.get(route, ".pdf")


def convert_files(setup: Setup, orders: list[Order]) -> list[Outcome]:
    """A Text says why a file could not be converted."""
    try:
        with tempfile.TemporaryDirectory(dir=setup.workbench, ignore_cleanup_errors=True) as bench:
            outcomes = _convert(setup, orders, bench)
            # A program that ran out of space looks like one that cannot read its file.
            if any(isinstance(outcome, Text) for outcome in outcomes):
                with open(os.path.join(bench, "reserve"), "wb") as reserve:
                    reserve.write(bytes(_RESERVE))
            return outcomes
    except OSError as fault:
        raise machine_error(fault, setup.workbench) from None


def _convert(setup: Setup, orders: list[Order], bench: str) -> list[Outcome]:
    """Programs only ever see a copy with a plain name: they cannot touch the source."""
    patience, outcomes, staged = Patience(), dict[Order, Outcome](), {}
    for number, order in enumerate(orders):
        copy = os.path.join(bench, f"in{number:03}")
        checksum = patience.attempt(_stage, order, copy, setup)
        if isinstance(checksum, str):
            staged[copy] = order, checksum
        else:
            outcomes[order] = checksum
    seconds = setup.timeout + max(order.stamp[0] for order in orders) / _BYTES_A_SECOND
    for (order, checksum), draft in zip(
        staged.values(), _drafts(setup, list(staged), seconds), strict=True
    ):
        try:
            if isinstance(draft, Unfit):
                raise draft
            outputs = _keep(draft, order, setup)
            outcomes[order] = Converted(outputs, draft.program, sorted(draft.losses), checksum)
        except Unfit as unfit:
            outcomes[order] = unfit.text
    return [outcomes[order] for order in orders]


def _stage(order: Order, copy: str, setup: Setup) -> str | Changed | Unreadable:
    digest = hashlib.new(ALGORITHMS[setup.algorithm], usedforsecurity=False)

    def take(chunk: bytes, mode: str = "ab") -> None:
        digest.update(chunk)
        try:
            with open(copy, mode) as file:
                file.write(chunk)
        except OSError as fault:
            raise machine_error(fault, setup.workbench) from None

    take(b"", "wb")
    trouble = pour(order.source, order.stamp, take)
    return digest.hexdigest() if trouble is None else trouble


def _drafts(setup: Setup, sources: list[str], seconds: float) -> Iterator[Draft | Unfit]:
    made: list[str | Unfit] = list(sources)
    for source in sources if setup.route in ("text", "slides") else ():
        live_fields.freeze(source)
    if setup.route in OFFICE_ROUTES and sources:
        made = list(libreoffice.convert(setup.route, sources, seconds))
    for source, result in zip(sources, made, strict=True):
        try:
            if isinstance(result, Unfit):
                yield result
            elif setup.route == "spreadsheet":
                yield spreadsheets.judge(
                    source, result, as_csv=ending_of(setup.route, setup.formats) == ".csv"
                )
            elif setup.route in OFFICE_ROUTES:
                yield office.judge_pdf(source, result)
            else:
                yield _ONE_BY_ONE[setup.route](source, seconds)
        except Unfit as unfit:
            yield unfit


def _keep(draft: Draft, order: Order, setup: Setup) -> list[Output]:
    """Identify each result again, and move it to the store with its source's time."""
    outputs = []
    for number, (ending, path) in enumerate(draft.files.items()):
        facts = examine_path(path, os.path.getsize(path), Wanted(setup.timeout, pronom=True))
        if cause := objection(facts, setup.formats):
            raise Unfit("convert.result-unaccepted", cause=cause)
        if ending == ".pdf" and facts.puid != _PDF_A_2B:
            raise Unfit("convert.result-unaccepted", cause=facts.format)
        kept = os.path.join(setup.store, f"{order.key}-{number}{os.path.splitext(path)[1]}")
        shutil.move(path, kept)
        os.utime(kept, ns=(order.stamp[1], order.stamp[1]))
        outputs.append(Output(ending, kept, stamp_of(os.stat(kept)), facts, _sha256(kept)))
    return outputs


def _sha256(path: str) -> str:
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def still_whole(_: None, conversions: list[Converted]) -> list[Converted | None]:
    """Conversions of an earlier run whose files still have their checksums."""
    return [_refreshed(conversion) for conversion in conversions]


def _refreshed(conversion: Converted) -> Converted | None:
    try:
        if any(_sha256(output.path) != output.checksum for output in conversion.outputs):
            return None
        outputs = [o._replace(stamp=stamp_of(os.stat(o.path))) for o in conversion.outputs]
    except OSError:
        return None
    return conversion._replace(outputs=outputs)
