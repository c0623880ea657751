"""Reads an Outlook MSG file ([MS-OXMSG])."""

import re
import struct
from collections.abc import Mapping

from files2sip._preparing.mails import mapi
from files2sip._preparing.mails.mapi import OutlookItem, PropertyKey, Stored
from files2sip._preparing.mails.message import check_depth, damaged
from files2sip._preparing.ole import compound_trees
from files2sip._preparing.ole.compound_trees import Storage

_VALUE = re.compile(r"__substg1\.0_([0-9A-F]{4})([0-9A-F]{4})(-[0-9A-F]{8})?", re.IGNORECASE)
_TABLE, _OBJECT = "__properties_version1.0", "__substg1.0_3701000D"
_TOP_HEADER, _NESTED_HEADER, _PLAIN_HEADER = 32, 24, 8


def read_msg(data: bytes) -> OutlookItem:
    top = compound_trees.read(data)
    if not any(name == _TABLE or _VALUE.match(name) for name in top.streams):
        raise damaged(_TABLE)
    names = top.storages.get("__nameid_version1.0", Storage()).streams
    keys = mapi.named_keys(lambda number: names.get(f"__substg1.0_{number:04X}0102", b""))
    return _item(top, keys, 0)


def _item(storage: Storage, keys: Mapping[int, PropertyKey], depth: int) -> OutlookItem:
    check_depth(depth)
    item = OutlookItem(_stored(storage, keys, _NESTED_HEADER if depth else _TOP_HEADER))
    for name, child in sorted(storage.storages.items()):
        if name.startswith("__recip_"):
            item.recipients.append(_stored(child, keys, _PLAIN_HEADER))
        elif name.startswith("__attach_"):
            stored, nested = _stored(child, keys, _PLAIN_HEADER), None
            inner = child.storages.get(_OBJECT)
            if inner and any(name == _TABLE or _VALUE.match(name) for name in inner.streams):
                nested = _item(inner, keys, depth + 1)
            elif inner:
                stored[mapi.ATTACH_DATA] = mapi.OBJECT, [compound_trees.written(inner)]
            item.attachments.append((stored, nested))
    counts = storage.streams.get(_TABLE, b"")[16:24].ljust(8, b"\0")
    recipients, attachments = struct.unpack("<II", counts)
    if len(item.recipients) < recipients or len(item.attachments) < attachments:
        raise damaged("__attach" if len(item.attachments) < attachments else "__recip")
    return item


def _stored(storage: Storage, keys: Mapping[int, PropertyKey], header: int) -> Stored:
    stored: Stored = {}
    table = storage.streams.get(_TABLE, b"")[header:]
    for kind, number, value in struct.iter_unpack("<HH4x8s", table[: len(table) & ~15]):
        if mapi.WIDTHS.get(kind, 16) <= 8:
            stored[keys.get(number, number)] = kind, [value]
    for name, data in sorted(storage.streams.items()):
        if found := _VALUE.fullmatch(name):
            number, kind = int(found[1], 16), int(found[2], 16)
            key = keys.get(number, number)
            if found[3]:
                stored.setdefault(key, (kind, []))[1].append(data)
            elif kind & ~mapi.MULTIPLE in mapi.WIDTHS:
                stored[key] = kind, mapi.fixed_values(kind, data)
            elif not kind & mapi.MULTIPLE:  # else it only lists the lengths of the values
                stored[key] = kind, [data]
    return stored
