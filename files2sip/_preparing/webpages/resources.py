"""What a page refers to. It can only come from the files that were handed over with the page."""

import posixpath
import re
from collections.abc import Callable
from urllib.parse import unquote_to_bytes, urljoin

from files2sip._formats.charsets import from_base64
from files2sip._preparing.webpages.page_pictures import Picture, picture_of
from files2sip._wording.text import Text

_ABSOLUTE = re.compile(r"[A-Za-z][\w+.-]*:|[/\\]")
_WIDE = (b"\xff\xfe", b"\xfe\xff")
_NAMED, _NAME_SIGNS = 5, 120


class Resources:
    """`find` gives the bytes at an address, or None. `used` are the addresses that were shown."""

    def __init__(self, find: Callable[[str], bytes | None]) -> None:
        self._find, self._pictures = find, dict[str, Picture | None]()
        self._lost: dict[str, dict[str, None]] = {}
        self.used: set[str] = set()

    def text(self, address: str) -> bytes | None:
        """A style sheet or the page of a frame."""
        data = self._data(address)
        if data is None or (b"\0" in data and not data.startswith(_WIDE)) or data[:4] == b"%PDF":
            return None
        self.used.add(address)
        return data

    def _data(self, address: str) -> bytes | None:
        if not address.lower().startswith("data:"):
            return self._find(address)
        head, _, written = address.partition(",")
        data = unquote_to_bytes(written)
        return from_base64(data) if head.lower().endswith("base64") else data

    def picture(self, address: str) -> Picture | None:
        if address not in self._pictures:
            data = self._data(address)
            picture = self._pictures[address] = picture_of(data) if data else None
            if picture and picture.is_whole:
                self.used.add(address)
        return self._pictures[address]

    def lose(self, kind: str, address: str) -> None:
        """`kind` is the `x` of a message `web.x`."""
        self._lost.setdefault(kind, {})[name_of(address)] = None

    @property
    def losses(self) -> list[Text]:
        return [
            Text(
                f"web.{kind}",
                count=len(names),
                names=[*names][:_NAMED] + ["…"] * (len(names) > _NAMED),
            )
            for kind, names in self._lost.items()
        ]


def name_of(address: str) -> str:
    address = address.partition(",")[0] if address.lower().startswith("data:") else address
    return address if len(address) <= _NAME_SIGNS else f"{address[:_NAME_SIGNS]}…"


def resolved(base: str, address: str) -> str:
    """`base` is the address of the page, which is empty for the one that is printed."""
    address = address.strip()
    if not base or not address or re.match(r"[A-Za-z][\w+.-]*:", address):
        return address
    try:
        if _ABSOLUTE.match(base):
            return urljoin(base, address)
    except ValueError:
        return address
    return posixpath.join(posixpath.dirname(base), address)
