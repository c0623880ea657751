"""Tells the text that the layout adds to the pages from the text that a document holds.

Left in, the mark of note 7 would stand in for a lost 7, and a repeated header for a lost word.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise

from files2sip._preparing.documents.document_content import GAP
from files2sip._preparing.documents.passage_finder import UNORDERED, Pages, Span, reduced

_FEWEST, _MOST = 3, 16  # signs beside a gap by which it is found
_FEWEST_PAGES = 2  # on fewer, a line that fits may be a part of a paragraph
_BREAK = re.compile(f"[\t\n\r\v\f{GAP}]")
_NUMBER, _LENGTHS = re.compile(r"[.,]?\d+"), range(1, 6)  # a mark may follow "2003."


def added_by_layout(pages: Pages, passages: list[str], optional: list[str]) -> list[Span]:
    """Where in doubt, text is taken for the document's own."""
    gaps = Counter(sides for passage in (*passages, *optional) for sides in _gaps(passage))
    if not gaps and not optional:
        return []
    parts = _parts(passages)
    own, needed = "".join(parts), Counter(parts)
    spans = [*_in_gaps(pages, gaps, own), *(_page_numbers(pages, parts) if gaps else ())]
    for text in set(_parts(optional)):
        if len(text) > _FEWEST and not _NUMBER.fullmatch(text):
            spans += _repeats(pages, text, own, needed[text])
    return spans


def _parts(passages: list[str]) -> list[str]:
    return [reduced(part) for passage in passages for part in _BREAK.split(passage)]


def _repeats(pages: Pages, text: str, own: str, needed: int) -> list[Span]:
    """Of a header. If other passages have its words too, it must be a line on each later page."""
    places = ((at, at + len(text)) for at in pages.places_of(text))
    spans = [span for span in places if all(map(pages.starts_word, span))]
    if len(spans) <= max(needed, 1):
        return []
    if own.count(text) > needed:
        lines = _by_page(pages, (span for span in spans if all(map(pages.starts_line, span))))
        lines.pop(1, None)
        is_header = len(lines) == pages.count - 1 >= _FEWEST_PAGES
        spans = [found[0] for found in lines.values() if is_header and len(found) == 1]
    return spans[needed:]


def _by_page(pages: Pages, spans: Iterable[Span]) -> dict[int, list[Span]]:
    return {page: list(own) for page, own in groupby(spans, lambda span: pages.page_at(span[0]))}


def _in_gaps(pages: Pages, gaps: Counter[tuple[str, str]], own: str) -> Iterator[Span]:
    """Unless the document has the number there too, as in a cell beside a picture."""
    for (before, after), count in gaps.items():
        spans = list(_between(pages, before, after)) if len(before + after) >= _FEWEST else []
        is_distinct = bool(spans) and own.count(before + after) <= count
        for start, end in spans:
            first, last = start - len(before), end + len(after)
            is_line = pages.starts_line(first) and pages.starts_line(last)
            if (is_distinct or is_line) and pages.text[first:last] not in own:
                yield start, end


def _page_numbers(pages: Pages, parts: list[str]) -> list[Span]:
    """Those on a line of their own, if each page after the first has one, and not typed."""

    def is_number(line: Span) -> bool:
        return pages.text[slice(*line)].strip("-") == str(pages.page_at(line[0]))

    found, typed = _by_page(pages, filter(is_number, pages.lines())), {p.strip("-") for p in parts}
    later = range(2, pages.count + 1)
    untyped = sum(str(page) not in typed for page in later)
    if untyped < _FEWEST_PAGES or not all(page in found for page in later):
        return []
    if "1" in typed:  # a title page may have no number
        found.pop(1, None)
    return [spans[0] for spans in found.values() if len(spans) == 1]


def _gaps(passage: str) -> Iterator[tuple[str, str]]:
    """The reduced text before and after each run of gaps."""
    if GAP in passage and not UNORDERED.search(passage):
        first, *inner, last = map(reduced, passage.split(GAP))
        for before, after in pairwise([first, *filter(None, inner), last]):
            yield before[-_MOST:], after[:_MOST]


def _between(pages: Pages, before: str, after: str) -> Iterator[Span]:
    """With text on one side only, a number must share its line, and end its word on the other."""
    text = pages.text
    for place in pages.places_of(before or after):
        if before:
            at = place + len(before)
            if after and text.startswith(after, at):
                continue
            ends = (at + length for length in _LENGTHS if at + length <= len(text))
            spans = [
                (at, end)
                for end in ends
                if (text.startswith(after, end) if after else pages.starts_word(end))
            ]
        else:
            at = place
            starts = (at - length for length in _LENGTHS if length <= at)
            spans = [(start, at) for start in starts if pages.starts_word(start)]
        if (before and after) or not pages.starts_line(at):
            yield from (span for span in spans[:1] if _NUMBER.fullmatch(text, *span))
