"""RTF. A field loses its instruction, and its result becomes an ordinary group."""

import re
from dataclasses import dataclass, field

from files2sip._preparing.documents.readers.rtf import rtf_tokens
from files2sip._preparing.documents.readers.story import BUTTON, LIVE, UNSHOWN, kind_of

_CLOCKS = (b"chdate", b"chdpl", b"chdpa", b"chtime")  # these store no text at all
_Edit = tuple[int, int, bytes]


@dataclass
class _Braces:
    """The place of a group and of the word that names it; for a field, also of its parts."""

    start: int
    name: bytes = b""
    word: tuple[int, int] = (0, 0)
    end: int = 0
    parts: list["_Braces"] = field(default_factory=list)


def frozen_rtf(data: bytes) -> bytes:
    if not re.search(rb"\\(field|chd|chtime)", data):
        return data
    edits, groups, fields = list[_Edit](), [_Braces(0)], list[_Braces]()
    for token in rtf_tokens(data):
        word, brace = token[1], token[5]
        if brace == b"{":
            groups.append(_Braces(token.start()))
        elif brace and len(groups) > 1:
            closed = groups.pop()
            closed.end = token.end()
            if closed.name == b"field":
                edits += _edits(data, fields.pop())
        elif word in _CLOCKS:
            edits.append((*token.span(), b"{}"))
        elif word in (b"field", b"fldinst", b"fldrslt") and not groups[-1].name:
            groups[-1].name, groups[-1].word = word, token.span()
            (fields if word == b"field" else fields[-1].parts if fields else []).append(groups[-1])
    pieces, at = list[bytes](), 0
    for start, end, new in sorted(edits, key=lambda edit: (edit[0], -edit[1])):
        if start >= at:  # else it lies in an instruction that is gone
            pieces += data[at:start], new
            at = end
    return b"".join([*pieces, data[at:]])


def _edits(data: bytes, own: _Braces) -> list[_Edit]:
    codes = [part for part in own.parts if part.name == b"fldinst"]
    texts = (
        t[3] or b"" for c in codes for t in rtf_tokens(data[c.start : c.end].split(b"\\*\\d")[0])
    )
    instruction = b"".join(texts).translate(None, b"\r\n").decode("latin-1")
    if (kind := kind_of(instruction)) in LIVE:
        return []
    if kind in UNSHOWN:
        return [(own.start, own.end, b"{}")]
    shown = instruction[button.end() :] if (button := BUTTON.match(instruction)) else ""
    edits = [(*own.word, b"{}"), *((*p.word, b"{}") for p in own.parts if p.name == b"fldrslt")]
    return edits + [(code.start, code.end, b"{%s}" % shown.encode("latin-1")) for code in codes]
