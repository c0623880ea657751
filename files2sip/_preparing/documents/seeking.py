"""Seeks what a document holds in the PDF that was made of it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from urllib.parse import unquote

from files2sip._preparing.documents.document_content import GAP, Content
from files2sip._preparing.documents.glyphs import boxes_in
from files2sip._preparing.documents.layout_text import added_by_layout
from files2sip._preparing.documents.passage_finder import UNORDERED, Pages, reduced, tokens
from files2sip._preparing.documents.printout import Printed, exact_texts, read_printout
from files2sip._preparing.route import Comparison
from files2sip._programs.fonts import font_for
from files2sip._wording.text import Text

_OPEN_END = f"{GAP}\ue000-\uf8ff"  # the signs of a symbol font may come out as anything
_BREAK = re.compile(f"([\t\n\r\v\f{_OPEN_END}])")
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
_EMOJI = re.compile("[\U0001f300-\U0001f3fa\U0001f400-\U0001faff]")  # without the skin tones
_WEB_ADDRESS = re.compile(r"(?i)(?:https?|ftp|mailto):(.+)")
_LABEL = re.compile(r"[\W\d]+|.{1,2}|[ivxlcdm]+|(.)\1+")  # what numbering adds
_QUOTED, _QUOTE_SIGNS, _LABEL_SIGNS, _SCALE_NUMBERS = 5, 160, 12, 4


def seek(content: Content, pdf: str) -> Comparison:
    """Raises Unfit if the PDF does not open."""
    printout = read_printout(pdf, content.pictures)
    texts, losses, differences = printout.texts, set(content.losses), []
    if len(texts) < content.pages:
        differences.append(Text("differs.page-count", before=content.pages, after=len(texts)))
    last = content.pages if content.notes else None
    if any(True for _ in _text_differences(content, texts[:last])):
        differences += _text_differences(content, exact_texts(pdf)[:last])
    if content.notes and _missing(content.notes, Pages(texts[last:])):
        losses.add("comments")
    if printout.pictures < content.pictures:
        counts = {"before": content.pictures, "after": printout.pictures}
        differences.append(Text("differs.picture-count", **counts))
    if _missing(content.comments, Pages(printout.comments)):
        losses.add("comments")
    boxes = "".join(dict.fromkeys(boxes_in(pdf) + vanished_emoji(content, texts)))
    differences += _missing_fonts(boxes)
    if any(unicodedata.category(sign) == "Co" for sign in boxes):
        losses.add("symbols")
    named = [Text(f"loss.{loss}") for loss in sorted(losses)]
    if "outside" not in losses:  # which is the likely cause
        named += (Text("loss.overflow", page=page) for page in printout.overflowing[:_QUOTED])
    return Comparison(differences, named + _lost_links(content.links, printout))


def vanished_emoji(content: Content, texts: list[str]) -> str:
    """Beside one that a font has, LibreOffice prints a missing emoji not even as a box."""
    wanted = dict.fromkeys(sign for passage in content.passages for sign in _EMOJI.findall(passage))
    return "".join(sign for sign in wanted if not any(sign in text for text in texts))


def _lost_links(links: list[str], printout: Printed) -> list[Text]:
    """An address on the web is kept if it is a link still, or can be read on a page."""
    wanted = {link: reduced(unquote(m[1])) for link in links if (m := _WEB_ADDRESS.match(link))}
    for texts in (map(unquote, printout.links), printout.texts):
        kept = reduced(" ".join(texts)) if wanted else ""
        wanted = {link: rest for link, rest in wanted.items() if rest not in kept}
    return [Text("loss.link-address", address=link) for link in wanted][:_QUOTED]


def _missing_fonts(boxes: str) -> Iterator[Text]:
    signs = [sign for sign in boxes if _is_visible(sign) and sign != GAP]
    for font in dict.fromkeys(map(font_for, signs)):
        text = "".join(sign for sign in signs if font_for(sign) == font)[:_LABEL_SIGNS]
        if font.is_there():
            yield Text("differs.glyphs", text=text)
        else:
            yield Text("differs.font", text=text, name=font.name, command=font.install_command)


def _is_visible(sign: str) -> bool:
    """An emoji that is newer than Python's tables has no category yet."""
    return unicodedata.category(sign)[0] not in "CZ" or _EMOJI.match(sign) is not None


def _missing(passages: list[str], pages: Pages) -> list[str]:
    """The passages, or their parts between breaks, that the pages lack."""
    wording, sought, open_ended = dict[str, str](), [], set()
    for passage in passages:
        parts = _BREAK.split(passage)
        for at in range(0, len(parts), 2):
            is_open = any(not end.isspace() for end in parts[max(at - 1, 1 - at) : at + 2 : 2])
            mixed = _RIGHT_TO_LEFT.search(parts[at])
            for piece in re.findall(r"\w+", parts[at]) if mixed else [parts[at]]:
                sought.append(key := reduced(piece))
                wording.setdefault(key, piece)
                if is_open:
                    open_ended.add(key)
    return [wording[key] for key in pages.missing(sought, open_ended)]


def _text_differences(content: Content, texts: list[str]) -> Iterator[Text]:
    pages = Pages(texts)
    passages = content.passages + [text for page, text in content.from_page if page <= len(texts)]
    pages.set_aside(added_by_layout(pages, passages, content.optional))
    missing = _missing(passages, pages) + _with_lost_signs(passages, texts)
    for passage in missing[:_QUOTED]:
        yield Text("differs.passage", text=_quote(passage, pages))
    if len(missing) > _QUOTED:
        yield Text("differs.more-passages", count=len(missing) - _QUOTED)
    yield from _missing_equations(content.equations, pages)
    yield from _missing_charts(content.charts, pages)
    if content.complete and not missing:
        yield from _additions(content, pages)


def _missing_equations(equations: list[list[str]], pages: Pages) -> Iterator[Text]:
    """Only Latin letters and digits are sought: other signs come from a symbol font."""
    terms = [[reduced(t) for t in tokens(" ".join(parts)) if t.isascii()] for parts in equations]
    sought = [term for own in terms for term in own]
    lost = set(pages.missing(sought, set(sought)))
    incomplete = [parts for parts, own in zip(equations, terms, strict=True) if lost & set(own)]
    for parts in incomplete[:_QUOTED]:
        yield Text("differs.equation", text=" ".join(parts)[:_QUOTE_SIGNS])


def _missing_charts(charts: list[list[str]], pages: Pages) -> Iterator[Text]:
    """A long label is cut short. Slanted ones are no text, so the numbers of a scale do too."""
    starts = ([reduced(label)[:_LABEL_SIGNS] for label in labels] for labels in charts)
    unseen = [
        labels
        for labels, own in zip(charts, starts, strict=True)
        if any(own) and not pages.take_any(own)
    ]
    numbers = Counter(
        page for word, page in (pages.left_over() if unseen else ()) if word.isdigit()
    )
    scales = sum(count // _SCALE_NUMBERS for count in numbers.values())
    for labels in unseen[scales:][:_QUOTED]:
        yield Text("differs.chart", text=", ".join(labels)[:_QUOTE_SIGNS])


def _with_lost_signs(passages: list[str], texts: list[str]) -> list[str]:
    """For scripts whose order cannot be compared: a passage with letters that the pages lack."""

    def letters(parts: list[str]) -> Counter[str]:
        signs = UNORDERED.findall(unicodedata.normalize("NFKD", "".join(parts)))
        return Counter(sign for sign in signs if unicodedata.category(sign) in ("Lo", "Nd"))

    wanted = letters(passages)
    lost = wanted and wanted - letters(texts)
    return [max(passages, key=lambda p: len(letters([p]) & lost))] if lost else []


def _quote(passage: str, pages: Pages) -> str:
    """A long passage is cut to the place where the pages stop agreeing with it."""
    words, agreed = passage.split(), 0
    if len(passage) <= _QUOTE_SIGNS:
        return " ".join(words)
    step = 1 << len(words).bit_length()
    while step := step // 2:
        if agreed + step <= len(words) and reduced(" ".join(words[: agreed + step])) in pages.text:
            agreed += step
    first = max(min(agreed, len(words) - 8) - 8, 0)
    return f"{'… ' * bool(first)}{' '.join(words[first:])[:_QUOTE_SIGNS]} …"


def _additions(content: Content, pages: Pages) -> Iterator[Text]:
    spare = {word: page for word, page in pages.left_over() if not _LABEL.fullmatch(word)}
    known = reduced(" ".join([*content.optional, *content.passages])) if spare else ""
    if added := [word for word in spare if word not in known]:
        yield Text("differs.added", page=spare[added[0]], text=" ".join(added)[:_QUOTE_SIGNS])
