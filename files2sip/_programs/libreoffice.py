"""LibreOffice: one start for a whole batch, with a private, locked-down profile."""

import json
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from files2sip._programs.running import Program, find, run, version_of
from files2sip._standard.findings import Unfit
from files2sip._system.templates import template
from files2sip._system.worker import scratch_folder
from files2sip._wording.text import Text

_MODULES = ("writer", "calc", "impress", "draw", "math")
LIBREOFFICE = Program(
    "LibreOffice",
    ("soffice.com", "soffice", "libreoffice"),
    (
        r"%ProgramFiles%\LibreOffice\program\soffice.com",
        r"%ProgramFiles(x86)%\LibreOffice\program\soffice.com",
        "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    ),
    debian=" ".join(f"libreoffice-{name}-nogui" for name in _MODULES),
    brew="--cask libreoffice",
    winget="TheDocumentFoundation.LibreOffice",
)


@dataclass(frozen=True)
class Component:
    """A part of LibreOffice that can be left out when it is installed."""

    module: str

    @property
    def name(self) -> str:
        return f"LibreOffice {self.module.title()}"

    @property
    def install_command(self) -> str:
        """Debian's packages without a user interface conflict with the usual ones."""
        folder = _registry()
        has_windows = folder and any(folder.parent.parent.glob("program/libvclplug_gen*"))
        package = f"libreoffice-{self.module}{'' if has_windows else '-nogui'}"
        winget, brew = f"--force {LIBREOFFICE.winget}", f"--force {LIBREOFFICE.brew}"
        return replace(LIBREOFFICE, debian=package, winget=winget, brew=brew).install_command

    @property
    def rules_out(self) -> Text:
        return Text(f"without.libreoffice-{self.module}")

    def is_there(self) -> bool:
        """Behind a launcher that hides the installation, it is taken to be there."""
        folder = _registry()
        return (folder / f"{self.module}.xcd").exists() if folder else LIBREOFFICE.is_there()

    def found(self) -> str:
        return version_of(LIBREOFFICE)


WRITER, CALC, IMPRESS, DRAW, MATH = map(Component, _MODULES)


@cache
def _registry() -> Path | None:
    """The folder in which each installed component has its settings."""
    home = Path(find(LIBREOFFICE) or os.devnull).resolve().parent.parent
    folders = (home / "share/registry", home / "Resources/registry")
    return next((folder for folder in folders if (folder / "main.xcd").exists()), None)


def _pdf_a(module: str, **further: bool) -> str:
    options = {
        "ReduceImageResolution": False,
        "UseLosslessCompression": True,
        "ExportHiddenSlides": True,
        "ExportNotes": True,  # comments
        "ExportFormFields": False,  # their values are printed instead
        "ExportLinksRelativeFsys": True,
        **further,
    }
    typed = {name: {"type": "boolean", "value": str(on).lower()} for name, on in options.items()}
    typed["SelectPdfVersion"] = {"type": "long", "value": "2"}
    return f"pdf:{module}_pdf_Export:{json.dumps(typed, separators=(',', ':'))}"


_TARGETS = {
    "text": _pdf_a("writer"),
    "slides": _pdf_a("impress"),
    "slides-and-notes": _pdf_a("impress", ExportNotesPages=True),
    "drawing": _pdf_a("draw"),
    "sheets": _pdf_a("calc"),
    "spreadsheet": "xlsx:Calc MS Excel 2007 XML",
}


@cache
def _profile() -> str:
    folder = Path(scratch_folder(), "libreoffice")
    (folder / "user").mkdir(parents=True)
    settings = template("libreoffice.xml.j2").render()
    (folder / "user" / "registrymodifications.xcu").write_text(settings, "utf-8")
    return folder.as_uri()


def convert(target: str, sources: list[str], seconds: float) -> Iterator[str | Unfit]:
    """The result for each source, in order.

    `target` is a key of `_TARGETS`, or a value of `--convert-to`. The sources share a folder. An
    extension, which LibreOffice needs for some formats, gives way to the result's.
    """
    wanted = _TARGETS.get(target, target)
    results = [f"{os.path.splitext(source)[0]}.{wanted.partition(':')[0]}" for source in sources]
    hang = None
    try:
        _call(wanted, sources, seconds)
    except Unfit as unfit:
        hang = unfit
    last = max((at for at, result in enumerate(results) if os.path.exists(result)), default=-1)
    if len(sources) == 1:
        nothing = Unfit("convert.no-output", program=LIBREOFFICE.name)
        yield hang or (nothing if last < 0 else results[0])
        return
    if hang and last >= 0:
        os.remove(results[last])  # it may be cut short
    reached = last + 2  # the file after the last result may have taken the batch down
    for source, result in zip(sources[:reached], results, strict=False):
        yield from [result] if os.path.exists(result) else convert(target, [source], seconds)
    if rest := sources[reached:]:
        yield from convert(target, rest, seconds)


def _call(wanted: str, sources: list[str], seconds: float) -> None:
    folder = os.path.dirname(sources[0])
    arguments = [f"-env:UserInstallation={_profile()}", "--headless", "--norestore"]
    arguments += ["--convert-to", wanted, "--outdir", ".", *map(os.path.basename, sources)]
    run(LIBREOFFICE, arguments, folder, seconds, lambda: sorted(os.listdir(folder)))
