"""What the forms of Word share: running text with fields in it, and sections with headers."""

import re
from dataclasses import dataclass, field

from files2sip._preparing.documents.document_content import GAP, Content, new_part

_PAGE_NUMBERS = frozenset({"PAGE", "NUMPAGES", "SECTIONPAGES"})
_DRAWN = frozenset(
    {"SYMBOL", "EQ", "FORMCHECKBOX", "FORMDROPDOWN", "CONTROL", "HTMLCONTROL"}
    | {"AUTONUM", "AUTONUMLGL", "AUTONUMOUT", "LISTNUM"}
)
"""Fields that store no text, since the program draws them."""
LIVE = _PAGE_NUMBERS | _DRAWN | {"HYPERLINK"}
UNSHOWN = frozenset({"SET", "ASK"})
BUTTON = re.compile(r"(?i)\s*(?:MACRO|GOTO)BUTTON\s+\S+\s?")
"""What follows in the instruction is the text that such a field shows."""


def kind_of(instruction: str) -> str:
    word = re.match(r"\s*(\w+)", instruction)
    return word[1].upper() if word else ""


@dataclass
class _OpenField:
    kind: str
    instruction: list[str] = field(default_factory=list)
    in_result: bool = False


class Story:
    """Takes text as it comes, and keeps of a field only what it shows."""

    def __init__(self, content: Content) -> None:
        self.content = content
        self._paragraph: list[str] = []
        self._fields: list[_OpenField] = []

    @property
    def in_instruction(self) -> bool:
        return not all(open_field.in_result for open_field in self._fields)

    def write(self, text: str) -> None:
        for open_field in reversed(self._fields):
            if not open_field.in_result:
                open_field.instruction.append(text)
                return
            if open_field.kind in _PAGE_NUMBERS or open_field.kind in _DRAWN | UNSHOWN:
                self.content.optional.append(text)
                return
        self._paragraph.append(text)

    def write_unseen(self, text: str, loss: str) -> None:
        """Hidden or deleted text, which the result shows only if the document is set so."""
        if self.in_instruction:
            self.write(text)
        else:
            self.content.allow(Content([text], complete=True), loss)
            self.write(GAP)

    def end_paragraph(self) -> None:
        if self._paragraph and not self.in_instruction:
            self.content.passages.append("".join(self._paragraph))
            self._paragraph = []

    def close(self) -> Content:
        self._fields.clear()
        self.end_paragraph()
        return self.content

    def begin_field(self, kind: str = "") -> None:
        self._fields.append(_OpenField(kind))

    def begin_result(self) -> None:
        if not self._fields or self._fields[-1].in_result:
            return
        own = self._fields.pop()
        instruction = "".join(own.instruction)
        own.kind, own.in_result = own.kind or kind_of(instruction), True
        if own.kind in _PAGE_NUMBERS | _DRAWN:
            self.write(GAP)
            self.content.complete &= own.kind in _PAGE_NUMBERS and "text" not in instruction.lower()
        elif button := BUTTON.match(instruction):
            self.write(instruction[button.end() :])
        elif own.kind == "HYPERLINK" and not self.in_instruction:
            self.content.links += re.findall(r'"([^"]+)"', instruction)[:1]
        elif own.kind == "INCLUDEPICTURE" and re.search(r"\s\\d\b", instruction):
            self.content.losses.add("linked")
        self._fields.append(own)

    def end_field(self) -> None:
        self.begin_result()
        del self._fields[-1:]


@dataclass
class Section:
    """`margins` has headers and footers by names such as `header first`, `footer default`."""

    margins: dict[str, Content] = field(default_factory=dict)
    title_page: bool = False
    new_page: bool = True


def add_margins(content: Content, sections: list[Section], *, facing: bool) -> None:
    """Require the headers and footers that must be on some page, and allow the others.

    Where a section begins and ends is only known for the first, and for one that starts a page.
    """
    inherited, required = dict[str, Content](), dict[int, Content]()
    for number, section in enumerate(sections):
        inherited |= section.margins
        for name, part in inherited.items():
            page = _first_page(name.split()[1], section, facing=facing)
            is_certain = not number or (section.new_page and (section.title_page or not facing))
            if page == 1 and is_certain:
                required[id(part)] = part
            elif page and len(sections) == 1:
                content.from_page += [(page, passage) for passage in part.passages]
                content.losses |= part.losses
        for part in section.margins.values():
            content.allow(part)
    merged = new_part()
    for part in required.values():
        merged.require(part)
    merged.passages = list(dict.fromkeys(merged.passages))
    content.require(merged)


def _first_page(kind: str, section: Section, *, facing: bool) -> int:
    """The page of its section by which a header has been shown; 0 for never."""
    if kind == "first":
        return int(section.title_page)
    if facing:  # the numbering may start at an even page
        return 2 + section.title_page
    return 1 + section.title_page if kind == "default" else 0
