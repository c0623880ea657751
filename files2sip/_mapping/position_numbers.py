"""The numbers of a filing plan: as they were typed, and how they nest."""

import datetime
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from files2sip._mapping import values
from files2sip._mapping.cell_text import Month, as_written, figures, looks_like_a_date

_SEPARATOR = re.compile(r"[.\-/_ ]+")
_DECIMAL = re.compile(r"\d{1,9}[.,]\d{1,9}")


def order(number: str) -> list[Any]:
    """1.2 before 1.10."""
    parts = re.split("([0-9]+)", number)
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]


def readings(cell: Any, *, is_text: bool) -> list[str]:
    """What may have been typed, the plainest first: 1.10 is stored as 1.1, or as 1 October."""
    if isinstance(cell, Month):
        return [f"{cell.month}.{cell:%y}"]
    if isinstance(cell, datetime.date):
        return _of_date([cell.day, cell.month, cell.year])
    if isinstance(cell, float) and not cell.is_integer():
        return [str(cell), f"{cell}0", f"{cell}00"]
    if isinstance(cell, str) and is_text and looks_like_a_date(cell):
        parts = figures(cell.strip())
        # Without a year of four digits, the two figures stand in the order in which they came.
        return _of_date(parts) if len(parts) == 3 else [f"{parts[0]}.{parts[1]}"]
    number = values.text(as_written(cell, "text")).rstrip(".")
    if isinstance(cell, str) and not is_text:
        return [number]
    if _DECIMAL.fullmatch(number):
        number = number.replace(",", ".")
        return [number, f"{number}0", f"{number}00"]
    return [number, f"{number}.0"] if number.isdecimal() else [number]


def _of_date(parts: list[int]) -> list[str]:
    day, month, year = parts
    short = f"{day}.{month}"
    return [short, f"{short}.{year % 100}", *[f"{month}.{year % 100}"] * (day == 1)]


def chosen(choices: Sequence[list[str]], *, is_text: bool) -> list[str]:
    """For each row the reading that continues the rows above it.

    That is evidence only if the plan is in order; else the plainest readings stand.
    """
    numbers: list[str] = []
    taken: set[str] = set()
    for options in choices:
        last = numbers[-1] if numbers else ""
        fitting = [n for n in options if n not in taken and order(n) > order(last)]
        following = [number for number in fitting if _follows(number, last)]
        is_forced = options[0] in taken or ("." in options[0] and not is_text)
        if options[0] in fitting and len(options) > 1 and options[1].startswith(f"{options[0]}0"):
            following = []  # nothing suggests a lost zero
        numbers.append([*following, *(fitting if is_forced else ()), options[0]][0])
        taken.add(numbers[-1])
    plainest = [options[0] for options in choices]
    dotted = [number for number in numbers if "." in number]
    in_order = dotted == sorted(dotted, key=order)
    # Sorted as numbers, 1.1 and 1.10 stand side by side, either way round.
    twins = any(
        one == other and one[1:] and one[1].endswith("0") and "." in one[0]
        for one, other in pairwise(choices)
    )
    return numbers if in_order and not twins else plainest


def _follows(number: str, last: str) -> bool:
    """Whether it is the first number below `last`, or the next on one of its levels."""
    above, _, own = number.rpartition(".")
    if not own.isdecimal():
        return False
    before = f"{above}.{int(own) - 1}" if above else str(int(own) - 1)
    return (above == last and int(own) < 2) or f"{last}.".startswith(f"{before}.")


def parents(numbers: Sequence[str]) -> dict[str, str]:
    """The number above each number that has one: 1 above 1.10, 31 above 310, 100 above 110."""
    known, found = set(numbers), {}
    for number in numbers:
        cuts = [number[: sign.start()] for sign in _SEPARATOR.finditer(number)]
        heads = (head for cut in reversed(cuts) for head in (cut, f"{cut}.0") if head != number)
        if above := next((head for head in heads if head in known), None):
            found[number] = above
    plain = [number for number in numbers if number.isdecimal()]
    # A number with dotted ones below it shows how this plan counts: 10 is then not below 1.
    closed = set(found.values()) | (set(plain) if _counts_on(plain) else set())
    widths = {len(number) for number in plain}
    for number in (number for number in numbers if not _SEPARATOR.search(number)):
        digits = len(number) - len(number.rstrip("0123456789"))
        cuts = [number[:-length] for length in range(1, digits + 1)]
        if len(widths) == 1 and min(widths) > 2:
            cuts = [cut.ljust(len(number), "0") for cut in cuts if cut]
        fitting = (cut for cut in cuts if cut in known and cut not in closed and cut != number)
        if above := next(fitting, None):
            found[number] = above
    return found


def _counts_on(numbers: list[str]) -> bool:
    """Whether these are 1 to 12, say, and not 1, 2, 11, 12, 21."""
    figures = list(map(int, numbers))
    is_dense = bool(figures) and max(figures) < min(100, 1.5 * len(figures) + 1)
    return is_dense and figures == sorted(figures) and numbers != sorted(numbers)
