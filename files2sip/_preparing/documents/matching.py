"""Finds passages in the text of pages, whatever the layout has done to them.

Both sides are reduced to their letters and digits, so spacing, hyphenation, ligatures and capitals
do not count. Each passage uses up the place where it is found, the longest first. It may come in
pieces, if each break lies at the end or start of a line and the pieces follow each other.
"""

import re
import unicodedata
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

# Scripts whose signs a PDF holds in the order of drawing, not of reading: Hebrew to Khmer.
UNORDERED = re.compile("[\u0590-\u109f\u1780-\u17ff]")
_SIGNS = "%‰$€£¥§"
_TOKEN = re.compile(
    rf"\n|-(?=\s*\d)|\d+[.,]?|[{_SIGNS}]|[\u2e80-\ud7ff]|[^\W\d_\u2e80-\ud7ff]+", re.UNICODE
)
_ALIKE = str.maketrans(
    {**dict.fromkeys("‐‑‒–−", "-"), **dict.fromkeys("\xad\u200b\u200c\u200d\u2060\u0307"), "ı": "i"}
)
_WORD_EDGE, _LINE_EDGE = 1, 2
_TIERS = (64, 32, 16, 8, 4, 2, 1)
_PAGES_BETWEEN_PIECES = 4
_TRIES = 400
_MISSES_SOUGHT = 50


def tokens(text: str) -> list[str]:
    """Words, numbers and line ends, in the form in which they are compared."""
    plain = unicodedata.normalize("NFKC", text).casefold().translate(_ALIKE)
    return _TOKEN.findall(UNORDERED.sub(" ", plain))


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
        self._cursor = 0
        self._glued: list[tuple[str, int]] = []

    def _coded(self, text: str) -> bytes:
        return text.translate(self._bytes).encode("latin-1")

    def _take(self, start: int, end: int) -> None:
        self._free[start:end] = bytes(end - start)

    def page_at(self, place: int) -> int:
        return bisect_right(self._page_starts, place)

    def missing(self, passages: list[str], open_ended: set[str]) -> list[str]:
        """Those of the reduced passages that are not there, and uses up the others.

        A note's mark or a page number may stick to one that is `open_ended`.
        """
        wanted, misses = Counter(filter(None, passages)), 0
        for size, limit in zip(_TIERS, (float("inf"), *_TIERS), strict=False):
            tier = [passage for passage in wanted if size <= len(passage) < limit]
            self._take_whole(tier, size, wanted)
            for passage in tier:
                while wanted[passage] and misses < _MISSES_SOUGHT:
                    if not self._take_pieces(passage) and not self._take_glued(passage):
                        misses += 1
                        break
                    wanted[passage] -= 1
        lengthened = [p for p, beside in self._glued if self._free[beside] and p not in open_ended]
        return [*self._not_displaced(+wanted), *lengthened]

    def _take_whole(self, tier: list[str], size: int, wanted: Counter[str]) -> None:
        lengths = defaultdict[str, set[int]](set)
        for passage in tier:
            lengths[passage[:size]].add(len(passage))
        text, edges = self.text, self._edges
        for first, last in self._free_spans(size) if tier else ():
            at = first
            while at + size <= last:
                step = 1
                if edges[at] and (known := lengths.get(text[at : at + size])):
                    for length in sorted(known, reverse=True):
                        end = at + length
                        if end <= last and edges[end] and wanted.get(text[at:end]):
                            wanted[text[at:end]] -= 1
                            self._take(at, end)
                            step = length
                            break
                at += step

    def _free_spans(self, size: int = 1) -> list[tuple[int, int]]:
        return [run.span() for run in re.finditer(rb"[^\0]{%d,}" % size, self._free)]

    def _places(self, code: bytes, start: int, end: int) -> Iterator[int]:
        while (start := self._free.find(code, start, end)) >= 0:
            yield start
            start += 1

    def _take_pieces(self, passage: str) -> bool:
        code, tries = self._coded(passage), _TRIES
        for first, last in ((self._cursor, len(self.text)), (0, len(self.text))):
            for size in (48, 12, 3, 1):
                starts = (at for at in self._places(code[:size], first, last) if self._edges[at])
                for start in islice(starts, tries):
                    if pieces := self._pieces_from(code, start):
                        for piece in pieces:
                            self._take(*piece)
                        self._cursor = start
                        return True
        return False

    def _pieces_from(self, code: bytes, start: int) -> list[tuple[int, int]]:
        """Depth first, the longest piece first."""
        ways: list[tuple[int, int, list[tuple[int, int]]]] = [(0, start, [])]
        for _ in range(_TRIES + len(code) // 8):
            if not ways:
                break
            done, at, pieces = ways.pop()
            length = self._shared(code, done, at)
            if done + length == len(code) and self._edges[at + length]:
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
        page = self.page_at(end) + _PAGES_BETWEEN_PIECES
        last = self._page_starts[page] if page < len(self._page_starts) else len(self.text)
        line_end = self._edges.find(_LINE_EDGE, end)
        ends_line = line_end == end
        skipped = int(ends_line and rest[0] == self._bytes[ord("-")])  # it needs its digit
        for size in (12, 4) if ends_line else (12,):
            places = self._places(rest[skipped:][:size], max(line_end, end + 1), last)
            least = _WORD_EDGE if ends_line else _LINE_EDGE
            if found := list(islice((at for at in places if self._edges[at] >= least), 4)):
                return [(skipped, at) for at in reversed(found)]
        return []

    def _take_glued(self, passage: str) -> bool:
        """Neighbouring cells can touch, so that no space is seen between them."""
        for start in islice(self._places(self._coded(passage), 0, len(self.text)), _TRIES):
            end = start + len(passage)
            if self._edges[start] or self._edges[end]:
                self._take(start, end)
                self._glued.append((passage, end if self._edges[start] else start - 1))
                return True
        return False

    def _not_displaced(self, wanted: Counter[str]) -> Iterator[str]:
        """A passage may have lost its place to a longer one, whose own place is then left over."""
        spare = Counter("".join(self.text[a:b] for a, b in self._free_spans()) if wanted else "")
        for number, (passage, count) in enumerate(wanted.items()):
            signs = Counter(passage * count)
            if number < _TRIES and signs <= spare and self._straddled(passage, count):
                spare -= signs
            else:
                yield passage

    def _straddled(self, passage: str, count: int) -> bool:
        """Only in runs of numbers can one passage be mistaken for parts of others."""
        return not any(map(str.isalpha, passage)) and self.text.count(passage) >= count

    def take_any(self, texts: Iterable[str]) -> bool:
        """Use up the first of these reduced texts that is left over."""
        for text in filter(None, texts):
            if (start := self._free.find(self._coded(text))) >= 0:
                self._take(start, start + len(text))
                return True
        return False

    def left_over(self) -> Iterator[tuple[str, int]]:
        """The words that no passage has used, each with its page."""
        for first, last in self._free_spans():
            for word in re.finditer(rb"(?s).\0*", self._edges[first:last]):
                start, end = word.span()
                yield self.text[first + start : first + end], self.page_at(first + start)
