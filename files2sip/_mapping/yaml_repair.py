"""Mends the text of a mapping where it is not YAML, or not what its author meant."""

import re

from files2sip._wording.text import Text

PATTERN_KEYS = ("match", "regex")
# Not compiled here, since most mappings need no repair.
_QUOTED = r'(?m)"((?:[^"\\\n]|\\.)*\\?)"(?=\s*(?:$|[,}\]#]))'
_DELIBERATE_ESCAPE = r'\\(?:[\\"/]|\n|x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-F]{8})'
_TEXT_ESCAPE = r"\\[nt ]"
_PLAIN_LINE = r"(?m)^( *(?:- +)?([\w.]+): +)([^\s'\"|>&].*?)( +#.*| *)$"
_STARTS_LIKE_SYNTAX = r"\*[^\w]|\*$|\*\w*[^\w-]|\{[\w.]+(:\w+)?\}|[@%`]"
_SYNTAX_INSIDE = r"(?![\[{]).*\S:( |$)"


def respaced(text: str) -> str:
    """No-break spaces, as pasted from a web page, would otherwise become part of the keys."""
    margin = r"(?m)^[ \xa0]*(?:-[ \xa0]+)?(?:[\w.]+:\xa0+)?"
    return re.sub(margin, lambda found: found[0].replace("\xa0", " "), text)


def repaired(text: str) -> str:
    """Mend what is not YAML but has only one meaning. Line numbers stay."""
    step = min(map(len, re.findall(r"(?m)^ +(?=\w)", text)), default=4)
    text = re.sub(r"(?m)^[ \t]+", lambda found: found[0].expandtabs(step), text)
    text = re.sub(r"(?m)(?<=[:,-]) *\t[ \t]*|[ \t]+(?=#|$)", " ", text)
    return re.sub(_QUOTED, _keep_backslashes, re.sub(_PLAIN_LINE, _quote_plain, text))


def _quote_plain(line: re.Match[str]) -> str:
    head, key, value, comment = line.groups()
    if (
        key in PATTERN_KEYS
        or re.match(_STARTS_LIKE_SYNTAX, value)
        or re.match(_SYNTAX_INSIDE, value)
    ):
        return "{}'{}'{}".format(head, value.replace("'", "''"), comment)
    return line[0]


def _keep_backslashes(quoted: re.Match[str]) -> str:
    if has_literal_backslash(quoted[1], is_path=False):
        return "'{}'".format(quoted[1].replace("'", "''"))
    return quoted[0]


def lacks_space(value: object) -> Text | None:
    """For a text that stands where keys are expected, such as `{schutzfrist:100}`."""
    pair = isinstance(value, str) and re.match(r"\{?([^\W\d][\w.]*):([^\s/\\}]+)", value)
    return Text("yaml.no-space", name=pair[1], value=pair[2]) if pair else None


def has_literal_backslash(raw: str, *, is_path: bool) -> bool:
    """Whether double quotes hold a Windows path or a regex: `"Akten\\neu"` has no line break."""
    rest = re.sub(_DELIBERATE_ESCAPE, "", raw)
    if not is_path and not re.search(r"\b[A-Za-z]:\\|^\\\\", raw):
        rest = re.sub(_TEXT_ESCAPE, "", rest)
    return "\\" in rest
