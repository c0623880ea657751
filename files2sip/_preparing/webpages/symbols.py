"""Text in Symbol or Wingdings, as the signs that it shows: there, "mg" is typed for "μg"."""

import re
from html import escape, unescape
from string import ascii_letters

_RUN = re.compile(
    r"""(<\w+\s[^<>]{0,500}?(?<![-\w])(?:face=|font-family:)\s?["']?(symbol|wingdings)"""
    r"""(?![ \w]\d)[^<>]{0,500}>)([^<]+)""",
    re.IGNORECASE,
)
_SIGNS = {
    "symbol": str.maketrans(
        ascii_letters + "£³¹»¥·´¸®¬Þ«ÖÆå",
        "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ" + "≤≥≠≈∞•×÷→←⇒↔√∅∑",
    ),
    "wingdings": str.maketrans("JKLlnopq¨§Øàèßçðûüýþ(*v", "☺😐☹●■□□❑□▪➢→➔←←⇨✗✓☒☑☎✉❖"),
}


def as_shown(html: str) -> str:
    return _RUN.sub(
        lambda run: run[1] + escape(unescape(run[3]).translate(_SIGNS[run[2].lower()])), html
    )
