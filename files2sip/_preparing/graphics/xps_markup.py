"""The values in XPS markup: resources, numbers, colours, transforms and geometry."""

import re
from typing import Any, NamedTuple

from fontTools.pens.transformPen import TransformPen
from fontTools.svgLib.path import parse_path

from files2sip._preparing.graphics.xps_package import XpsPackage, resolved
from files2sip._preparing.pdfs.paths import PathPen
from files2sip._system.xml import local_name

IDENTITY = [1.0, 0, 0, 1, 0, 0]
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")
_SEGMENTS = {"PolyLineSegment": "L", "PolyBezierSegment": "C", "PolyQuadraticBezierSegment": "Q"}


def numbers(text: str | None) -> list[float]:
    return [float(number) for number in _NUMBER.findall(text or "")]


def is_true(element: Any, name: str, otherwise: bool = False) -> bool:
    return otherwise if element.get(name) is None else element.get(name) in ("true", "1")


def colour_of(text: str) -> tuple[list[float], float]:
    """Red, green and blue, and the opacity."""
    if text.startswith("#"):
        alpha, *parts = (part / 255 for part in bytes.fromhex(text[1:].strip().rjust(8, "F")))
    elif text.startswith("sc#"):
        alpha, *linear = (min(max(part, 0), 1) for part in [1, *numbers(text)][-4:])
        parts = [12.92 * c if c <= 0.0031308 else 1.055 * c ** (1 / 2.4) - 0.055 for c in linear]
    else:  # ContextColor, with a profile
        alpha, *parts = numbers(text.split(maxsplit=2)[2])
        if len(parts) > 3:
            parts = [(1 - ink) * (1 - parts[3]) for ink in parts[:3]]
    return (parts * 3)[:3], alpha


class Geometry(NamedTuple):
    """A shape, whose figures may be filled without being stroked, and the reverse."""

    filled: PathPen
    stroked: PathPen
    rule: str  # what follows the operators `f` and `W`


class Scope(NamedTuple):
    """The part in which markup stands, and the resources that it can name."""

    part: str
    resources: dict[str, tuple[Any, "Scope"]]

    def within(self, element: Any, package: XpsPackage) -> "Scope":
        found = element.find(f"{{*}}{local_name(element)}.Resources/{{*}}ResourceDictionary")
        if found is None:
            return self
        home = inner = Scope(self.part, dict(self.resources))
        if found.get("Source"):
            home = Scope(resolved(self.part, found.get("Source")), inner.resources)
            found = package.markup(home.part)
        for resource in found.iterchildren("{*}*"):
            key = next(value for name, value in resource.items() if name.endswith("}Key"))
            inner.resources[key] = resource, home
        return inner

    def value(self, element: Any, name: str) -> tuple[Any, "Scope"]:
        """A property, whether an attribute, a child or a resource; None if it is not given."""
        text = element.get(name)
        if text is not None and text.startswith("{StaticResource"):
            return self.resources[text.strip("{ }").split()[1]]
        child = element.find(f"{{*}}{local_name(element)}.{name}/{{*}}*")
        return text if child is None else child, self

    def matrix(self, element: Any, name: str) -> list[float]:
        value, _ = self.value(element, name)
        text = value if value is None or isinstance(value, str) else value.get("Matrix")
        return numbers(text) or IDENTITY

    def geometry(self, element: Any, name: str) -> Geometry | None:
        value, scope = self.value(element, name)
        if value is None:
            return None
        short = value if isinstance(value, str) else value.get("Figures", "")
        rule = re.match(r"\s*F\s*([01])", short)
        filled = stroked = short[rule.end() :] if rule else short
        matrix, winds = IDENTITY, bool(rule and rule[1] == "1")
        if not isinstance(value, str):
            matrix, winds = scope.matrix(value, "Transform"), value.get("FillRule") == "NonZero"
            for figure in value.iterfind("{*}PathFigure"):
                filled += _abbreviated(figure, False) if is_true(figure, "IsFilled", True) else ""
                stroked += _abbreviated(figure, True)
        outline = _traced(filled, matrix)
        edge = outline if stroked == filled else _traced(stroked, matrix)
        return Geometry(outline, edge, "" if winds else "*")


def _traced(figures: str, matrix: list[float]) -> PathPen:
    """The short syntax is that of SVG."""
    pen = PathPen()
    parse_path(figures, TransformPen(pen, matrix))
    return pen


def _abbreviated(figure: Any, for_stroke: bool) -> str:
    steps = [f" M {figure.get('StartPoint')}"]
    for segment in figure.iterchildren("{*}*"):
        points = numbers(segment.get("Points") or segment.get("Point"))
        if for_stroke and not is_true(segment, "IsStroked", True):
            steps.append(f"M {points[-2]} {points[-1]}")
        elif local_name(segment) == "ArcSegment":
            large, sweep = (
                is_true(segment, "IsLargeArc"),
                segment.get("SweepDirection") == "Clockwise",
            )
            turn = f"{segment.get('Size')} {segment.get('RotationAngle')} {large:d} {sweep:d}"
            steps.append(f"A {turn} {segment.get('Point')}")
        else:
            steps.append(f"{_SEGMENTS[local_name(segment)]} {segment.get('Points')}")
    return " ".join(steps) + (" Z" if is_true(figure, "IsClosed") else "")
