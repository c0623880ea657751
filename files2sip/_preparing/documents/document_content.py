"""What a document holds, as a reader other than the converter sees it."""

import re
from collections.abc import Hashable
from dataclasses import dataclass, field

GAP = "\ufffc"
"""Stands in a passage where the layout adds something: a page number, a note's mark, a picture."""

SYMBOL_FONT = re.compile(r"(?i)'?(symbol|wingdings|webdings|marlett|mt extra|.*(dingbats|sorts))")
"""Fonts that show something else than the letters that are typed."""

_PIXELS = (b"\x89PNG", b"\xff\xd8", b"GIF8", b"BM", b"II*\0", b"MM\0*")


@dataclass
class Content:
    """A passage is a paragraph or a cell. Their order is free; the order within one is not.

    A tab, a line break or GAP ends a passage too.
    """

    passages: list[str] = field(default_factory=list)
    optional: list[str] = field(default_factory=list)
    """Text that the result may show or not: list labels, unused headers, deleted text."""
    complete: bool = False
    """Whether these are all the words that the result may show, so that any other is a fault."""
    pictures: int = 0
    """Different ones, made of pixels. A vector picture cannot be told from the rest of a page."""
    charts: list[list[str]] = field(default_factory=list)
    """For each chart, the labels that it shows."""
    equations: list[list[str]] = field(default_factory=list)
    """For each equation, its names and numbers."""
    pages: int = 0
    """For slides and drawings. Text reflows, and leaves it at 0."""
    losses: set[str] = field(default_factory=set)
    """What lies beside the content and no PDF keeps, as the `x` of the messages `loss.x`."""
    from_page: list[tuple[int, str]] = field(default_factory=list)
    """Passages of headers and footers that show only if the result has that many pages."""
    comments: list[str] = field(default_factory=list)
    """Sought in the annotations. Like a speaker's note, one that is not there is a loss."""
    notes: list[str] = field(default_factory=list)
    """The speaker's, sought on the pages after the slides."""
    links: list[str] = field(default_factory=list)
    """The addresses of hyperlinks."""
    _picture_ids: set[Hashable] = field(default_factory=set)

    def add_picture(self, identity: Hashable) -> None:
        self.pictures += identity not in self._picture_ids
        self._picture_ids.add(identity)

    def add_picture_file(self, data: bytes) -> None:
        if data.startswith(_PIXELS):
            self.add_picture(hash(data))
        else:
            self.complete = False  # a vector picture may hold words

    def require(self, part: "Content") -> None:
        """Add a part that the result must show."""
        self.passages += part.passages
        self.links += part.links
        self.charts += part.charts
        self.equations += part.equations
        self.from_page += part.from_page
        self.losses |= part.losses
        for identity in part._picture_ids:
            self.add_picture(identity)
        self.optional += part.optional
        self.comments += part.comments
        self.complete &= part.complete

    def allow(self, part: "Content", loss: str = "") -> None:
        """Add a part that the result may leave out, which is this loss unless the part is blank."""
        self.optional += part.passages + part.optional
        self.comments += part.comments
        self.complete &= part.complete
        if loss and (part.pictures or part.charts or has_words(part.passages)):
            self.losses.add(loss)


def has_words(texts: list[str]) -> bool:
    return any(re.search(r"\w", text) for text in texts)


def new_part() -> Content:
    """An empty part of a document, for a reader that knows all its words."""
    return Content(complete=True)


def paired(text: str) -> str:
    """A sign beyond 16 bits comes as two halves."""
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "ignore")
