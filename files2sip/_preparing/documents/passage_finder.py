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
from itertools import islice, pairwise
from typing import NamedTuple

# Scripts whose signs a PDF holds in the order of drawing, not of reading: Hebrew to Khmer.
UNORDERED = re.compile("[\u0590-\u109f\u1780-\u17ff]")
_IDEOGRAPHS = "\u3040-\ud7ff"  # written without spaces, so each is a word
_TOKEN = re.compile(
    rf"\n|-(?=\s*\d)|\d+(?:[.,]\d+)*[.,]?|[%‰$€£¥§{_IDEOGRAPHS}]|[^\W\d_{_IDEOGRAPHS}]+"
)
_WITHOUT_MEANING = re.compile(r"[\xad\u200b-\u200f\u2060\u0307]|(?<=\d)(?:['’](?=\d)|\s+(?=[.,]))")
_DASH = re.compile("[\u2010-\u2013\u2212]")
_WORD_EDGE, _LINE_EDGE = 1, 2  # what starts at a place in the text; 0 is within a word
_TIERS = (64, 32, 16, 8, 4, 2, 1)  # the least lengths of the passages that are sought together
_PAGES_BETWEEN_PIECES = 4
_START, _SHORT_START = 12, 4  # signs by which the next piece of a passage is sought
_BRANCHES = 4  # places to break off at, and to go on at
_TRIES, _STEPS, _WAYS = 200, 40, 8  # places to start at, steps from each, and ways to take back
_MISSES_SOUGHT = 30


class _Fit(NamedTuple):
    """How closely a place must fit: the least edge at its ends, and whether 1 2 may pass for 12."""

    edge: int
    joins_numbers: bool = False


_FITS = (_Fit(_LINE_EDGE), _Fit(_WORD_EDGE), _Fit(_WORD_EDGE, joins_numbers=True))  # best first
Span = tuple[int, int]
_Signs = bytes | bytearray


def tokens(text: str) -> list[str]:
    """Words, numbers and line ends, in the form in which they are compared."""
    plain = unicodedata.normalize("NFKC", text).casefold().replace("ı", "i")
    return _TOKEN.findall(_WITHOUT_MEANING.sub("", _DASH.sub("-", UNORDERED.sub(" ", plain))))


def reduced(text: str) -> str:
    return "".join(tokens(text)).replace("\n", "").rstrip(".,")


def _places(signs: _Signs, code: bytes, start: int, end: int) -> Iterator[int]:
    while (start := signs.find(code, start, end)) >= 0:
        yield start
        start += 1


def _shared(signs: _Signs, at: int, code: bytes, done: int) -> int:
    """How far the two agree, from these places on."""
    length, step = 0, 256
    while step:
        part = code[done + length : done + length + step]
        if len(part) == step and signs.startswith(part, at + length):
            length += step
        else:
            step //= 2
    return length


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
        self.text, self.count = "".join(parts), len(self._page_starts)
        # One byte a sign, so that a place can be blanked. Only rare signs ever share a byte.
        by_use = Counter(self.text).most_common()
        self._bytes = defaultdict(
            lambda: 255, {ord(s): min(n + 1, 128 + n % 127) for n, (s, _) in enumerate(by_use)}
        )
        self._all = self._coded(self.text)
        self._free = bytearray(self._all)
        self._cuts = bytearray(len(self._edges))  # 1 where a piece that was taken starts or ends
        self._cursor = 0  # the last place taken, since the next passage mostly follows it

    def missing(self, passages: Iterable[str], open_ended: Container[str] = ()) -> list[str]:
        """Those of the reduced passages that are not there, up to a limit. Uses up the others.

        One that is `open_ended` may start or end in the middle of a word.
        """
        wanted = Counter(filter(None, passages))
        missing, glued = list[str](), list[tuple[str, int]]()
        for size, limit in zip(_TIERS, (float("inf"), *_TIERS), strict=False):
            tier = [passage for passage in wanted if size <= len(passage) < limit]
            for fit in _FITS:
                self._take_whole([p for p in tier if wanted[p]], size, wanted, fit)
            left = [passage for passage in tier for _ in range(wanted[passage])]
            for passage in [p for p in left if not (p in open_ended and self.take_any([p]))]:
                is_open = passage in open_ended
                if self._take_pieces(passage, is_open) or self._take_back(passage, is_open):
                    continue
                if (beside := self._take_glued(passage)) is not None:
                    glued.append((passage, beside))
                    continue
                missing.append(passage)
                if len(missing) >= _MISSES_SOUGHT:
                    return list(dict.fromkeys(missing))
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

    def set_aside(self, spans: list[Span]) -> None:
        """Use these up, so that no passage can, not even by taking them back."""
        self._take(spans)
        self._all = bytes(self._free)
        self._cursor = 0

    def places_of(self, text: str) -> Iterator[int]:
        return _places(self._all, self._coded(text), 0, len(self.text))

    def lines(self) -> Iterator[Span]:
        return pairwise(_places(self._edges, bytes([_LINE_EDGE]), 0, len(self._edges)))

    def page_at(self, place: int) -> int:
        return bisect_right(self._page_starts, place)

    def starts_word(self, place: int) -> bool:
        return self._edges[place] >= _WORD_EDGE

    def starts_line(self, place: int) -> bool:
        return self._edges[place] == _LINE_EDGE

    def left_over(self) -> Iterator[tuple[str, int]]:
        """The words that no passage has used, each with its page."""
        for first, last in self._free_spans():
            for word in re.finditer(rb"(?s).\0*", self._edges[first:last]):
                start, end = word.span()
                yield self.text[first + start : first + end], self.page_at(first + start)

    def _coded(self, text: str) -> bytes:
        return text.translate(self._bytes).encode("latin-1")

    def _free_spans(self, size: int = 1) -> list[Span]:
        return [run.span() for run in re.finditer(rb"[^\0]{%d,}" % size, self._free)]

    def _take(self, spans: list[Span]) -> None:
        for start, end in spans:
            self._free[start:end] = bytes(end - start)
            self._cuts[start] = self._cuts[end] = 1
            self._cursor = start

    def _take_whole(self, tier: list[str], size: int, wanted: Counter[str], fit: _Fit) -> None:
        """One pass over the pages for all passages of about one length."""
        lengths = defaultdict[str, set[int]](set)
        for passage in tier:
            lengths[passage[:size]].add(len(passage))
        longest_first = {start: sorted(own, reverse=True) for start, own in lengths.items()}
        text, edges = self.text, self._edges
        for at, last in self._free_spans(size) if tier else ():
            while at + size <= last:
                known = longest_first.get(text[at : at + size], ()) if edges[at] >= fit.edge else ()
                for length in known:
                    end = at + length
                    fits = end <= last and edges[end] >= fit.edge and wanted.get(text[at:end])
                    if fits and (fit.joins_numbers or not self._has_two_numbers(at, end)):
                        wanted[text[at:end]] -= 1
                        self._take([(at, end)])
                        at = end
                        break
                else:
                    at += 1
        self._cursor = 0

    def _has_two_numbers(self, start: int, end: int) -> bool:
        """Side by side, as in the cells 1 and 2, which must not be taken for a cell 12."""
        inner = range(start + 1, end) if end - start < _TIERS[1] else ()
        return any(self._edges[at] and self.text[at - 1 : at + 1].isdigit() for at in inner)

    def _take_pieces(self, passage: str, is_open: bool) -> bool:
        pieces = next(self._ways(self._free, passage, is_open), [])
        self._take(pieces)
        return bool(pieces)

    def _take_back(self, passage: str, is_open: bool) -> bool:
        """Where another passage was wrongly given some of its words, take those that it left."""
        ways = (self._parts(way) for way in self._ways(self._all, passage, is_open))
        disturbed = (parts for parts in islice(ways, _TRIES) if parts)
        for parts in islice(disturbed, _WAYS):
            before = bytes(self._free)
            self._take([part for part in parts if before[part[0]]])
            stolen = [self.text[start:end] for start, end in parts if not before[start]]
            if all(self._take_pieces(words, is_open) for words in stolen):
                return True
            self._free[:] = before
        return False

    def _parts(self, pieces: list[Span]) -> list[Span]:
        """The pieces, cut where passages begin or end; nothing if one passage holds it whole."""
        parts = [
            part
            for start, end in pieces
            for part in pairwise([start, *_places(self._cuts, b"\1", start + 1, end), end])
        ]
        return parts if len(parts) > 1 else []

    def _take_glued(self, passage: str) -> int | None:
        """Cells can touch, so that no space is seen. Returns the place of the sign it touches."""
        for start in islice(_places(self._free, self._coded(passage), 0, len(self.text)), _TRIES):
            end = start + len(passage)
            if self._edges[start] or self._edges[end]:
                self._take([(start, end)])
                return end if self._edges[start] else start - 1
        return None

    def _ways(self, signs: _Signs, passage: str, is_open: bool) -> Iterator[list[Span]]:
        """The ways to find a passage, whole or in pieces, those with a long first piece first."""
        code, tried, cursor = self._coded(passage), set(), self._cursor
        for size in (len(code), 4 * _START, _START, 3, 1):
            for first, last in ((cursor, len(signs)), (0, cursor + size)):
                places = _places(signs, code[:size], first, last)
                for start in islice((at for at in places if is_open or self._edges[at]), _TRIES):
                    if start not in tried and (way := self._way(signs, code, start, is_open)):
                        yield way
                    tried.add(start)

    def _way(self, signs: _Signs, code: bytes, start: int, is_open: bool) -> list[Span]:
        """Depth first, the longest piece first."""
        ways: list[tuple[int, int, list[Span]]] = [(0, start, [])]
        for _ in range(_STEPS + len(code) // 8):
            if not ways:
                break
            done, at, pieces = ways.pop()
            length = _shared(signs, at, code, done)
            if done + length == len(code) and (is_open or self._edges[at + length]):
                return [*pieces, (at, at + length)]
            ends = (end for end in range(at + length, at, -1) if self._edges[end])
            for end in reversed(list(islice(ends, _BRANCHES))):
                taken = done + end - at
                if code[taken : taken + 1] == self._coded("-") and self._edges[end] == _LINE_EDGE:
                    taken += 1  # it only counts where its digit follows
                if rest := code[taken : taken + _START]:
                    places = self._continuations(signs, rest, end)
                    ways += ((taken, place, [*pieces, (at, end)]) for place in reversed(places))
        return []

    def _continuations(self, signs: _Signs, rest: bytes, end: int) -> list[int]:
        """Where a passage that breaks off at `end` may go on, the most likely place first."""
        page, edges = self.page_at(end) + _PAGES_BETWEEN_PIECES, self._edges
        last = self._page_starts[page] if page < len(self._page_starts) else len(signs)
        line_end = edges.find(_LINE_EDGE, end)
        least = _WORD_EDGE if line_end == end else _LINE_EDGE
        for start in (rest, rest[:_SHORT_START]) if line_end == end else (rest,):
            places = _places(signs, start, max(line_end, end + 1), last)
            if found := list(islice((at for at in places if edges[at] >= least), _TRIES)):
                found.sort(key=lambda at: (-edges[at], -edges[at + len(start)]))
                return found[:_BRANCHES]
        return []
