"""Renders a page with PDFium, and finds where two such renderings differ."""

import math
from typing import Any

import numpy as np
from fontTools.misc.transform import Transform

from files2sip._preparing.pdfs.viewing import Box

_MOST_DOTS = 24_000_000
_TOLERANCE = 56  # of 255: two programs turn the same CMYK into slightly different RGB
_CELL, _STRAY_DOTS, _RIM = 16, 3, 2
_SHIFTS = [(0, n) for n in (-1, 1, -2, 2, -4, 4)] + [(n, 0) for n in (-1, 1, -2, 2, -4, 4)]
_AT_ONCE = 200_000  # dots


class Rendering:
    """A page as dots. Boxes and places are given in the points of the page."""

    def __init__(self, page: Any, scale: float, annotations: bool = False) -> None:
        """`scale` is in dots to a point."""
        scale = min(scale, math.sqrt(_MOST_DOTS / max(math.prod(page.get_size()), 1)))
        bitmap = page.render(scale, draw_annots=annotations, may_draw_forms=False)
        self.dots, places = bitmap.to_numpy()[:, :, :3], bitmap.get_posconv(page)
        origin, *axes = (np.array(places.to_page(*dot)) for dot in ((0, 0), (1000, 0), (0, 1000)))
        self._to_page = Transform(
            *((axes[0] - origin) / 1000), *((axes[1] - origin) / 1000), *origin
        )
        self._to_dots = Transform(*map(float, self._to_page.inverse()))

    def _area(self, box: Box, margin: int) -> tuple[slice, slice]:
        (x1, y1), (x2, y2) = self._to_dots.transformPoints([box[:2], box[2:]])
        down, across = (
            slice(max(round(min(ends)) - margin, 0), max(round(max(ends)) + margin, 0))
            for ends in ((y1, y2), (x1, x2))
        )
        return down, across

    def has_contrast(self, box: Box, margin: int, least: int) -> bool:
        dots = self.dots[self._area(box, margin)]
        return dots.size > 0 and any(np.ptp(dots[:, :, part]) >= least for part in range(3))

    def spots_apart(self, other: "Rendering", but: list[Box]) -> Any:
        """The rows and columns of the dots that differ outside the given boxes."""
        apart = np.maximum(self.dots, other.dots) - np.minimum(self.dots, other.dots)
        for box in but:
            apart[self._area(box, _RIM)] = 0
        apart[:_RIM] = apart[-_RIM:] = apart[:, :_RIM] = apart[:, -_RIM:] = 0
        return np.unravel_index(np.unique(np.flatnonzero(apart > _TOLERANCE) // 3), apart.shape[:2])

    def place_of_change(self, other: "Rendering", but: list[Box]) -> tuple[float, float] | None:
        """Where most dots differ, unless that patch has only moved a little, as letters do."""
        rows, columns = self.spots_apart(other, but)
        parts = (np.array_split(part, len(rows) // _AT_ONCE + 1) for part in (rows, columns))
        unlike = np.concatenate(
            [_unlike(self.dots, other.dots, r, c, (0, 0)) for r, c in zip(*parts, strict=True)]
        )
        across = self.dots.shape[1]
        counts = np.bincount(rows[unlike] // _CELL * across + columns[unlike] // _CELL)
        cells, shifts = np.flatnonzero(counts > _STRAY_DOTS), list(_SHIFTS)
        for cell in cells[np.argsort(-counts[cells], kind="stable")]:
            top, left = (int(part) * _CELL for part in divmod(cell, across))
            patch = np.mgrid[top : top + _CELL, left : left + _CELL].reshape(2, -1)
            for shift in shifts:
                if _unlike(self.dots, other.dots, patch[0], patch[1], shift).sum() <= _STRAY_DOTS:
                    shifts.sort(key=shift.__ne__)
                    break
            else:
                x, y = self._to_page.transformPoint((left + _CELL / 2, top + _CELL / 2))
                return float(x), float(y)
        return None


def _unlike(old: Any, new: Any, rows: Any, columns: Any, shift: tuple[int, int]) -> Any:
    """An edge may fall on the next dot, so a dot differs only if none around it is like it."""
    before, after = _around(old, rows, columns), _around(new, rows + shift[0], columns + shift[1])
    beyond = [
        np.maximum(own[4] - others.max(axis=0), others.min(axis=0) - own[4])
        for own, others in ((before, after), (after, before))
    ]
    return (np.maximum(*beyond) > _TOLERANCE).any(axis=1)


def _around(dots: Any, rows: Any, columns: Any) -> Any:
    """The nine dots around each place; the fifth is its own."""
    down, across = np.mgrid[-1:2, -1:2].reshape(2, 9, 1).astype(np.int32)
    height, width, _ = dots.shape
    return dots[
        np.clip(rows.astype(np.int32) + down, 0, height - 1),
        np.clip(columns.astype(np.int32) + across, 0, width - 1),
    ].astype(np.int16)
