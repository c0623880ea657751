"""Finds the part of a mail or an MHT that an address in its HTML means (RFC 2557)."""

import re
from urllib.parse import unquote

from files2sip._preparing.mails.message import Attachment


class RelatedParts:
    def __init__(self, attachments: list[Attachment]) -> None:
        self._by_address: dict[str, Attachment] = {}
        for part in reversed([part for part in attachments if not part.mail]):
            self._by_address |= dict.fromkeys((_plain(part.name), _plain(f"cid:{part.name}")), part)
        for part in reversed(attachments):
            for address in (part.location, part.content_id and f"cid:{part.content_id}"):
                self._by_address[_plain(address)] = part
        self._by_address.pop("", None)

    def at(self, address: str) -> Attachment | None:
        """Old Outlook refers to a picture by its name, followed by a mark of its own."""
        plain = _plain(address)
        return self._by_address.get(plain) or self._by_address.get(re.sub("@.*", "", plain))

    def data_at(self, address: str) -> bytes | None:
        return part.data if (part := self.at(address)) else None


def _plain(address: str) -> str:
    address = re.sub(r"(?i)^mhtml:.*?!(x-usc:)?", "", address).partition("#")[0]
    return unquote(address).replace("\\", "/").lower()
