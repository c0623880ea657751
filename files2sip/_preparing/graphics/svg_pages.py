"""SVG through Typst's renderer, after all that points out of the file is taken in or removed."""

import base64
import codecs
import os
import re
from importlib.metadata import version
from pathlib import Path
from typing import Any

from lxml import etree

from files2sip._formats.links import path_of
from files2sip._preparing.documents.document_content import Content
from files2sip._preparing.pdfs.converting import to_pdf_a
from files2sip._preparing.route import Draft, Source
from files2sip._standard.findings import Unfit
from files2sip._system.xml import SAFE, local_name, malformed
from files2sip._wording.text import Text

_SVG = "http://www.w3.org/2000/svg"
_MARKS = {
    codecs.BOM_UTF8: "UTF-8",
    codecs.BOM_UTF16_LE: "UTF-16LE",
    codecs.BOM_UTF16_BE: "UTF-16BE",
}
_HREFS = ("href", "{http://www.w3.org/1999/xlink}href")
# At its own size, unless that is more or less than a page may measure.
_PAGE = """#set page(width: auto, height: auto, margin: 0pt)
#context {
  let (width, height) = measure(image("drawing.svg"))
  let most = 14000pt / calc.max(width, height)
  image("drawing.svg", width: width * calc.min(most, calc.max(1, 4pt / calc.min(width, height))))
}"""
_STYLE_SHEETS = "/processing-instruction('xml-stylesheet')"
_MOVING = ("animate", "animateColor", "animateMotion", "animateTransform", "set")
_NOT_DRAWN = ("defs", "symbol", "clipPath", "mask", "pattern", "marker", "metadata", "font")
_NO_TEXT = ("title", "desc", "style", "script")
_FAMILIES = re.compile(r"(font-family\s*:)([^;}!]*)")
_LIKE = {
    "mono|courier|consol": "'Courier New', 'Liberation Mono', 'DejaVu Sans Mono'",
    "(?<!sans-)(?<!sans )serif|times|georgia": "'Times New Roman', 'Liberation Serif'",
    "": "Arial, 'Liberation Sans', 'DejaVu Sans'",
}


def _root(path: str) -> Any:
    """Illustrator declares entities in the file, so those are resolved, and no others.

    A byte-order mark beats the declared encoding, which an editor leaves as it was.
    """
    data = Path(path).read_bytes()
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    try:
        options = SAFE | {"resolve_entities": "internal", "remove_comments": True}
        root = etree.fromstring(data, etree.XMLParser(**options, huge_tree=True, encoding=marked))
    except etree.XMLSyntaxError as fault:
        raise Unfit("convert.unreadable-source", cause=malformed(fault).text) from None
    for element in root.iter(etree.Element) if root.tag == "svg" else ():
        if not element.tag.startswith("{"):
            element.tag = f"{{{_SVG}}}{element.tag}"
    return root


def _with_fallback(families: str) -> str:
    like = next(like for kind, like in _LIKE.items() if re.search(kind, families.lower()))
    return families if families.strip() in ("", "inherit") else f"{families}, {like}"


def _clean(root: Any, source: Source) -> list[Text]:
    losses = [Text("loss.referred", name=p.get("href") or "") for p in root.xpath(_STYLE_SHEETS)]
    root.set("font-family", root.get("font-family") or "sans-serif")
    for element in root.iter(etree.Element):
        kind = local_name(element)
        if kind in ("script", *_MOVING):
            losses.append(Text("loss.scripts"))
        for key in _HREFS:
            address = element.get(key, "").strip()
            if kind == "a" and address:
                losses.append(Text("loss.links"))
            elif address and not address.startswith(("#", "data:")):
                del element.attrib[key]
                if kind in ("image", "feImage") and path_of(address) in source.companions:
                    element.set(key, _as_address(source.companions[path_of(address)]))
                elif kind != "script":
                    losses.append(Text("loss.referred", name=address[:200]))
        if families := element.get("font-family"):
            element.set("font-family", _with_fallback(families))
        if style := element.get("style"):
            element.set("style", _styled(style))
        if kind == "style":
            element.text = _styled(element.text or "")
            imported = re.findall(r"""@import\s+(?:url\()?["']?([^"');]{1,200})""", element.text)
            losses += [Text("loss.referred", name=name) for name in imported]
    return losses


def _styled(style: str) -> str:
    return _FAMILIES.sub(lambda found: found[1] + _with_fallback(found[2]), style)


def _as_address(path: str) -> str:
    """Without a type, the renderer tells it from the content."""
    return "data:;base64," + base64.b64encode(Path(path).read_bytes()).decode()


def convert(source: Source) -> Draft:
    import typst

    root, folder = _root(source.path), f"{source.path}-drawing"
    losses = _clean(root, source)
    os.mkdir(folder)  # the renderer reads nothing outside it
    Path(folder, "drawing.svg").write_bytes(etree.tostring(root, encoding="utf-8"))
    Path(folder, "page.typ").write_text(_PAGE, "ascii")
    drawn = Path(folder, "drawing.pdf")
    try:
        typst.compile(Path(folder, "page.typ"), drawn, root=Path(folder), pdf_tags=False)
    except typst.TypstError as fault:
        raise Unfit("convert.failed", program="Typst", cause=str(fault)[:200]) from None
    title = root.findtext(f"{{{_SVG}}}title") or ""
    given = {"Title": title.strip(), "Subject": (root.findtext(f"{{{_SVG}}}desc") or "").strip()}
    draft = to_pdf_a(str(drawn), source, f"Typst {version('typst')}", given)
    draft.losses += losses
    return draft


def _has(element: Any, name: str, value: str) -> bool:
    given = f"{name}:{element.get(name)};{element.get('style')}"
    return bool(re.search(rf"(?<![\w-]){name}\s*:\s*(?:{value})", given))


def _is_hidden(element: Any) -> bool:
    return _has(element, "display", "none") or _has(element, "visibility", "hidden")


def content_of(path: str) -> Content:
    root, content = _root(path), Content()
    styled = "".join(text for s in root.iter(f"{{{_SVG}}}style") for text in s.itertext())
    by_rule = re.search(r"display\s*:\s*none|visibility\s*:\s*hidden|filter\s*:", styled)
    for element in root.iter(etree.Element):
        kind = local_name(element)
        if kind not in ("text", "flowRoot", "foreignObject", "textArea", "image"):
            continue
        around = [element, *element.iterancestors()]
        if any(local_name(e) in _NOT_DRAWN or e.get("systemLanguage") for e in around):
            continue
        if any(map(_is_hidden, around)):
            content.losses.add("hidden")
        elif any(_has(e, "filter", "url") or (by_rule and e.get("class")) for e in around):
            continue  # it may be hidden, or drawn in pixels
        elif kind == "image":
            address = next(filter(None, map(element.get, _HREFS)), "").strip()
            content.pictures += address.startswith("data:") and "svg" not in address[:20]
        else:
            content.passages += _texts(element)
    content.passages = list(dict.fromkeys(content.passages))  # a fallback repeats its text
    return content


def _texts(element: Any) -> list[str]:
    if not isinstance(element.tag, str) or local_name(element) in _NO_TEXT or _is_hidden(element):
        return []
    inner = (text for child in element for text in (*_texts(child), child.tail or ""))
    return [" ".join(text.split()) for text in (element.text or "", *inner) if text.strip()]
