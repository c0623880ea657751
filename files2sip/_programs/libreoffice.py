"""LibreOffice: one start for a whole batch, with a private, locked-down profile."""

import os
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from files2sip._programs.running import Program, run
from files2sip._standard.findings import Unfit
from files2sip._system.templates import template
from files2sip._system.worker import scratch_folder

LIBREOFFICE = Program(
    "LibreOffice",
    ("soffice.com", "soffice", "libreoffice"),
    (
        r"%ProgramFiles%\LibreOffice\program\soffice.com",
        r"%ProgramFiles(x86)%\LibreOffice\program\soffice.com",
        "/Applications/LibreOffice.app/Contents/MacOS/soffice",
    ),
    debian="libreoffice-writer-nogui libreoffice-calc-nogui libreoffice-impress-nogui",
    brew="--cask libreoffice",
    winget="TheDocumentFoundation.LibreOffice",
)
_PDF_A = (
    '{"SelectPdfVersion":{"type":"long","value":"2"},'
    '"ReduceImageResolution":{"type":"boolean","value":"false"},'
    '"UseLosslessCompression":{"type":"boolean","value":"true"},'
    '"ExportHiddenSlides":{"type":"boolean","value":"true"}}'
)
_TARGETS = {
    "text": f"pdf:writer_pdf_Export:{_PDF_A}",
    "slides": f"pdf:impress_pdf_Export:{_PDF_A}",
    "drawing": f"pdf:draw_pdf_Export:{_PDF_A}",
    "spreadsheet": "xlsx:Calc MS Excel 2007 XML",
}


@cache
def _profile() -> str:
    folder = Path(scratch_folder(), "libreoffice")
    (folder / "user").mkdir(parents=True)
    settings = template("libreoffice.xml.j2").render()
    (folder / "user" / "registrymodifications.xcu").write_text(settings, "utf-8")
    return folder.as_uri()


def convert(
    target: str, sources: list[str], seconds: float, import_filter: str = ""
) -> Iterator[str | Unfit]:
    """The result for each source, in order.

    `target` is `text`, `slides` or `drawing` for PDF/A, `spreadsheet` for XLSX, or a value of
    `--convert-to`. The sources share a folder. An extension, which LibreOffice needs for some
    formats, gives way to the result's. `import_filter` is one such as `HTML (StarWriter)`.
    """
    wanted = _TARGETS.get(target, target)
    results = [f"{os.path.splitext(source)[0]}.{wanted.partition(':')[0]}" for source in sources]
    options = [f"--infilter={import_filter}"] if import_filter else []
    try:
        _call([*options, "--convert-to", wanted], sources, seconds)
    except Unfit as hang:
        if len(sources) == 1:
            yield hang
            return
        for newest in [result for result in results if os.path.exists(result)][-1:]:
            os.remove(newest)  # it may be cut short
    for source, result in zip(sources, results, strict=True):
        if os.path.exists(result):
            yield result
        elif len(sources) > 1:  # an earlier file may have taken the batch down
            yield from convert(target, [source], seconds, import_filter)
        else:
            yield Unfit("convert.no-output", program=LIBREOFFICE.name)


def _call(options: list[str], sources: list[str], seconds: float) -> None:
    folder = os.path.dirname(sources[0])
    arguments = [f"-env:UserInstallation={_profile()}", "--headless", "--norestore", *options]
    arguments += ["--outdir", ".", *map(os.path.basename, sources)]
    run(LIBREOFFICE, arguments, folder, seconds, lambda: sorted(os.listdir(folder)))
