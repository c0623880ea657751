"""Compares a PDF with its PDF/A: pages as they are rendered, text, links, notes and values."""

import math
import unicodedata
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import Any

import pikepdf

from files2sip._preparing.pdfs import encodings
from files2sip._preparing.pdfs.annotations import appearance_of, inherited, is_hidden
from files2sip._preparing.pdfs.appearances import undrawn_text
from files2sip._preparing.pdfs.objects import (
    annotations_of,
    box_of,
    dictionaries,
    drop,
    entry,
    listed,
    name_of,
    opened,
    text_of,
)
from files2sip._preparing.pdfs.rendering import Rendering
from files2sip._preparing.pdfs.viewing import Box, Sign, pages_of, signs_on, text_on
from files2sip._preparing.route import Comparison
from files2sip._wording.text import Text

_ENOUGH, _QUOTE = 5, 80
_CLEAR, _FAINT = 100, 20  # contrasts, of 255
_COARSE, _FINE = 2, 4  # dots to a point; the second tells a 6 from an 8 in small print
_NEAR = 40  # points


def compare(source: str, result: str) -> Comparison:
    found = Comparison()
    with (
        opened(source) as old,
        opened(result, "convert.unreadable-result") as new,
    ):
        smoothed = [part for part in old.objects if entry(part, "/Interpolate") is True]
        for picture in smoothed:  # PDF/A forbids it, and no dot of the picture depends on it
            drop(picture, "/Interpolate")
        if smoothed or old.get_warnings():  # PDFium repairs less
            old.save(source := f"{source}-repaired", fix_metadata_version=False)
        with pages_of(result) as after, pages_of(source, "convert.unreadable-source") as before:
            if len(before) != len(after) or not len(after):
                return Comparison(
                    [Text("differs.page-count", before=len(before), after=len(after))]
                )
            for at in range(len(before)):
                notes = annotations_of(old.pages[at]), annotations_of(new.pages[at])
                found.differences += _missing_notes(*notes, at + 1)
                _PagePair(before[at], after[at], at + 1, found).compare(old, notes[0])
                if len(found.differences) >= _ENOUGH:
                    break
        values = _values(old) - _values(new)
        found.differences += [
            Text("pdf.differs-value", name=n, value=v[:_QUOTE]) for n, v in values
        ]
        del found.losses[_ENOUGH:]
        if _bookmarks(old) - _bookmarks(new):
            found.losses.append(Text("loss.bookmarks"))
    return found


def _missing_notes(old: list[Any], new: list[Any], page: int) -> Iterator[Text]:
    def addresses(notes: list[Any]) -> Counter[str]:
        links = [note for note in notes if name_of(note.get("/Subtype")) == "/Link"]
        return Counter(text_of(entry(link, "/A", "/URI")) for link in links)

    def comments(notes: list[Any]) -> Counter[str]:
        return Counter(filter(None, (text_of(note.get("/Contents")) for note in notes)))

    for address in filter(None, addresses(old) - addresses(new)):
        yield Text("pdf.differs-link", page=page, address=address[:200])
    for comment in comments(old) - comments(new):
        yield Text("pdf.differs-comment", page=page, text=comment[:_QUOTE])
    if len(new) < len(old):
        yield Text("pdf.differs-notes", page=page, before=len(old), after=len(new))


def _values(pdf: pikepdf.Pdf) -> Counter[tuple[str, str]]:
    fields = dictionaries(entry(pdf.Root, "/AcroForm", "/Fields"), ("/P", "/AP", "/A", "/AA", "/V"))
    return Counter(
        (text_of(inherited(field, "/T")), value)
        for field in fields
        if name_of(inherited(field, "/FT")) in ("/Tx", "/Ch", "/Btn")
        for value in filter(None, map(text_of, listed(field.get("/V")) or [field.get("/V")]))
    )


def _bookmarks(pdf: pikepdf.Pdf) -> Counter[str]:
    items = dictionaries(pdf.Root.get("/Outlines"), ("/Dest", "/A", "/SE"))
    return Counter(text_of(item.get("/Title")) for item in items)


def _squeezed(text: str) -> str:
    return "".join(sign for sign in unicodedata.normalize("NFKC", text) if sign.isalnum())


class _PagePair:
    """One page before and after. What differs goes into `found`."""

    def __init__(self, old: Any, new: Any, number: int, found: Comparison) -> None:
        self._old, self._new, self._number, self._found = old, new, number, found

    def compare(self, pdf: pikepdf.Pdf, notes: list[Any]) -> None:
        if math.dist(self._old.get_size(), self._new.get_size()) > 0.01:
            self._differs("pdf.differs-size")
            return
        count = len(self._found.differences)
        if _squeezed(text_on(self._old)) != _squeezed(text_on(self._new)):
            self._compare_words()
        if count == len(self._found.differences) and self._looks_the_same([], False):
            drawn = [n for n in notes if name_of(n.get("/Subtype")) not in ("/Link", "/Popup")]
            if drawn:
                self._looks_the_same([n for n in drawn if _is_up_to_the_viewer(pdf, n)], True)

    def _differs(self, key: str, **values: object) -> None:
        self._found.differences.append(Text(key, page=self._number, **values))

    def _compare_words(self) -> None:
        """Where the same glyphs stand in the same place, only their meaning can have been lost."""
        signs = signs_on(self._new)
        kept = _squeezed("".join(sign.text for sign in signs))
        words = [
            (word, "".join(sign.text for sign in word)) for word in _words(signs_on(self._old))
        ]
        counts = Counter(text for _, text in words)
        for word, text in words:
            if kept.count(_squeezed(text)) >= counts[text]:
                continue
            if word[0].borrowed or not any(_overlap(word[0].box, sign.box) for sign in signs):
                self._differs("pdf.differs-text", text=text[:_QUOTE])
            else:
                self._found.losses.append(
                    Text("loss.search", page=self._number, text=text[:_QUOTE])
                )
            return

    def _renderings(self, scale: float, annotated: bool) -> tuple[Rendering, Rendering]:
        return Rendering(self._old, scale, annotated), Rendering(self._new, scale, annotated)

    def _looks_the_same(self, notes: list[Any], annotated: bool) -> bool:
        """Glyphs that a viewer has to borrow differ in shape, so they need only be there."""
        old, new = self._renderings(_COARSE, annotated)
        if not len(old.spots_apart(new, [])[0]):
            return True
        signs = signs_on(self._old)
        borrowed = [sign for sign in signs if sign.borrowed]
        boxes = [(x1, y1, x2, y2) for x1, y1, x2, y2 in (box_of(n.get("/Rect")) for n in notes)]
        gone = (
            box[:2]
            for box in (*boxes, *(sign.box for sign in borrowed if sign.text.strip()))
            if not new.has_contrast(box, 1, _FAINT) and old.has_contrast(box, -1, _CLEAR)
        )
        place, boxes = next(gone, None), [*boxes, *(_widened(sign.box) for sign in borrowed)]
        if place is None and len(old.spots_apart(new, boxes)[0]):
            old, new = self._renderings(_FINE, annotated)
            place = old.place_of_change(new, boxes)
        if place is None:
            return True
        words = _words(signs)
        at = min(range(len(words)), key=lambda at: _distance(words[at], place), default=None)
        if at is not None and _distance(words[at], place) < _NEAR:
            near = ("".join(sign.text for sign in word) for word in words[max(at - 2, 0) : at + 3])
            self._differs("pdf.differs-near", text=" ".join(near)[:_QUOTE])
        else:
            left, _, _, top = self._old.get_cropbox()
            across, down = (round(abs(d) * 25.4 / 72) for d in (place[0] - left, top - place[1]))
            self._differs("pdf.differs-at", across=across, down=down)
        return False


def _words(signs: list[Sign]) -> list[list[Sign]]:
    return [list(word) for is_word, word in groupby(signs, lambda s: s.text.isalnum()) if is_word]


def _distance(word: list[Sign], place: tuple[float, float]) -> float:
    return min(math.dist(sign.box[:2], place) for sign in word)


def _overlap(a: Box, b: Box) -> bool:
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


def _widened(box: Box) -> Box:
    margin = max(box[2] - box[0], box[3] - box[1]) / 5
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def _is_up_to_the_viewer(pdf: pikepdf.Pdf, note: Any) -> bool:
    if is_hidden(note):
        return False
    if (shown := appearance_of(note)) is None or undrawn_text(pdf, note):
        return True
    fonts = (d for d in dictionaries(shown) if name_of(d.get("/Type")) == "/Font")
    return "/Resources" not in shown or not all(map(encodings.is_embedded, fonts))
