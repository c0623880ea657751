"""Outlines as the path operators of PDF."""

from typing import Any

from fontTools.pens.basePen import BasePen


def written(*numbers: float) -> str:
    """PDF knows no exponents."""
    return " ".join(f"{number:.6f}".rstrip("0").rstrip(".") for number in numbers)


class PathPen(BasePen):  # type: ignore[misc]
    """A pen of fontTools that writes `path`, and notes the `points` that it passes."""

    def __init__(self, glyphs: Any = None, scale: float = 1) -> None:
        super().__init__(glyphs)
        self._scale, self._steps = scale, list[str]()
        self.points: list[tuple[float, float]] = []

    @property
    def path(self) -> str:
        return " ".join(self._steps)

    def _add(self, operator: str, *points: tuple[float, float]) -> None:
        self.points += points
        self._steps.append(f"{written(*(n * self._scale for p in points for n in p))} {operator}")

    def _moveTo(self, to: Any) -> None:
        self._add("m", to)

    def _lineTo(self, to: Any) -> None:
        self._add("l", to)

    def _curveToOne(self, *points: Any) -> None:
        self._add("c", *points)

    def _closePath(self) -> None:
        self._add("h")
