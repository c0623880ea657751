"""Seeks what a document holds in the PDF that was made of it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from typing import Any

from files2sip._preparing.documents.content import GAP, Content
from files2sip._preparing.documents.matching import UNORDERED, Pages, reduced, tokens
from files2sip._preparing.route import Comparison
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

_BREAK = re.compile(f"([\t\n\r\v\f{GAP}\ue000-\uf8ff])")  # a symbol font's signs have no meaning
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
_LABEL = re.compile(r"[\W\d]+|.{1,2}|[ivxlcdm]+|(.)\1+")  # what numbering adds
_QUOTED, _QUOTE_SIGNS = 5, 160


def seek(content: Content, pdf: str) -> Comparison:
    """Raises Unfit if the PDF does not open."""
    import pypdfium2

    try:
        with closing(pypdfium2.PdfDocument(pdf)) as document:
            texts = [_text_of(page) for page in _pages_of(document)]
            pictures = _count_pictures(document, content.pictures)
    except pypdfium2.PdfiumError as fault:
        raise Unfit("convert.unreadable-result", cause=str(fault)) from None
    differences = list(_text_differences(content, texts))
    if len(texts) < content.pages:
        differences.insert(0, Text("differs.page-count", before=content.pages, after=len(texts)))
    if pictures < content.pictures:
        differences.append(Text("differs.picture-count", before=content.pictures, after=pictures))
    return Comparison(differences, [Text(f"loss.{loss}") for loss in sorted(content.losses)])


def _pages_of(document: Any) -> Iterator[Any]:
    for number in range(len(document)):
        with closing(document[number]) as page:
            yield page


def _text_of(page: Any) -> str:
    with closing(page.get_textpage()) as text:
        return re.sub("[\x02\ufffe]", "-\n", text.get_text_range())  # a hyphen at a line's end


def _count_pictures(document: Any, enough: int) -> int:
    from pypdfium2.raw import FPDF_PAGEOBJ_IMAGE

    count = 0
    for page in _pages_of(document) if enough else ():
        count += sum(1 for _ in page.get_objects([FPDF_PAGEOBJ_IMAGE]))
        if count >= enough:
            break
    return count


def _text_differences(content: Content, texts: list[str]) -> Iterator[Text]:
    pages, wording, sought, open_ended = Pages(texts), dict[str, str](), [], set()
    for passage in content.passages:
        parts = _BREAK.split(passage)
        for number, part in enumerate(parts):
            for piece in re.findall(r"\w+", part) if _RIGHT_TO_LEFT.search(part) else [part]:
                sought.append(key := reduced(piece))
                wording.setdefault(key, piece)
                if GAP in parts[max(number - 1, 0) : number + 2]:
                    open_ended.add(key)
    missing = [wording[key] for key in pages.missing(sought, open_ended)]
    missing += _with_lost_signs(content.passages, texts)
    for passage in missing[:_QUOTED]:
        yield Text("differs.passage", text=_quote(passage, pages))
    if len(missing) > _QUOTED:
        yield Text("differs.more-passages", count=len(missing) - _QUOTED)
    for parts in content.equations:
        if pages.missing([key for part in parts for key in tokens(part)], set()):
            yield Text("differs.equation", text=" ".join(parts)[:_QUOTE_SIGNS])
    for labels in content.charts:
        if any(map(reduced, labels)) and not pages.take_any(reduced(t)[:12] for t in labels):
            yield Text("differs.chart", text=", ".join(labels)[:_QUOTE_SIGNS])
    if content.complete and not missing:
        yield from _additions(content, pages)


def _with_lost_signs(passages: list[str], texts: list[str]) -> list[str]:
    """For scripts whose order cannot be compared: a passage with letters that the pages lack."""

    def letters(parts: list[str]) -> Counter[str]:
        signs = UNORDERED.findall(unicodedata.normalize("NFKD", "".join(parts)))
        return Counter(sign for sign in signs if unicodedata.category(sign) in ("Lo", "Nd"))

    wanted = letters(passages)
    lost = wanted and wanted - letters(texts)
    return [max(passages, key=lambda p: len(letters([p]) & lost))] if lost else []


def _quote(passage: str, pages: Pages) -> str:
    """A long passage is cut to the place where the pages stop agreeing with it."""
    words, agreed = passage.split(), 0
    if len(passage) <= _QUOTE_SIGNS:
        return " ".join(words)
    step = 1 << len(words).bit_length()
    while step := step // 2:
        if agreed + step <= len(words) and reduced(" ".join(words[: agreed + step])) in pages.text:
            agreed += step
    first = max(min(agreed, len(words) - 8) - 8, 0)
    return f"{'… ' * bool(first)}{' '.join(words[first:])[:_QUOTE_SIGNS]} …"


def _additions(content: Content, pages: Pages) -> Iterator[Text]:
    spare = {word: page for word, page in pages.left_over() if not _LABEL.fullmatch(word)}
    known = reduced(" ".join([*content.optional, *content.passages])) if spare else ""
    if added := [word for word in spare if word not in known]:
        yield Text("differs.added", page=spare[added[0]], text=" ".join(added)[:_QUOTE_SIGNS])
