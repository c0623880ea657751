"""The top layer of a PST: folders, and the items in them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import IO

from files2sip._preparing.mails import mapi
from files2sip._preparing.mails.mapi import CLASS, NAME, OutlookItem, Properties, PropertyKey
from files2sip._preparing.mails.message import check_depth, damaged, reading
from files2sip._preparing.mails.pst.heaps import NID_TYPE, Heap
from files2sip._preparing.mails.pst.nodes import NodeStore, PstNode
from files2sip._standard.findings import Unfit

_FOLDER, _MESSAGE, _ATTACHMENT = 2, 4, 5
_STORE, _NAME_MAP, _ROOT, _ATTACHMENTS, _RECIPIENTS = 0x21, 0x61, 0x122, 0x671, 0x692
_COUNT, _TOP_FOLDER, _ROW_ID = 0x3602, 0x35E0, 0x67F2
_HOUSEKEEPING = ("IPM.Microsoft.ScheduleData.FreeBusy", "IPM.Configuration.")


class Mailbox:
    """Items are found through the tree of all nodes, so none is missed for a stale table."""

    def __init__(self, file: IO[bytes], fallback: str) -> None:
        self._fallback, self._nodes = fallback, dict[int, PstNode]()
        self._messages = defaultdict[int, list[PstNode]](list)
        self._keys: Mapping[int, PropertyKey] = {}
        with reading("PST"):
            self._store = NodeStore(file)
            for node in self._store.nodes():
                if node.nid & NID_TYPE == _MESSAGE:
                    self._messages[node.parent].append(node)
                elif node.nid & NID_TYPE == _FOLDER or node.nid in (_STORE, _NAME_MAP):
                    self._nodes[node.nid] = node
            if _NAME_MAP in self._nodes:
                self._keys = mapi.named_keys(self._properties(_NAME_MAP).data)
            top = int.from_bytes(self._properties(_STORE).data(_TOP_FOLDER)[20:], "little")
            self._folders = {n: self._properties(n) for n in self._nodes if n & NID_TYPE == _FOLDER}
        self._tops = (_ROOT, top)
        for nid, folder in self._folders.items():
            if (found := len(self._messages.get(nid, ()))) < (stated := folder.number(_COUNT)):
                raise Unfit("mail.count", folder=folder.text(NAME), stated=stated, found=found)

    def _properties(self, nid: int) -> Properties:
        return Properties(Heap(self._store, self._nodes[nid], {}).properties(), 0, self._fallback)

    def __len__(self) -> int:
        return sum(map(len, self._messages.values()))

    def items(self) -> Iterator[tuple[list[str], OutlookItem]]:
        """Each with the names of the folders that it lies in."""
        for folder, nodes in self._messages.items():
            path = self._path(folder)
            for node in nodes:
                with reading(f"PST NID {node.nid:#x}"):
                    item = self._item(node, 0)
                if not Properties(item.stored).text(CLASS).startswith(_HOUSEKEEPING):
                    yield path, item

    def _path(self, nid: int) -> list[str]:
        names: list[str] = []
        while nid in self._folders and nid not in self._tops:
            if len(names) > len(self._folders):
                raise damaged(f"PST NID {nid:#x}")
            names.insert(0, self._folders[nid].text(NAME).strip())
            nid = self._nodes[nid].parent
        return names

    def _item(self, node: PstNode, depth: int) -> OutlookItem:
        check_depth(depth)
        heap = Heap(self._store, node, self._keys)
        item, inside = OutlookItem(heap.properties()), heap.subnodes
        recipients, listed = (
            list(Heap(self._store, inside[nid], self._keys).rows()) if nid in inside else []
            for nid in (_RECIPIENTS, _ATTACHMENTS)
        )
        item.recipients = recipients
        nids = [Properties(row).number(_ROW_ID) for row in listed]
        for nid in dict.fromkeys([*nids, *(n for n in inside if n & NID_TYPE == _ATTACHMENT)]):
            item.attachments.append(self._attachment(inside[nid], depth))
        return item

    def _attachment(self, node: PstNode, depth: int) -> tuple[mapi.Stored, OutlookItem | None]:
        heap = Heap(self._store, node, self._keys)
        stored = heap.properties()
        own = Properties(stored)
        if not own.data(mapi.ATTACH_DATA) or stored[mapi.ATTACH_DATA][0] != mapi.OBJECT:
            return stored, None
        inner = heap.subnodes[int.from_bytes(own.data(mapi.ATTACH_DATA)[:4], "little")]
        if own.number(mapi.ATTACH_METHOD) == mapi.EMBEDDED_MESSAGE:
            return stored, self._item(inner, depth + 1)
        stored[mapi.ATTACH_DATA] = mapi.OBJECT, [b"".join(self._store.blocks(inner.data))]
        return stored, None
