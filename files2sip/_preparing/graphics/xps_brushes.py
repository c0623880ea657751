"""The gradients and pictures of XPS as PDF objects."""

import io
import math
from itertools import pairwise
from typing import Any

import pikepdf
from PIL import Image, UnidentifiedImageError

from files2sip._preparing.graphics.xps_markup import colour_of, numbers
from files2sip._standard.findings import Unfit
from files2sip._system.xml import local_name

_PERIODS = 12  # of a gradient that repeats, each way; viewers blur many more


def _stops(brush: Any) -> list[tuple[float, list[float], float]]:
    found = [
        (min(max(float(stop.get("Offset")), 0), 1), *colour_of(stop.get("Color")))
        for stop in brush.iter("{*}GradientStop")
    ]
    found.sort(key=lambda stop: stop[0])
    return [(0, *found[0][1:]), *found, (1, *found[-1][1:])]


def is_translucent(gradient: Any) -> bool:
    return any(alpha < 1 for _, _, alpha in _stops(gradient))


def _joined(parts: list[Any], bounds: list[float], encode: list[int]) -> pikepdf.Dictionary:
    ends = [bounds[0], bounds[-1]]
    return pikepdf.Dictionary(
        FunctionType=3, Domain=ends, Functions=parts, Bounds=bounds[1:-1], Encode=encode
    )


def shading(pdf: pikepdf.Pdf, brush: Any, opacity: bool = False) -> tuple[Any, list[float]]:
    """The colours, or the opacity as grey; and the matrix that makes its circle an ellipse."""
    stops = [(at, [alpha] * 3 if opacity else colour) for at, colour, alpha in _stops(brush)]
    spans = [(a, b) for a, b in pairwise(stops) if a[0] < b[0]]
    parts = [
        pikepdf.Dictionary(FunctionType=2, Domain=[0, 1], N=1, C0=a[1], C1=b[1]) for a, b in spans
    ]
    function = pdf.make_indirect(
        _joined(parts, [0, *(b[0] for _, b in spans)], [0, 1] * len(parts))
    )
    linear, spread = local_name(brush) == "LinearGradientBrush", brush.get("SpreadMethod", "Pad")
    first, last = (0, 1) if spread == "Pad" else (-_PERIODS * linear, _PERIODS)
    if spread != "Pad":
        ways = [(1, 0) if n % 2 and spread == "Reflect" else (0, 1) for n in range(first, last)]
        encode = [end for way in ways for end in way]
        function = _joined([function] * len(ways), [*range(first, last + 1)], encode)
    if linear:
        start, end = numbers(brush.get("StartPoint")), numbers(brush.get("EndPoint"))
        squash = 1.0
    else:
        radius, height = (float(brush.get(key)) or 1e-6 for key in ("RadiusX", "RadiusY"))
        (x1, y1), (x2, y2) = numbers(brush.get("GradientOrigin")), numbers(brush.get("Center"))
        squash = height / radius
        start, end = [x1, y1 / squash, 0], [x2, y2 / squash, radius]
    described = pikepdf.Dictionary(
        ShadingType=2 if linear else 3,
        ColorSpace=pikepdf.Name.DeviceRGB,
        Coords=[a + (b - a) * t for t in (first, last) for a, b in zip(start, end, strict=True)],
        Domain=[first, last],
        Function=function,
        Extend=[True, True],
    )
    return described, [1, 0, 0, squash, 0, 0]


def picture(pdf: pikepdf.Pdf, data: bytes, name: str) -> tuple[pikepdf.Stream, float, float]:
    """The picture, with its width and height in the page's units."""
    try:
        image = Image.open(io.BytesIO(data))
    except UnidentifiedImageError:
        raise Unfit("pdf.not-drawn", kinds=name[:200]) from None
    across, down = (d if d > 1 and math.isfinite(d) else 96 for d in image.info.get("dpi", (0, 0)))

    def stream(dots: bytes, grey: bool) -> pikepdf.Stream:
        space = pikepdf.Name.DeviceGray if grey else pikepdf.Name.DeviceRGB
        size = {"Width": image.width, "Height": image.height, "BitsPerComponent": 8}
        return pdf.make_stream(dots, Subtype=pikepdf.Name.Image, ColorSpace=space, **size)

    grey = image.mode in ("1", "L", "LA")
    if image.format == "JPEG" and image.mode in ("L", "RGB"):
        made = stream(data, grey)
        made.Filter = pikepdf.Name.DCTDecode
    elif image.mode.startswith("I;16"):
        made = stream(image.tobytes("raw", "I;16B"), True)
        made.BitsPerComponent = 16
    else:
        made = stream(image.convert("L" if grey else "RGB").tobytes(), grey)
    if image.has_transparency_data:
        made.SMask = stream(image.convert("RGBA").getchannel("A").tobytes(), True)
    return made, float(image.width * 96 / across), float(image.height * 96 / down)
