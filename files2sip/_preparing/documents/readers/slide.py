"""What the forms of slides and drawings share: shapes on a page."""

from files2sip._preparing.documents.document_content import Content

Bounds = tuple[float, float, float, float]
"""Left, top, right and bottom."""


class Slide:
    """Adds the shapes of one page to `content`. Without a size, nothing lies outside it."""

    def __init__(self, content: Content, width: float, height: float) -> None:
        self._content, self._width, self._height = content, width, height
        self._seen: set[tuple[Bounds | None, tuple[str, ...]]] = set()

    def add(self, shape: Content, box: Bounds | None, *, hidden: bool = False) -> None:
        """Copies of a text that lie on top of each other are seen, and read back, as one."""
        if hidden:
            self._content.allow(shape, "hidden")
        elif box and self._is_outside(*box):
            self._content.allow(shape, "outside")
        else:
            if box and (box, tuple(shape.passages)) in self._seen:
                shape.passages = []
            self._seen.add((box, tuple(shape.passages)))
            self._content.require(shape)

    def _is_outside(self, left: float, top: float, right: float, bottom: float) -> bool:
        return left >= self._width > 0 or top >= self._height > 0 or right < 0 or bottom < 0
