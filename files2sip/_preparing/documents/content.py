"""What a document holds, as a reader other than the converter sees it."""

from dataclasses import dataclass, field

GAP = "\ufffc"
"""Stands in a passage where the layout adds something: a page number, a note's mark, a picture."""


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
    """Those made of pixels. A vector picture cannot be told from the rest of a page."""
    charts: list[list[str]] = field(default_factory=list)
    """For each chart, the labels that it shows."""
    equations: list[list[str]] = field(default_factory=list)
    """For each equation, its names and numbers."""
    pages: int = 0
    """For slides and drawings. Text reflows, and leaves it at 0."""
    losses: set[str] = field(default_factory=set)
    """What lies beside the content and no PDF keeps, as the `x` of the messages `loss.x`."""
