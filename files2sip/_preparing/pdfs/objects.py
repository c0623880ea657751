"""Opens a PDF, and reads its objects without trusting their types."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any, TypeGuard

import pikepdf

from files2sip._preparing.route import Encrypted
from files2sip._standard.findings import Unfit

# The limits of PDF/A (ISO 19005-2, 6.1.13), in points and in bytes.
SMALLEST_SIDE, LARGEST_SIDE, LONGEST_STRING = 3, 14400, 32767


@contextmanager
def opened(path: str, failure: str = "convert.unreadable-source") -> Iterator[pikepdf.Pdf]:
    try:
        with warnings.catch_warnings(action="ignore"), pikepdf.open(path) as pdf:
            yield pdf
    except pikepdf.PasswordError:
        raise Encrypted("PDF") from None
    except pikepdf.PdfError as fault:
        raise Unfit(failure, cause=str(fault).replace(path, "PDF")[:200]) from None


def entry(holder: Any, *keys: str) -> Any:
    """The value at the end of a path of keys, or None."""
    for key in keys:
        holder = holder.get(key) if is_dictionary(holder) else None
    return holder


def is_dictionary(value: Any) -> TypeGuard[Any]:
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
        return bytes(value)[1:].decode(errors="replace") if name_of(value) else ""
    try:
        return str(value).rstrip("\0")
    except UnicodeError:
        return bytes(value).decode("latin-1")


def number_of(value: Any, otherwise: float = 0) -> float:
    return float(value) if isinstance(value, int | float | Decimal) else otherwise


def box_of(value: Any) -> list[float]:
    """A rectangle as left, bottom, right and top."""
    x1, y1, x2, y2 = map(number_of, listed(value) if len(listed(value)) == 4 else (0, 0, 0, 0))
    return [min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)]


def form_xobject(pdf: pikepdf.Pdf, content: bytes, box: list[float]) -> pikepdf.Stream:
    kind = {"Type": pikepdf.Name.XObject, "Subtype": pikepdf.Name.Form}
    return pdf.make_stream(content, BBox=box, Resources=pikepdf.Dictionary(), **kind)


def drop(holder: Any, *keys: str) -> bool:
    """Whether any of the keys was there."""
    present = [key for key in keys if is_dictionary(holder) and key in holder]
    for key in present:
        del holder[key]
    return bool(present)


def annotations_of(page: Any) -> list[Any]:
    return [note for note in listed(entry(page.obj, "/Annots")) if is_dictionary(note)]


def containers(start: Any, but: tuple[str, ...] = ()) -> Iterator[Any]:
    """Each dictionary, stream and array that is reached by any keys but those given.

    The caller may change each at once.
    """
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
            pending.extend(inner for key, inner in value.items() if key not in but)


def dictionaries(start: Any, but: tuple[str, ...] = ()) -> Iterator[Any]:
    return filter(is_dictionary, containers(start, but))
