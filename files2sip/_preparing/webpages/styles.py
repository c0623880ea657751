"""Works out the style of each element here, so that no CSS ever reaches LibreOffice."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import cssselect
import tinycss2
from lxml import etree
from tinycss2.color3 import parse_color

Declarations = dict[str, str]
_BASE_SIZE = 10.0

_MAX_IMPORTS = 20
_PIXELS = {"px": 1, "": 1, "pt": 4 / 3, "cm": 37.8, "mm": 3.78, "in": 96, "pc": 16, "em": 13.3}
_LENGTH = re.compile(r"(\d{0,5}\.\d{1,20}|\d{1,5})\s*([a-z%]*)")
_FONT = re.compile(r"([\d.]+(?:px|pt|r?em|%))(?:\s*/\s*\S+)?\s+(.*)")
_SIZES = ("xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large")
_POINTS = (7, 7.5, 10, 12, 13.5, 18, 24, 32)
_BOLD, _ITALIC, _MONO = "font-weight:bold", "font-style:italic", "font-family:monospace"
_BY_TAG = {
    **dict.fromkeys(("b", "strong", "th", "dt", "caption", "summary"), _BOLD),
    **dict.fromkeys(("i", "em", "cite", "var", "dfn", "address"), _ITALIC),
    **dict.fromkeys(("tt", "code", "kbd", "samp"), _MONO),
    **dict.fromkeys(
        ("pre", "xmp", "listing", "plaintext"), f"{_MONO};white-space:pre;font-size:9pt"
    ),
    **dict.fromkeys(("u", "ins"), "text-decoration:underline"),
    **dict.fromkeys(("s", "strike", "del"), "text-decoration:line-through"),
    **{
        f"h{n}": f"{_BOLD};font-size:{size}pt" for n, size in enumerate((18, 15, 12, 11, 10, 10), 1)
    },
    **{"sup": "vertical-align:super", "sub": "vertical-align:sub", "center": "text-align:center"},
    **{"small": "font-size:85%", "big": "font-size:120%", "mark": "background:yellow"},
    "textarea": "white-space:pre",
}
_BY_ATTRIBUTE = {"color": "color", "face": "font-family", "bgcolor": "background"}


class Style(NamedTuple):
    """What a text inherits. Like a browser's print, it is dark on light."""

    size: float = _BASE_SIZE
    family: str = "Liberation Sans"
    bold: bool = False
    italic: bool = False
    decoration: str = ""
    colour: str = "#000000"
    highlight: str = ""
    shift: str = ""
    align: str = "left"
    keeps_spaces: bool = False


class Cascade:
    """The declarations that hold for each element. `fetch` gives the sheet at an address."""

    def __init__(self, root: Any, fetch: Callable[[str], str]) -> None:
        self._fetch, self._imports = fetch, 0
        self._rules = defaultdict[Any, list[tuple[tuple[int, ...], Declarations]]](list)
        self._names = {name for value in root.xpath("//@class|//@id") for name in value.split()}
        for element in root.iter("style", "link"):
            is_sheet = element.tag == "style" or element.get("rel", "").lower() == "stylesheet"
            if is_sheet and "(" not in element.get("media", ""):
                sheet = element.text if element.tag == "style" else fetch(element.get("href", ""))
                self._apply(root, sheet or "")

    def _apply(self, root: Any, sheet: str) -> None:
        for rule in self._plain_rules(tinycss2.parse_stylesheet(sheet, True, True)):
            selectors = tinycss2.serialize(rule.prelude)
            if not any(self._may_match(selector) for selector in selectors.split(",")):
                continue
            declarations = _declarations(rule.content)
            for selector, matches in _matching(root, selectors):
                for element in matches:
                    self._rules[element].append((selector.specificity(), declarations))

    def _may_match(self, selector: str) -> bool:
        """Most rules of a large sheet name a class that the page does not use."""
        return self._names.issuperset(
            re.findall(r"[.#]([\w-]+)", re.split(r"[(\[\\]", selector)[0])
        )

    def _plain_rules(self, rules: list[Any]) -> Iterator[Any]:
        for rule in rules:
            if rule.type == "qualified-rule":
                yield rule
            elif rule.type == "at-rule":
                condition = tinycss2.serialize(rule.prelude).strip()
                if rule.lower_at_keyword == "media" and "(" not in condition and rule.content:
                    inner = tinycss2.parse_rule_list(rule.content, True, True)
                    yield from (rule for rule in inner if rule.type == "qualified-rule")
                elif rule.lower_at_keyword == "import" and self._imports < _MAX_IMPORTS:
                    self._imports += 1
                    sheet = self._fetch(re.sub(r"""^(url\()?["']?|["')].*""", "", condition))
                    yield from self._plain_rules(tinycss2.parse_stylesheet(sheet, True, True))

    def of(self, element: Any) -> Declarations:
        found = dict(pair.split(":") for pair in _BY_TAG.get(element.tag, "").split(";") if pair)
        found |= {key: v.lower() for name, key in _BY_ATTRIBUTE.items() if (v := element.get(name))}
        if element.tag not in ("table", "img") and element.get("align"):
            found["text-align"] = element.get("align").lower()
        if element.tag == "font" and re.fullmatch(r"[+-]?[0-9]", step := element.get("size", "")):
            found["font-size"] = f"{_POINTS[min(max(int(step) + 3 * (step[0] in '+-'), 1), 7)]}pt"
        for _, declarations in sorted(self._rules.get(element, ()), key=lambda rule: rule[0]):
            found |= declarations
        return found | _declarations(element.get("style")) if element.get("style") else found


def _matching(root: Any, selectors: str) -> Iterator[tuple[Any, list[Any]]]:
    try:
        for selector in cssselect.parse(selectors):
            if not selector.pseudo_element:
                yield selector, root.xpath(cssselect.HTMLTranslator().selector_to_xpath(selector))
    except (cssselect.SelectorError, etree.XPathError, ValueError, RecursionError):
        return  # a browser, too, skips a rule that it does not understand


def _declarations(content: Any) -> Declarations:
    found = {}
    for part in tinycss2.parse_declaration_list(content, True, True):
        if part.type == "declaration":
            name, value = part.lower_name, tinycss2.serialize(part.value).strip()
            value = value if "url(" in value.lower() else value.lower()
            found["background" if name == "background-color" else name] = value
            if name == "font" and (font := _FONT.search(value)):
                found |= {"font-size": font[1], "font-family": font[2]}
                found |= {"font-weight": "bold" if "bold" in value else "normal"}
            elif name == "margin" and (sides := value.split()):
                top, _, bottom, left = (
                    sides + sides[:2] * 3 if len(sides) != 3 else sides + sides[1:]
                )[:4]
                found |= {"margin-top": top, "margin-bottom": bottom, "margin-left": left}
    return found


def pixels(length: str | None, whole: float = 0) -> float:
    """0 for what is no length. `whole` is what 100% means."""
    if not (found := _LENGTH.fullmatch((length or "").strip().lower())):
        return 0
    return float(found[1]) * (whole / 100 if found[2] == "%" else _PIXELS.get(found[2], 0))


def _colour(value: str) -> tuple[str, float]:
    """As #rrggbb, with its lightness from 0 to 1; empty if there is none."""
    for word in (value, f"#{value}", *value.split()):
        colour = parse_color(word)
        if isinstance(colour, tuple) and colour[3]:
            red, green, blue = (min(max(part, 0), 1) for part in colour[:3])
            code = bytes(round(part * 255) for part in (red, green, blue)).hex()
            return f"#{code}", 0.3 * red + 0.59 * green + 0.11 * blue
    return "", 0


def background(own: Declarations) -> str:
    """A dark one is dropped, or turned grey, since light text is printed black."""
    colour, lightness = _colour(own["background"]) if "background" in own else ("", 0)
    return "" if colour in ("", "#ffffff") else colour if lightness > 0.55 else "#d9d9d9"


def inherited(style: Style, own: Declarations) -> Style:
    changes: dict[str, Any] = {}
    if size := own.get("font-size"):
        relative = re.sub(r"^([\d.]+)r?em$", r"\1pc", size)
        points = pixels(relative, style.size * 4 / 3) * (
            0.75 if relative == size else style.size / 16
        )
        points = _POINTS[_SIZES.index(size)] if size in _SIZES else points
        changes["size"] = round(min(max(points or style.size, 6), 32), 1)
    if family := own.get("font-family"):
        changes["family"] = _family(family)
    if weight := own.get("font-weight"):
        changes["bold"] = weight.startswith(("bold", "6", "7", "8", "9"))
    if slant := own.get("font-style"):
        changes["italic"] = slant != "normal"
    if lines := own.get("text-decoration"):
        changes["decoration"] = next((k for k in ("line-through", "underline") if k in lines), "")
    if "color" in own and (colour := _colour(own["color"]))[0]:
        changes["colour"] = colour[0] if colour[1] < 0.65 else "#000000"
    if own.get("vertical-align") in ("super", "sub"):
        changes["shift"] = own["vertical-align"][:3]
    if own.get("text-align") in ("left", "right", "center"):
        changes["align"] = own["text-align"]
    if spaces := own.get("white-space"):
        changes["keeps_spaces"] = spaces.startswith("pre")
    return style._replace(**changes) if changes else style


def _family(names: str) -> str:
    """One of the fonts that come with LibreOffice, so that a page is the same everywhere."""
    first = names.partition(",")[0].strip("\"' ")
    if re.search("mono|courier|consol", first):
        return "Liberation Mono"
    is_serif = re.search("^serif|times|georgia|garamond|cambria|antiqua|palatino", first)
    return "Liberation Serif" if is_serif else "Liberation Sans"
