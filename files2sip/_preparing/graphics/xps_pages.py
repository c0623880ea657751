"""Redraws the pages of an XPS package as PDF, element by element."""

import zipfile
from typing import Any

import pikepdf

from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.graphics import xps_brushes, xps_glyphs
from files2sip._preparing.graphics.xps_markup import Scope, colour_of, numbers
from files2sip._preparing.graphics.xps_package import XpsPackage, resolved
from files2sip._preparing.pdfs.converting import to_pdf_a
from files2sip._preparing.pdfs.objects import form_xobject
from files2sip._preparing.pdfs.paths import written
from files2sip._preparing.route import Draft, Source
from files2sip._system.xml import local_name
from files2sip._version import PROGRAM
from files2sip._wording.text import Text

_POINTS = 0.75
_FAR = 30_000
_EVERYWHERE = f"{-_FAR} {-_FAR} {2 * _FAR} {2 * _FAR} re"
_CAPS, _JOINS = {"Round": 1, "Triangle": 1, "Square": 2}, {"Round": 1, "Bevel": 2}


class _Painter:
    """Methods return content. All content of a document shares one set of resources."""

    def __init__(self, pdf: pikepdf.Pdf, package: XpsPackage) -> None:
        self._pdf, self._package = pdf, package
        self.fonts: dict[str, xps_glyphs.PackageFont] = {}
        self._pictures: dict[str, tuple[pikepdf.Stream, float, float]] = {}
        self._named: dict[str, tuple[str, Any]] = {}
        self._links: list[Any] = []
        self.losses: list[Text] = []

    def _name(self, kind: str, resource: Any) -> str:
        name = f"/R{resource.objgen[0]}" if resource.is_indirect else f"/D{len(self._named)}"
        self._named[name] = kind, resource
        return name

    def _resources(self, content: str) -> pikepdf.Dictionary:
        kinds: dict[str, dict[str, Any]] = {}
        for name in self._named.keys() & content.split():
            kinds.setdefault(self._named[name][0], {})[name] = self._named[name][1]
        return pikepdf.Dictionary(kinds)

    def _form(self, content: str, group: bool = False) -> pikepdf.Stream:
        form = form_xobject(self._pdf, content.encode(), [-_FAR, -_FAR, _FAR, _FAR])
        form.Resources = self._resources(content)
        if group:
            form.Group = pikepdf.Dictionary(S=pikepdf.Name.Transparency, CS=pikepdf.Name.DeviceRGB)
        return form

    def _under(self, content: str, **state: Any) -> str:
        """The content as one group, under an opacity or a mask."""
        named = self._name("/ExtGState", pikepdf.Dictionary(**state))
        return f"q {named} gs {self._name('/XObject', self._form(content, True))} Do Q"

    def _faded(self, content: str, alpha: float) -> str:
        return content if alpha >= 1 else self._under(content, ca=alpha, CA=alpha)

    def _masked(self, content: str, mask: str, kind: pikepdf.Name) -> str:
        return self._under(content, SMask=pikepdf.Dictionary(S=kind, G=self._form(mask, True)))

    def add_page(self, part: str) -> None:
        markup = self._package.markup(part)
        width, height = (float(markup.get(side)) * _POINTS for side in ("Width", "Height"))
        matrix, self._links = [_POINTS, 0, 0, -_POINTS, 0, height], []
        drawn = self._element(markup, Scope(part, {}), pikepdf.Matrix(*matrix))
        page = self._pdf.add_blank_page()
        page.MediaBox, page.Annots = [0, 0, width, height], self._links
        page.Contents = self._pdf.make_stream(f"{written(*matrix)} cm {drawn}".encode())
        page.Resources = self._resources(drawn)

    def _element(self, element: Any, scope: Scope, outer: pikepdf.Matrix) -> str:
        kind, scope = local_name(element), scope.within(element, self._package)
        matrix = scope.matrix(element, "RenderTransform")
        whole = pikepdf.Matrix(*matrix) @ outer
        if kind == "Path":
            content = self._path(element, scope, whole)
        elif kind == "Glyphs":
            content = self._glyphs(element, scope, whole)
        elif kind in ("FixedPage", "Canvas", "AlternateContent", "Fallback"):
            content = "\n".join(
                self._element(c, scope, whole) for c in element.iterchildren("{*}*")
            )
        else:
            return ""
        if mask := self._painted(*scope.value(element, "OpacityMask"), f"{_EVERYWHERE} f"):
            content = self._masked(content, mask, pikepdf.Name.Alpha)
        content = self._faded(content, float(element.get("Opacity", 1)))
        if clip := scope.geometry(element, "Clip"):
            content = f"{clip.filled.path or '0 0 0 0 re'} W{clip.rule} n {content}"
        elif kind == "Canvas" and matrix == [1, 0, 0, 1, 0, 0]:
            return content
        return f"q {written(*matrix)} cm {content} Q"

    def _link(self, element: Any, points: list[tuple[float, float]], whole: pikepdf.Matrix) -> None:
        address = element.get("FixedPage.NavigateUri")
        if address and ":" not in address:
            self.losses.append(Text("loss.links"))
        elif address and points:
            xs, ys = zip(*map(whole.transform, points), strict=True)
            link = pikepdf.Dictionary(
                Subtype=pikepdf.Name.Link,
                Rect=[min(xs), min(ys), max(xs), max(ys)],
                Border=[0, 0, 0],
                A=pikepdf.Dictionary(S=pikepdf.Name.URI, URI=address),
            )
            self._links.append(self._pdf.make_indirect(link))

    def _path(self, element: Any, scope: Scope, whole: pikepdf.Matrix) -> str:
        if not (shape := scope.geometry(element, "Data")) or not shape.stroked.path:
            return ""
        self._link(element, shape.stroked.points, whole)
        width = float(element.get("StrokeThickness", 1))
        dashes = written(*(n * width for n in numbers(element.get("StrokeDashArray"))))
        cap = element.get("StrokeDashCap" if dashes else "StrokeStartLineCap")
        join, limit = element.get("StrokeLineJoin"), float(element.get("StrokeMiterLimit", 10))
        offset = float(element.get("StrokeDashOffset", 0)) * width
        edge = (
            f"{written(width)} w {_CAPS.get(cap, 0)} J {_JOINS.get(join, 0)} j"
            f" {written(max(limit, 1))} M [{dashes}] {written(offset)} d {shape.stroked.path} S"
        )
        area = shape.filled.path and f"{shape.filled.path} f{shape.rule}"
        fill = self._painted(*scope.value(element, "Fill"), area)
        return f"{fill} {self._painted(*scope.value(element, 'Stroke'), edge)}"

    def _glyphs(self, run: Any, scope: Scope, whole: pikepdf.Matrix) -> str:
        address = resolved(scope.part, run.get("FontUri"))
        if address not in self.fonts:
            part, _, number = address.partition("#")
            self.fonts[address] = xps_glyphs.PackageFont(
                self._pdf, self._package.font(part), int(number or 0)
            )
        font = self.fonts[address]
        text, corners = xps_glyphs.shown(run, font, self._name("/Font", font.font))
        self._link(run, corners, whole)
        return self._painted(*scope.value(run, "Fill"), text)

    def _painted(self, brush: Any, scope: Scope, shape: str) -> str:
        if brush is None or not shape:
            return ""
        opacity = 1.0 if isinstance(brush, str) else float(brush.get("Opacity", 1))
        if isinstance(brush, str) or local_name(brush) == "SolidColorBrush":
            colour, alpha = colour_of(brush if isinstance(brush, str) else brush.get("Color"))
            content = f"{written(*colour)} rg {written(*colour)} RG {shape}"
            return self._faded(content, alpha * opacity)
        if not local_name(brush).endswith("GradientBrush"):
            return self._faded(self._tiled(brush, scope, shape), opacity)
        content = self._shaded(brush, scope, shape, False)
        if xps_brushes.is_translucent(brush):
            mask = self._shaded(brush, scope, f"{_EVERYWHERE} f", True)
            content = self._masked(content, mask, pikepdf.Name.Luminosity)
        return self._faded(content, opacity)

    def _patterned(self, pattern: Any, shape: str) -> str:
        """In a form of its own, since a pattern is placed relative to its page or form."""
        name = self._name("/Pattern", pattern)
        form = self._form(f"/Pattern cs {name} scn /Pattern CS {name} SCN {shape}")
        return f"{self._name('/XObject', form)} Do"

    def _shaded(self, brush: Any, scope: Scope, shape: str, opacity: bool) -> str:
        shading, own = xps_brushes.shading(self._pdf, brush, opacity)
        matrix = pikepdf.Matrix(*own) @ pikepdf.Matrix(*scope.matrix(brush, "Transform"))
        pattern = pikepdf.Dictionary(PatternType=2, Shading=shading, Matrix=matrix.as_array())
        return self._patterned(pattern, shape)

    def _tile(self, brush: Any, scope: Scope) -> str:
        if local_name(brush) == "VisualBrush":
            visual, home = scope.value(brush, "Visual")
            return "" if visual is None else self._element(visual, home, pikepdf.Matrix())
        given = brush.get("ImageSource")
        part = resolved(scope.part, given.split()[1] if given.startswith("{") else given)
        if part not in self._pictures:
            self._pictures[part] = xps_brushes.picture(self._pdf, self._package.read(part), part)
        picture, width, height = self._pictures[part]
        return f"{written(width, 0, 0, -height, 0, height)} cm {self._name('/XObject', picture)} Do"

    def _tiled(self, brush: Any, scope: Scope, shape: str) -> str:
        (x, y, across, down), port = numbers(brush.get("Viewbox")), numbers(brush.get("Viewport"))
        width, height, mode = *port[2:], brush.get("TileMode", "None")
        if not across * down * width * height:
            return ""
        fitted = written(
            width / across, 0, 0, height / down, -x * width / across, -y * height / down
        )
        tile = f"0 0 {written(width, height)} re W n {fitted} cm {self._tile(brush, scope)}"
        matrix = pikepdf.Matrix(*scope.matrix(brush, "Transform")).translated(*port[:2])
        outline, _, painting = shape.rpartition(" ")
        if mode == "None" and painting in ("f", "f*"):
            return f"q {outline} W{painting[1:]} n {written(*matrix.shorthand)} cm {tile} Q"
        columns, rows = ((1, -1) if axis in mode.removeprefix("Flip") else (1,) for axis in "XY")
        tiles = " ".join(
            f"q {written(c, 0, 0, r, width * (1 - c), height * (1 - r))} cm {tile} Q"
            for c in columns
            for r in rows
        )
        cell = [width * len(columns), height * len(rows)]
        steps = dict(zip(("XStep", "YStep"), [_FAR] * 2 if mode == "None" else cell, strict=True))
        pattern = self._pdf.make_stream(
            tiles.encode(),
            BBox=[0, 0, *cell],
            Matrix=matrix.as_array(),
            Resources=self._resources(tiles),
            **{"PatternType": 1, "PaintType": 1, "TilingType": 1, **steps},
        )
        return self._patterned(pattern, shape)


def convert(source: Source) -> Draft:
    with zipfile.ZipFile(source.path) as archive, pikepdf.new() as pdf:
        package = XpsPackage(archive)
        painter, given = _Painter(pdf, package), package.properties()
        for part in package.pages():
            painter.add_page(part)
        for font in painter.fonts.values():
            font.close()
        pdf.save(f"{source.path}-painted")
    draft = to_pdf_a(f"{source.path}-painted", source, PROGRAM, given)
    draft.losses += painter.losses
    return draft


def content_of(path: str) -> Content:
    with zipfile.ZipFile(path) as archive:
        return XpsPackage(archive).content()
