"""DXF through ezdxf: a page for the model, and one for each layout that holds something."""

import io
import logging
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path
from typing import Any

import pikepdf
from ezdxf import recover
from ezdxf.addons.drawing import config
from ezdxf.addons.drawing.backend import Backend
from ezdxf.addons.drawing.frontend import UniversalFrontend
from ezdxf.addons.drawing.pipeline import RenderPipeline2d
from ezdxf.addons.drawing.properties import RenderContext
from ezdxf.entities.dxfgfx import is_graphic_entity
from ezdxf.filemanagement import readfile
from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.validator import is_binary_dxf_file
from ezdxf.math import BoundingBox2d, Vec2

from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.pdfs.converting import to_pdf_a
from files2sip._preparing.pdfs.lettering import Lettering
from files2sip._preparing.pdfs.paths import PathPen, written
from files2sip._preparing.route import Draft, Source
from files2sip._standard.findings import Unfit
from files2sip._wording.text import Text

logging.getLogger("ezdxf").setLevel(logging.CRITICAL)

_LONG_SIDE, _MARGIN = 3300, 35  # A0, in points
_SETTINGS = config.Configuration(
    background_policy=config.BackgroundPolicy.WHITE, image_policy=config.ImagePolicy.RECT
)
_NOT_DRAWN = ("3DSOLID", "BODY", "REGION", "SURFACE", "OLE2FRAME")
_COVERING, _AS_GOOD_AS_WHITE = ("HATCH", "SOLID", "WIPEOUT", "INSERT"), 0.97
_LINKED = ("IMAGE", "PDFUNDERLAY", "DWFUNDERLAY", "DGNUNDERLAY")


class _Plot(Backend):
    """Collects shapes until their extent, and so the scale, is known."""

    def __init__(self) -> None:
        super().__init__()
        self.shapes: list[tuple[list[list[Any]], Any, str]] = []
        self.extent = BoundingBox2d()

    def _add(self, figures: list[list[Any]], properties: Any, painting: str) -> None:
        """A figure is its start and its steps; a step is one to three points."""
        self.shapes.append((figures, properties, painting))
        self.extent.extend(point for figure in figures for step in figure for point in step)

    def draw_point(self, pos: Vec2, properties: Any) -> None:
        self.draw_line(pos, pos, properties)

    def draw_line(self, start: Vec2, end: Vec2, properties: Any) -> None:
        self._add([[[start], [end]]], properties, "S")

    def draw_path(self, path: Any, properties: Any) -> None:
        self._add(_figures([path]), properties, "S")

    def draw_filled_paths(self, paths: Iterable[Any], properties: Any) -> None:
        self._add(_figures(paths), properties, "f*")

    def draw_filled_polygon(self, points: Any, properties: Any) -> None:
        self._add([[[point] for point in points.vertices()]], properties, "f*")

    def draw_image(self, image_data: Any, properties: Any) -> None: ...

    def set_background(self, color: str) -> None: ...

    def clear(self) -> None: ...


def _figures(paths: Iterable[Any]) -> list[list[Any]]:
    return [
        [[part.start], *([*step[1:], step.end] for step in part.commands())]
        for path in paths
        for part in path.sub_paths()
        if len(part)
    ]


class _Pipeline(RenderPipeline2d):
    """Text is drawn as outlines. Notes where each went, so that it can be searched for too."""

    def __init__(self) -> None:
        self.plot, self.texts = _Plot(), list[tuple[str, BoundingBox2d]]()
        super().__init__(self.plot)

    def draw_text(self, text: str, *others: Any, **named: Any) -> None:
        before = len(self.plot.shapes)
        super().draw_text(text, *others, **named)
        figures = [figure for shape in self.plot.shapes[before:] for figure in shape[0]]
        if points := [point for figure in figures for step in figure for point in step]:
            self.texts.append((text, BoundingBox2d(points)))


class _Drawer(UniversalFrontend):
    """Draws a layout. Counts the kinds of entity that it cannot draw, and notes what it loses."""

    def __init__(self, document: Any, skipped: Counter[str], losses: list[Text]) -> None:
        self.drawn, self._skipped, self._losses = _Pipeline(), skipped, losses
        super().__init__(RenderContext(document), self.drawn, _SETTINGS)

    def draw_entity(self, entity: Any, properties: Any) -> None:
        block = entity.block() if entity.dxftype() == "INSERT" else None
        if entity.dxftype() not in _COVERING and properties.luminance > _AS_GOOD_AS_WHITE:
            properties.color = "#000000"  # it was drawn for a black screen
        if entity.dxftype().endswith(_NOT_DRAWN):
            self._skipped[entity.dxftype()] += 1
        elif entity.dxftype() in _LINKED:
            named = entity.image_def if entity.dxftype() == "IMAGE" else entity.get_underlay_def()
            self._losses.append(Text("loss.referred", name=named.dxf.filename if named else "-"))
        elif block is not None and block.block.is_xref:
            self._losses.append(Text("loss.referred", name=block.block.dxf.xref_path))
        else:
            super().draw_entity(entity, properties)

    def skip_entity(self, entity: Any, msg: str) -> None:
        if msg == "invisible":
            self._losses.append(Text("loss.hidden"))
        elif entity.dxftype() != "ATTDEF":
            self._skipped[entity.dxftype()] += 1


def _read(path: str) -> Any:
    try:
        if is_binary_dxf_file(path):
            document = readfile(path)
        else:
            text = Path(path).read_bytes()  # an old Mac ends its lines with CR
            document, _ = recover.read(io.BytesIO(re.sub(rb"\r+\n?", b"\n", text)))
    except (DXFError, UnicodeError) as fault:
        raise Unfit("convert.unreadable-source", cause=str(fault)[:200]) from None
    document.filename = None  # or files beside it would be read
    for layer in {e.dxf.layer for block in document.blocks for e in block if is_graphic_entity(e)}:
        if layer not in document.layers:  # or it would be white on white
            with suppress(DXFError):
                document.layers.add(layer)
    return document


def _layouts(document: Any) -> list[Any]:
    layouts = map(document.layout, document.layout_names_in_taborder())
    return [layout for layout in layouts if any(e.dxftype() != "VIEWPORT" for e in layout)]


def convert(source: Source) -> Draft:
    document, skipped, losses = _read(source.path), Counter[str](), [Text("loss.geometry")]
    with pikepdf.new() as pdf:
        lettering = Lettering(pdf)
        for layout in _layouts(document):
            drawer = _Drawer(document, skipped, losses)
            drawer.draw_layout(layout)
            if drawer.drawn.plot.extent.has_data:
                _add_page(pdf, drawer.drawn, lettering)
        if skipped:
            raise Unfit("pdf.not-drawn", kinds=", ".join(sorted(skipped))[:200])
        if not len(pdf.pages):
            pdf.add_blank_page()
        lettering.close()
        pdf.save(f"{source.path}-plotted")
    draft = to_pdf_a(f"{source.path}-plotted", source, f"ezdxf {version('ezdxf')}")
    draft.losses += losses
    return draft


def _add_page(pdf: pikepdf.Pdf, drawn: _Pipeline, lettering: Lettering) -> None:
    extent = drawn.plot.extent
    scale = _LONG_SIDE / (max(extent.size.x, extent.size.y) or 1)

    def placed(point: Vec2) -> tuple[float, float]:
        moved = (point - extent.extmin) * scale
        return round(moved.x + _MARGIN, 3), round(moved.y + _MARGIN, 3)

    steps = ["1 J 1 j"]
    for figures, properties, painting in drawn.plot.shapes:
        pen = PathPen()
        for start, *rest in filter(None, figures):
            pen.moveTo(placed(start[0]))
            for step in rest:
                (pen.qCurveTo if len(step) == 2 else pen.curveTo)(*map(placed, step))
        colour = written(*(part / 255 for part in bytes.fromhex(properties.color[1:7])))
        weight = written(properties.lineweight * 72 / 25.4)
        if pen.path:
            steps.append(f"{colour} rg {colour} RG {weight} w {pen.path} {painting}")
    for text, box in drawn.texts:
        across = box.size.x * scale / (lettering.width(text) or 1)
        place = written(max(across, 0.1), 0, 0, max(box.size.y * scale, 0.1), *placed(box.extmin))
        steps.append(f"BT 3 Tr /F 1 Tf {place} Tm {lettering.string(text + ' ')} Tj ET")
    width, height = placed(extent.extmax)
    page = pdf.add_blank_page(page_size=(width + _MARGIN, height + _MARGIN))
    page.Contents = pdf.make_stream("\n".join(steps).encode())
    page.Resources = pikepdf.Dictionary(Font={"/F": lettering.font})


def content_of(path: str) -> Content:
    """The texts and attributes on layers that are shown, as stored and not as laid out."""
    document = _read(path)
    unseen = {layer.dxf.name.lower() for layer in document.layers if not _is_shown(layer)}
    entities = [e for layout in _layouts(document) for e in layout.query("TEXT MTEXT INSERT")]
    shown = [e for e in entities if e.dxf.layer.lower() not in unseen and not e.dxf.invisible]
    attributes = [a for e in shown for a in getattr(e, "attribs", ()) if not a.is_invisible]
    texts = [
        e.plain_text()
        for e in (*shown, *attributes)
        if e.dxftype() != "INSERT" and e.dxf.layer.lower() not in unseen
    ]
    return Content(list(dict.fromkeys(word for text in texts for word in text.split())))


def _is_shown(layer: Any) -> bool:
    return bool(layer.is_on() and not layer.is_frozen())
