"""PostScript and EPS through Ghostscript, on a page that holds all that the file draws."""

import re
from pathlib import Path

from files2sip._preparing.pdfs import system_fonts
from files2sip._preparing.pdfs.converting import to_pdf_a
from files2sip._preparing.route import Draft, Source
from files2sip._programs import ghostscript
from files2sip._programs.running import version_of
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

_WITH_PREVIEW = b"\xc5\xd0\xd3\xc6"
_A4, _LETTER = (595, 842), (612, 792)
_NUMBERS = r"\s+".join([r"(-?\d+(?:\.\d+)?)"] * 4)
_ERROR = re.compile(r"^Error: (/.*)|Unrecoverable error.*", re.MULTILINE)
_SUBSTITUTED = re.compile(r"Substituting font \S+ for (\S+)\.")
_SLACK = 3  # points; a stroke often juts out of a stated box by that much


def _comments(path: str) -> str:
    """The beginning and the end of the program, where it describes itself."""
    with open(path, "rb") as file:
        head, start, size = file.read(12), 0, Path(path).stat().st_size
        if head.startswith(_WITH_PREVIEW):
            start, size = (int.from_bytes(head[at : at + 4], "little") for at in (4, 8))
        file.seek(start)
        beginning = file.read(min(size, 1 << 16))
        file.seek(start + max(size - 4096, 0))
        return (
            (beginning + b"\n" + file.read(min(size, 4096))).decode("latin-1").replace("\r", "\n")
        )


def stated_pages(path: str) -> int:
    comments = _comments(path)
    counts = re.findall(r"^%%Pages:\s*(\d{1,6}|\(atend\))", comments, re.MULTILINE)
    count = counts[-1] if counts[:1] == ["(atend)"] else next(iter(counts), "")
    return int(count) if count.isdigit() and not _is_encapsulated(comments) else 0


def is_empty(path: str) -> bool:
    """Whether the file itself says that it draws nothing."""
    return bool(re.search(r"^%%BoundingBox: 0 0 0 0\s*$", _comments(path), re.MULTILINE))


def _is_encapsulated(comments: str) -> bool:
    return " EPSF" in comments.partition("\n")[0]


def _checked(said: str) -> str:
    if error := _ERROR.search(said):
        cause = (error[1] or error[0])[:200]
        raise Unfit("convert.failed", program=ghostscript.GHOSTSCRIPT.name, cause=cause)
    return said


def _inked(source: Source) -> list[float]:
    """The box around what all pages draw, as far as it lies above and right of the origin."""
    said = _checked(ghostscript.interpret(source.path, source.seconds, "-sDEVICE=bbox"))
    pages = [list(map(float, box)) for box in re.findall(rf"%%BoundingBox: {_NUMBERS}", said)]
    sides = list(zip(*(box for box in pages if any(box)), strict=True))
    return [*map(min, sides[:2]), *map(max, sides[2:])] or [0, 0, 0, 0]


def convert(source: Source) -> Draft:
    comments, inked, losses = _comments(source.path), _inked(source), []
    stated = re.search(rf"^%%BoundingBox:\s*{_NUMBERS}", comments, re.MULTILINE)
    box = list(map(float, stated.groups())) if stated else [0, 0, 0, 0]
    if box[0] < box[2] and box[1] < box[3] and _is_encapsulated(comments):
        options = ["-dEPSCrop"]
        beyond = box[0] - inked[0], box[1] - inked[1], inked[2] - box[2], inked[3] - box[3]
        if any(inked) and max(beyond) > _SLACK:
            losses.append(Text("loss.beside-box"))
    else:  # this holds only for a file that names no paper
        fitting = (size for size in (_A4, _LETTER) if inked[2] <= size[0] and inked[3] <= size[1])
        width, height = next(fitting, (inked[2] + _SLACK, inked[3] + _SLACK))
        options = [f"-dDEVICEWIDTHPOINTS={width}", f"-dDEVICEHEIGHTPOINTS={height}"]
    drawn = f"{source.path}-distilled"
    said = _checked(ghostscript.distil(source.path, drawn, source.seconds, *options))
    for name in sorted(set(_SUBSTITUTED.findall(said))):
        if system_fonts.family_of(name) not in system_fonts.STANDARD:
            losses.append(Text("loss.font", name=name))
    draft = to_pdf_a(drawn, source, version_of(ghostscript.GHOSTSCRIPT))
    draft.losses += losses
    return draft
