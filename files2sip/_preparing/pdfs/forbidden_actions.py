"""Removes the actions that PDF/A forbids (ISO 19005-2, 6.4.1 and 6.5)."""

from typing import Any

import pikepdf

from files2sip._preparing.pdfs.objects import (
    dictionaries,
    drop,
    entry,
    is_dictionary,
    listed,
    name_of,
    text_of,
)
from files2sip._wording.text import Text

_ALLOWED = ("/GoTo", "/GoToR", "/Thread", "/URI", "/SubmitForm")
_PAGING = ("/NextPage", "/PrevPage", "/FirstPage", "/LastPage")
_LONGEST_CHAIN = 50
_NAMED_TARGETS = 5


def remove_forbidden(pdf: pikepdf.Pdf) -> list[Text]:
    removed: list[Any] = []
    scripts = drop(pdf.Root.get("/Names"), "/JavaScript")
    for holder in dictionaries(pdf.Root):
        if is_dictionary(triggers := holder.get("/AA")) and "/Subtype" not in triggers:
            removed += [action for _, action in triggers.items()]
            del holder["/AA"]
        of_field = name_of(holder.get("/Subtype")) == "/Widget" or "/FT" in holder
        for key in ("/A", "/OpenAction"):
            if not _is_action(holder.get(key)) or ("/P" in holder and "/S" in holder):
                continue  # in a structure element, /A holds attributes
            chain = _chain(holder[key])
            kept = [] if of_field else [action for action in chain if _is_allowed(action)]
            if len(kept) < len(chain) or len(chain) == _LONGEST_CHAIN:
                removed += [action for action in chain if of_field or not _is_allowed(action)]
                _rechain(holder, key, kept)
    targets = {
        text_of(action.get("/F") or entry(action, "/Win", "/F"))
        for action in removed
        if name_of(entry(action, "/S")) == "/Launch"
    }
    losses = [Text("loss.launch", target=t[:200]) for t in sorted(targets - {""})[:_NAMED_TARGETS]]
    if scripts or len(removed) > len(losses):
        losses.append(Text("loss.actions"))
    return losses


def _is_action(value: Any) -> bool:
    return isinstance(value, pikepdf.Dictionary) and isinstance(value.get("/S"), pikepdf.Name)


def _is_allowed(action: Any) -> bool:
    kind = name_of(action.get("/S"))
    return kind in _ALLOWED or (kind == "/Named" and name_of(action.get("/N")) in _PAGING)


def _chain(first: Any) -> list[Any]:
    """An action and those that follow it, in the order in which they run."""
    chain, pending = list[Any](), [first]
    while pending and len(chain) < _LONGEST_CHAIN:
        if _is_action(action := pending.pop()):
            chain.append(action)
            pending += reversed(listed(action.get("/Next")) or [action.get("/Next")])
    return chain


def _rechain(holder: Any, key: str, actions: list[Any]) -> None:
    copies = [pikepdf.Dictionary({k: v for k, v in a.items() if k != "/Next"}) for a in actions]
    del holder[key]
    if copies:
        if copies[1:]:
            copies[0].Next = pikepdf.Array(copies[1:])
        holder[key] = copies[0]
