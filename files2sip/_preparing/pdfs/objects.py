"""Reading PDF objects without trusting their types."""

from collections.abc import Iterator
from typing import Any

import pikepdf


def entry(holder: Any, *keys: str) -> Any:
    """The value at the end of a path of keys, or None."""
    for key in keys:
        holder = holder.get(key) if is_dictionary(holder) else None
    return holder


def is_dictionary(value: Any) -> bool:
    return isinstance(value, pikepdf.Dictionary | pikepdf.Stream)


def listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, pikepdf.Array) else []


def name_of(value: Any) -> str:
    return value.unparse(resolved=True).decode("latin-1") if isinstance(value, pikepdf.Name) else ""


def text_of(value: Any) -> str:
    """A text string, or the name in a file specification."""
    if isinstance(value, pikepdf.Stream):
        value = pikepdf.String(value.read_bytes())
    if isinstance(value, pikepdf.Dictionary):
        value = value.get("/UF") or value.get("/F")
    if not isinstance(value, pikepdf.String):
        return name_of(value)[1:]
    try:
        return str(value).rstrip("\0")
    except UnicodeError:
        return bytes(value).decode("latin-1")


def numbers(value: Any, count: int) -> list[float] | None:
    try:
        found = [float(number) for number in listed(value)]
    except (TypeError, ValueError):
        return None
    return found if len(found) == count else None


def box_of(value: Any) -> list[float]:
    """A rectangle as left, bottom, right and top."""
    x1, y1, x2, y2 = numbers(value, 4) or (0, 0, 0, 0)
    return [min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)]


def drop(holder: Any, *keys: str) -> bool:
    """Whether any of the keys was there."""
    present = [key for key in keys if is_dictionary(holder) and key in holder]
    for key in present:
        del holder[key]
    return bool(present)


def annotations_of(page: Any) -> list[Any]:
    return [note for note in listed(entry(page.obj, "/Annots")) if is_dictionary(note)]


def containers(start: Any) -> Iterator[Any]:
    """Each dictionary, stream and array that can be reached. The caller may change it at once."""
    seen, pending = set(), [start]
    while pending:
        value = pending.pop()
        if not isinstance(value, pikepdf.Dictionary | pikepdf.Stream | pikepdf.Array):
            continue
        if value.is_indirect:
            if value.objgen in seen:
                continue
            seen.add(value.objgen)
        yield value
        if isinstance(value, pikepdf.Array):
            pending.extend(value)
        else:
            pending.extend(inner for _, inner in value.items())


def dictionaries(start: Any) -> Iterator[Any]:
    return filter(is_dictionary, containers(start))
