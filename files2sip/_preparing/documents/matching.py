"""Finds passages in the text of pages, whatever the layout has done to them.

Both sides are reduced to their letters and numbers, so spacing, hyphenation, ligatures and capitals
do not count. Each passage uses up the place where it is found, the longest first. It may come in
pieces, if each break lies at the end or start of a line and the pieces follow each other.
"""

import re
import unicodedata
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator
from itertools import islice

# Scripts whose signs a PDF holds in the order of drawing, not of reading: Hebrew to Khmer.
UNORDERED = re.compile("[\u0590-\u109f\u1780-\u17ff]")
_IDEOGRAPHS = "\u3040-\ud7ff"  # written without spaces, so each is a word
_TOKEN = re.compile(
    rf"\n|-(?=\s*\d)|\d+(?:[.,]\d+)*[.,]?|[%‰$€£¥§{_IDEOGRAPHS}]|[^\W\d_{_IDEOGRAPHS}]+"
)
_WITHOUT_MEANING = re.compile(r"[\xad\u200b-\u200f\u2060\u0307]|(?<=\d)(?:['’](?=\d)|\s+(?=[.,]))")
_DASH = re.compile("[\u2010-\u2013\u2212]")
_WORD_EDGE, _LINE_EDGE = 1, 2
_TIERS = (64, 32, 16, 8, 4, 2, 1)
_PAGES_BETWEEN_PIECES = 4
_TRIES = 400
_MISSES_SOUGHT = 30

_Span = tuple[int, int]


def tokens(text: str) -> list[str]:
    """Words, numbers and line ends, in the form in which they are compared."""
    plain = unicodedata.normalize("NFKC", text).casefold().replace("ı", "i")
    return _TOKEN.findall(_WITHOUT_MEANING.sub("", _DASH.sub("-", UNORDERED.sub(" ", plain))))


def reduced(text: str) -> str:
    return "".join(tokens(text)).replace("\n", "").rstrip(".,")


class Pages:
    """The reduced text of all pages, and what of it no passage has used up yet."""

    def __init__(self, pages: Iterable[str]) -> None:
        self._edges, self._page_starts, parts = bytearray(), list[int](), list[str]()
        for page in pages:
            self._page_starts.append(len(self._edges))
            edge = _LINE_EDGE
            for token in tokens(page):
                if token == "\n":
                    if parts and parts[-1][-1] in ".,":  # a passage is sought without this sign
                        self._edges[-1] = _LINE_EDGE
                    edge = _LINE_EDGE
                    continue
                parts.append(token)
                self._edges.append(edge)
                self._edges += bytes(len(token) - 1)
                if token[-1] in ".,":
                    self._edges[-1] = _WORD_EDGE
                edge = _WORD_EDGE
        self._edges.append(_LINE_EDGE)
        self.text = "".join(parts)
        # One byte a sign, so that a place can be blanked. Only rare signs ever share a byte.
        by_use = Counter(self.text).most_common()
        self._bytes = defaultdict(
            lambda: 255, {ord(s): min(n + 1, 128 + n % 127) for n, (s, _) in enumerate(by_use)}
        )
        self._free = bytearray(self._coded(self.text))
        self._cuts = bytearray(len(self._edges))
        self._cursor = 0

    def missing(self, passages: Iterable[str], open_ended: Container[str] = ()) -> list[str]:
        """Those of the reduced passages that are not there, up to a limit. Uses up the others.

        One that is `open_ended` may start or end in the middle of a word.
        """
        wanted = Counter(filter(None, passages))
        missing, displaced, glued = list[str](), list[str](), list[tuple[str, int]]()
        for size, limit in zip(_TIERS, (float("inf"), *_TIERS), strict=False):
            tier = [passage for passage in wanted if size <= len(passage) < limit]
            for edge in (_LINE_EDGE, _WORD_EDGE):
                self._take_whole([p for p in tier if wanted[p]], size, wanted, edge)
            for passage in [left for left in tier for _ in range(wanted[left])]:
                is_open = passage in open_ended
                if (is_open and self.take_any([passage])) or self._take_pieces(passage, is_open):
                    continue
                if (beside := self._take_glued(passage)) is not None:
                    glued.append((passage, beside))
                else:
                    (displaced if self._is_straddled(passage) else missing).append(passage)
                if len(missing) >= _MISSES_SOUGHT:
                    return list(dict.fromkeys(missing))
        if displaced:  # the passage that took their place has left its own
            spare = Counter("".join(word for word, _ in self.left_over()))
            missing += [] if Counter("".join(displaced)) <= spare else displaced
        missing += [passage for passage, beside in glued if self._free[beside]]
        return list(dict.fromkeys(missing))

    def take_any(self, texts: Iterable[str]) -> bool:
        """Use up the first of these reduced texts that is left over, even inside a word."""
        for text in filter(None, texts):
            for first in (self._cursor, 0):
                if (start := self._free.find(self._coded(text), first)) >= 0:
                    self._take([(start, start + len(text))])
                    return True
        return False

    def left_over(self) -> Iterator[tuple[str, int]]:
        """The words that no passage has used, each with its page."""
        for first, last in self._free_spans():
            for word in re.finditer(rb"(?s).\0*", self._edges[first:last]):
                start, end = word.span()
                yield self.text[first + start : first + end], self._page_at(first + start)

    def _coded(self, text: str) -> bytes:
        return text.translate(self._bytes).encode("latin-1")

    def _page_at(self, place: int) -> int:
        return bisect_right(self._page_starts, place)

    def _free_spans(self, size: int = 1) -> list[_Span]:
        return [run.span() for run in re.finditer(rb"[^\0]{%d,}" % size, self._free)]

    def _places(self, code: bytes, start: int, end: int) -> Iterator[int]:
        while (start := self._free.find(code, start, end)) >= 0:
            yield start
            start += 1

    def _take(self, spans: list[_Span]) -> None:
        for start, end in spans:
            self._free[start:end] = bytes(end - start)
            self._cuts[start] = self._cuts[end] = 1
            self._cursor = start

    def _take_whole(self, tier: list[str], size: int, wanted: Counter[str], edge: int) -> None:
        """One pass over the pages for all passages of about one length, between such edges."""
        lengths = defaultdict[str, set[int]](set)
        for passage in tier:
            lengths[passage[:size]].add(len(passage))
        longest_first = {start: sorted(own, reverse=True) for start, own in lengths.items()}
        text, edges = self.text, self._edges
        for at, last in self._free_spans(size) if tier else ():
            while at + size <= last:
                known = longest_first.get(text[at : at + size], ()) if edges[at] >= edge else ()
                for length in known:
                    end = at + length
                    if end <= last and edges[end] >= edge and wanted.get(text[at:end]):
                        wanted[text[at:end]] -= 1
                        self._take([(at, end)])
                        at = end
                        break
                else:
                    at += 1
        self._cursor = 0

    def _take_pieces(self, passage: str, is_open: bool) -> bool:
        code = self._coded(passage)
        for size in (48, 12, 3, 1):
            for first, last in ((self._cursor, len(self.text)), (0, self._cursor + size)):
                places = self._places(code[:size], first, last)
                for start in islice((at for at in places if is_open or self._edges[at]), _TRIES):
                    if pieces := self._pieces_from(code, start, is_open):
                        self._take(pieces)
                        return True
        return False

    def _pieces_from(self, code: bytes, start: int, is_open: bool) -> list[_Span]:
        """Depth first, the longest piece first."""
        ways: list[tuple[int, int, list[_Span]]] = [(0, start, [])]
        for _ in range(_TRIES + len(code) // 8):
            if not ways:
                break
            done, at, pieces = ways.pop()
            length = self._shared(code, done, at)
            if done + length == len(code) and (is_open or self._edges[at + length]):
                return [*pieces, (at, at + length)]
            ends = (end for end in range(at + length, at, -1) if self._edges[end])
            for end in reversed(list(islice(ends, 4))):
                if (taken := done + end - at) < len(code):
                    for skipped, place in self._continuations(code[taken : taken + 13], end):
                        ways.append((taken + skipped, place, [*pieces, (at, end)]))
        return []

    def _shared(self, code: bytes, done: int, at: int) -> int:
        length, step = 0, 256
        while step:
            part = code[done + length : done + length + step]
            if len(part) == step and self._free.startswith(part, at + length):
                length += step
            else:
                step //= 2
        return length

    def _continuations(self, rest: bytes, end: int) -> list[tuple[int, int]]:
        """Where a passage that breaks off at `end` may go on, the most likely place last."""
        page = self._page_at(end) + _PAGES_BETWEEN_PIECES
        last = self._page_starts[page] if page < len(self._page_starts) else len(self.text)
        line_end = self._edges.find(_LINE_EDGE, end)
        ends_line = line_end == end
        skipped = int(ends_line and rest[0] == self._bytes[ord("-")])  # it counts before a digit
        for size in (12, 4) if ends_line else (12,):
            places = self._places(rest[skipped:][:size], max(line_end, end + 1), last)
            least = _WORD_EDGE if ends_line else _LINE_EDGE
            if found := list(islice((at for at in places if self._edges[at] >= least), 4)):
                return [(skipped, at) for at in reversed(found)]
        return []

    def _take_glued(self, passage: str) -> int | None:
        """Cells can touch, so that no space is seen. Returns the place of the sign it touches."""
        for start in islice(self._places(self._coded(passage), 0, len(self.text)), _TRIES):
            end = start + len(passage)
            if self._edges[start] or self._edges[end]:
                self._take([(start, end)])
                return end if self._edges[start] else start - 1
        return None

    def _is_straddled(self, passage: str) -> bool:
        """Whether another passage was mistaken for the end of one cell and the start of this."""
        for found in islice(re.finditer(re.escape(passage), self.text), _TRIES):
            start, end = found.span()
            if self._edges[start] and self._edges[end] and 1 in self._cuts[start + 1 : end]:
                return True
        return False
