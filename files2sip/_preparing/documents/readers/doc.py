"""Word 6 to 2003: the stories of the text, with what is hidden or deleted set apart."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from files2sip._formats.charsets import SYMBOL_CHARSET
from files2sip._preparing.documents.document_content import GAP, Content, new_part, paired
from files2sip._preparing.documents.readers import doc_file as word
from files2sip._preparing.documents.readers import officeart
from files2sip._preparing.documents.readers.doc_file import WordFile, number
from files2sip._preparing.documents.readers.story import Section, Story, add_margins

FIELD_KINDS = {
    **{6: "SET", 26: "NUMPAGES", 33: "PAGE", 38: "ASK", 49: "EQ", 51: "MACROBUTTON"},
    **{52: "AUTONUMOUT", 53: "AUTONUMLGL", 54: "AUTONUM", 55: "IMPORT", 56: "LINK", 57: "SYMBOL"},
    **{58: "EMBED", 66: "SECTIONPAGES", 67: "INCLUDEPICTURE", 71: "FORMCHECKBOX"},
    **{83: "FORMDROPDOWN", 87: "CONTROL", 88: "HYPERLINK", 90: "LISTNUM", 91: "HTMLCONTROL"},
    95: "SHAPE",
}
"""The fields that are more than their stored text. Their names in the text may be translated."""
_STYLES, _SECTIONS, _MARGIN_STORIES, _FONTS, _SETTINGS = 1, 6, 11, 15, 31
_ANCHORS, _MARGIN_ANCHORS, _DRAWINGS, _LISTS = 40, 41, 50, 73
_NOTES = {word.FOOTNOTES: (2, 3), word.ENDNOTES: (46, 47)}
_BOX_TABLES = {word.BOXES: 56, word.MARGIN_BOXES: 58}
_MARGINS = ("h even", "h default", "f even", "f default", "h first", "f first")
_SHOWN, _HIDDEN, _DELETED, _SYMBOL = range(4)
_LOSSES = {_HIDDEN: "hidden", _DELETED: "tracked"}
_SIGNS = str.maketrans({0x1E: "-", 0x1F: None, 0x05: None, 0x0E: "\t"})
_PIECE = re.compile("[\0-\4\6-\x08\r\x13-\x15]|[^\0-\4\6-\x08\r\x13-\x15]+")


def read_doc(ole: Any) -> Content:
    data = ole.openstream("Data").read() if ole.exists("Data") else b""
    return _DocReader(WordFile(ole), data).read()


class _DocReader:
    def __init__(self, file: WordFile, data: bytes) -> None:
        self._file, self._data, self._text = file, data, file.text()
        self._kinds = {place: FIELD_KINDS.get(kind, "-") for place, kind, _ in file.fields()}
        self._marks, self._pictures = bytearray(len(self._text)), dict[int, int]()
        self._anchored: dict[int, Content] = {}
        self._is_tracked = False

    def read(self) -> Content:
        file, content = self._file, new_part()
        self._mark_text()
        for story, (references, texts) in _NOTES.items():
            places, bounds = file.listing(references, 2)[0][:-1], file.listing(texts, 0)[0]
            for place, start, end in zip(places, bounds, bounds[1:], strict=False):
                self._anchored[place] = self._story(story, start, end)
        self._add_shapes(content)
        content.require(self._story(word.BODY))
        content.comments += self._story(word.COMMENTS).passages
        facing = bool(number(file.table(_SETTINGS), 0, 1) & 1)
        add_margins(content, list(self._sections()), facing=facing)
        content.optional.append(self._text[file.starts[word.MARGINS] :])
        content.losses.update(["tracked"] if self._is_tracked else [])
        if file.is_old:
            content.complete = False  # its list labels and pictures are not read
        else:  # the list levels follow their table, with each label at an odd or an even place
            levels = file.tables[file.place(_LISTS)[0] : file.place(_LISTS + 1)[0]]
            content.optional += (levels[at:].decode("utf-16-le", "ignore") for at in (0, 1))
        return content

    def _mark_text(self) -> None:
        hiding, symbols, marks = self._hiding_styles(), self._symbol_fonts(), self._marks
        for start, end, settings in self._file.paragraph_styles() if hiding else ():
            if settings[word.STYLE] in hiding:
                marks[start:end] = bytes([_HIDDEN]) * len(marks[start:end])
        for start, end, settings in self._file.character_runs():
            by_style = marks[start : start + 1] == b"\1" or settings.get(word.STYLE) in hiding
            vanish = settings.get(word.VANISH, 0x80)
            if settings.get(word.DELETED, 0) & 1:
                mark = _DELETED
            elif bool(vanish & 1) != (by_style and vanish >= 0x80):
                mark = _HIDDEN
            else:
                is_symbol = word.SYMBOL in settings or settings.get(word.FONT) in symbols
                mark = _SYMBOL if is_symbol else _SHOWN
            if mark or word.VANISH in settings:
                marks[start:end] = bytes([mark]) * len(marks[start:end])
            self._is_tracked |= bool(settings.get(word.INSERTED, 0) & 1)
            is_other = settings.get(word.IS_FORM_DATA) or settings.get(word.IS_OBJECT)
            if word.PICTURE_AT in settings and not is_other:
                self._pictures[start] = settings[word.PICTURE_AT]

    def _hiding_styles(self) -> set[int]:
        sheet, bases, vanish = self._file.table(_STYLES), {}, {}
        at, fixed = 2 + number(sheet, 0, 2), number(sheet, 4, 2)
        for index in range(number(sheet, 2, 2)):
            style = sheet[at + 2 : at + 2 + number(sheet, at, 2)]
            at += 2 + len(style)
            kind, bases[index] = number(style, 2, 2) & 0xF, number(style, 2, 2) >> 4
            width = 1 if self._file.is_old else 2
            place = fixed + (number(style, fixed, width) + 2) * width  # past the name
            if kind == 1:  # a paragraph's own properties come first
                place += place % 2
                place += 2 + number(style, place, 2)
            place += place % 2
            own = self._file.settings(style[place + 2 : place + 2 + number(style, place, 2)])
            if kind in (1, 2) and word.VANISH in own:
                vanish[index] = own[word.VANISH] & 1
        for _ in range(10 if vanish else 0):
            vanish = {i: vanish[base] for i, base in bases.items() if base in vanish} | vanish
        return {index for index, hides in vanish.items() if hides}

    def _symbol_fonts(self) -> set[int]:
        fonts, at, charsets = self._file.table(_FONTS), 2 if self._file.is_old else 4, []
        while at + 4 < len(fonts):
            charsets.append(fonts[at + 4])
            at += 1 + fonts[at]
        return {index for index, charset in enumerate(charsets) if charset == SYMBOL_CHARSET}

    def _story(self, story_number: int, start: int = 0, end: int | None = None) -> Content:
        first, last = self._file.starts[story_number : story_number + 2]
        last = last if end is None else min(first + end, last)
        story = Story(new_part())
        for run in re.compile(rb"\0+|\x01+|\x02+|\x03+").finditer(self._marks, first + start, last):
            for piece in _PIECE.finditer(self._text, *run.span()):
                self._take(story, piece[0], piece.start(), run[0][0])
        content = story.close()
        content.passages = list(map(paired, content.passages))
        return content

    def _take(self, story: Story, text: str, place: int, mark: int) -> None:
        if text == "\x13":
            story.begin_field(self._kinds.get(place, ""))
        elif text == "\x14":
            story.begin_result()
        elif text == "\x15":
            story.end_field()
        elif text in "\r\x07":
            story.end_paragraph()
        elif text >= "\t" or len(text) > 1 or text == "\5":
            if mark in _LOSSES:
                story.write_unseen(text.translate(_SIGNS), _LOSSES[mark])
            else:
                story.write(GAP if mark == _SYMBOL else text.translate(_SIGNS))
        elif not story.in_instruction:
            story.write(GAP)
        if text in "\1\x08\2" or place in self._anchored:
            part = self._picture(place) if text == "\1" else self._anchored.pop(place, new_part())
            if mark in _LOSSES or story.in_instruction:
                story.content.allow(part, "" if story.in_instruction else _LOSSES[mark])
            else:
                story.content.require(part)

    def _picture(self, place: int) -> Content:
        content, data = new_part(), self._data
        at = self._pictures.get(place, len(data))
        whole = officeart.Record(
            data, 0, 0, True, at + number(data, at + 4, 2), at + number(data, at)
        )
        entries = officeart.pictures_in(whole)
        content.complete = bool(entries)
        for entry in entries[:1]:
            officeart.add_picture(content, entry)
        return content

    def _add_shapes(self, content: Content) -> None:
        """Text boxes and floating pictures count where they are anchored; in a group, nowhere."""
        file, anchors = self._file, {}
        if file.is_old:
            content.require(self._story(word.BOXES))
            return
        for story, index in ((word.BODY, _ANCHORS), (word.MARGINS, _MARGIN_ANCHORS)):
            for place, entry in zip(*file.listing(index, 26), strict=False):
                anchors[number(entry)] = self._anchored[file.starts[story] + place] = new_part()
        shapes, pictures = self._drawings()
        for identity, shape in shapes.items():
            own = new_part()
            officeart.add_picture_of(own, shape, pictures)
            if identity in anchors and not officeart.is_hidden(shape):
                anchors[identity].require(own)
            else:
                content.allow(own)
        for story, index in _BOX_TABLES.items():
            bounds, entries = file.listing(index, 22)
            for start, end, entry in zip(bounds, bounds[1:], entries[:-1], strict=False):
                box, identity = self._story(story, start, end), number(entry, 14)
                if number(entry, 8, 2) or identity not in shapes:  # left over from a deleted one
                    content.allow(box)
                elif officeart.is_hidden(shapes[identity]):
                    content.allow(box, "hidden")
                elif identity in anchors or story == word.BOXES:
                    anchors.get(identity, content).require(box)

    def _drawings(self) -> tuple[dict[int, officeart.Record], list[officeart.Record]]:
        data, at = self._file.table(_DRAWINGS), 0
        shapes, pictures = dict[int, officeart.Record](), []
        while holder := next(officeart.records(data, at, len(data)), None):
            shapes |= {officeart.shape_id(shape): shape for shape in holder.below(officeart.SHAPE)}
            pictures += officeart.pictures_in(holder)
            at = holder.end + 1  # a byte says whether the next is of the body or of the margins
        return shapes, pictures

    def _sections(self) -> Iterator[Section]:
        file = self._file
        bounds = file.listing(_MARGIN_STORIES, 0)[0]
        stories = list(pairwise(bounds))
        at = number(file.table(_SETTINGS), 1, 1).bit_count() if file.is_old else 6  # separators
        for entry in file.listing(_SECTIONS, 12)[1]:
            place = number(entry, 2)
            settings = file.settings(file.main[place + 2 : place + 2 + number(file.main, place, 2)])
            is_title = bool(settings.get(word.TITLE_PAGE))
            section = Section({}, is_title, settings.get(word.SECTION_START, 2) >= 2)
            own = settings.get(word.OWN_MARGINS, 0) if file.is_old else 0x3F
            for name in (name for bit, name in enumerate(_MARGINS) if own >> bit & 1):
                for start, end in stories[at : at + 1]:
                    if end > start:
                        section.margins[name] = self._story(word.MARGINS, start, end)
                at += 1
            yield section
