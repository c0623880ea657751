"""What the parser leaves to us: the language, --set, and what Windows makes of paths."""

import glob
import os
import sys
from collections.abc import Iterable, Iterator
from itertools import pairwise
from pathlib import Path

from files2sip._standard.findings import MappingError, error
from files2sip._wording.text import LANGUAGES, system_language


def language_in(arguments: list[str]) -> str:
    """Help and usage errors need it where parsing does not get as far as --lang."""
    words = [part.lower() for argument in arguments for part in argument.split("=", 1)]
    given = [value for name, value in pairwise(words) if name == "--lang" and value in LANGUAGES]
    return given[-1] if given else system_language()


def mended(argument: str) -> str:
    r"""Windows reads the end of `"C:\Alte Ablage\"` as a quote that belongs to the path."""
    if argument.startswith(("~/", "~\\")):
        argument = os.path.expanduser(argument)
    path, quote, rest = argument.partition('"')
    is_path = os.path.isdir(path) or (sys.platform == "win32" and "\\" in path and "=" not in path)
    if not (quote and is_path) or os.path.lexists(argument):
        return argument
    if rest.strip():
        raise MappingError(error("usage", argument, "usage.quote"))
    return path


def expanded(paths: Iterable[Path]) -> Iterator[Path]:
    """Windows leaves wildcards to the program. Brackets are just part of a name."""
    for path in paths:
        pattern = str(path).replace("[", "[[]")
        matches = [] if os.path.lexists(path) else sorted(glob.glob(pattern))
        yield from map(Path, matches) if matches else [path]


def overrides_of(settings: list[str] | None) -> dict[str, object]:
    """The values of --set: text as written, YAML if in brackets or braces, none if empty."""
    overrides: dict[str, object] = {}
    for setting in settings or ():
        key, equals, value = setting.partition("=")
        if not key.strip() or not equals:
            raise MappingError(error("usage", "--set", "usage.set", value=setting))
        overrides[key] = value or None
        if value[:1] + value[-1:] in ("[]", "{}"):
            from files2sip._mapping.document import Document
            from files2sip._mapping.yaml_file import parse

            overrides[key] = parse(value, Document("--set"))
    return overrides
