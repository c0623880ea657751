"""Warns of web pages whose links no longer lead to their files in the package."""

import posixpath
from collections.abc import Iterator

from files2sip._planning.item import Item
from files2sip._sources.neighbours import Neighbours
from files2sip._standard.findings import Finding, warning
from files2sip._wording.text import Text

_EXAMPLES = 5


def broken_links(items: list[Item]) -> Iterator[Finding]:
    pages = [item for item in items if item.facts and item.facts.links]
    if not pages:
        return
    neighbours, paths = Neighbours(), {item.path.lower(): item.source for item in items}
    for page in pages:
        broken: list[object] = [
            link
            for link in (page.facts.links if page.facts else ())
            if (target := neighbours.find(page.source, link))
            and paths.get(_followed(page, link)) is not target
        ]
        if len(broken) > _EXAMPLES:
            broken[_EXAMPLES:] = [Text("list.more", count=len(broken) - _EXAMPLES)]
        if broken:
            yield warning("links", page.label, "content.links", names=broken)


def _followed(page: Item, link: str) -> str:
    """A link whose case never agreed works no worse than before."""
    return posixpath.normpath(posixpath.join(page.folder.path, link)).lower()
