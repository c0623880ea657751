"""Writes mail in its formats, from their specifications. An item is a dict of MAPI properties."""

import io
import struct
import uuid
from datetime import UTC, datetime
from email.message import EmailMessage

import compressed_rtf
from PIL import Image

from files2sip._preparing.ole.compound_trees import Storage, written

SENT = datetime(2004, 3, 9, 14, 30, tzinfo=UTC)
CLASS, SUBJECT, TEXT, RTF, HTML, DATA, NAME, METHOD = (
    *(0x001A, 0x0037, 0x1000, 0x1009, 0x1013),
    *(0x3701, 0x3707, 0x3705),
)
APPOINTMENT, TASK, CONTACT, PUBLIC = 0x62002, 0x62003, 0x62004, 0x20329


class Ansi(bytes):
    """A string in a code page."""


def item(subject, properties=(), to=(("Beat Meier", "beat@example.org", 1),), attachments=()):
    """A property that is None is left out."""
    own = {CLASS: "IPM.Note", SUBJECT: subject, 0x0039: SENT, 0x0C1A: "Anna Müller"}
    own |= {0x0C1F: "anna@example.org"} | dict(properties)
    return {
        "own": {key: value for key, value in own.items() if value is not None},
        "to": [{0x3001: name, 0x3003: address, 0x0C15: role} for name, address, role in to],
        "attachments": list(attachments),
    }


def attached(name, data, more=()):
    method = 5 if isinstance(data, dict) else 6 if isinstance(data, Storage) else 1
    return {NAME: name, DATA: data, METHOD: method} | dict(more)


def rtf(text):
    return compressed_rtf.compress(text.encode("latin-1"), compressed=len(text) < 400)


def typed(value):
    if isinstance(value, datetime):
        return 0x40, struct.pack("<Q", (int(value.timestamp()) + 11_644_473_600) * 10**7)
    if isinstance(value, str):
        return 0x1F, value.encode("utf-16-le")
    if isinstance(value, bytes):
        return 0x1E if isinstance(value, Ansi) else 0x102, value
    kind, form = {bool: (0x0B, "<I"), int: (3, "<i"), float: (5, "<d")}[type(value)]
    return kind, struct.pack(form, value)


def guid(first):
    return uuid.UUID(f"{first:08x}-0000-0000-c000-000000000046").bytes_le


class Names(list):
    """The named properties of a file."""

    def number(self, key):
        if isinstance(key, int):
            return key
        self += [key] * (key not in self)
        return 0x8000 + self.index(key)

    def streams(self):
        entries = strings = b""
        for index, (_, name) in enumerate(self):
            is_text = isinstance(name, str)
            place = len(strings) if is_text else name
            entries += struct.pack("<IHH", place, (index + 3) << 1 | is_text, index)
            strings += sized(name.encode("utf-16-le")) if is_text else b""
        return {2: b"".join(guid(group) for group, _ in self), 3: entries, 4: strings}


def sized(data):
    return struct.pack("<I", len(data)) + data + bytes(-len(data) % 4)


def dropped(label, path):
    """The OLE object of a file that holds "Notiz"."""
    package = b"\2\0%b\0%b\0\0\0\3\0" % (label, path) + sized(b"abc\0") + sized(b"Notiz")
    return Storage({"\1Ole10Native": sized(package)})


def msg(message):
    names = Names()

    def storage(properties, header):
        made, table = Storage(), header
        for key, value in properties.items():
            number = names.number(key)
            if isinstance(value, dict | Storage):
                inner = whole(value, b"") if isinstance(value, dict) else value
                made.storages["__substg1.0_3701000D"] = inner
            elif isinstance(value, list):
                for index, (kind, data) in enumerate(map(typed, value)):
                    made.streams[f"__substg1.0_{number:04X}{kind | 0x1000:04X}-{index:08X}"] = data
            elif (pair := typed(value))[0] in (0x1E, 0x1F, 0x102):
                made.streams[f"__substg1.0_{number:04X}{pair[0]:04X}"] = pair[1]
            else:
                table += struct.pack("<HHI8s", pair[0], number, 6, pair[1])
        made.streams["__properties_version1.0"] = table
        return made

    def whole(message, reserved):
        counts = len(message["to"]), len(message["attachments"])
        made = storage(message["own"], struct.pack("<8x4I", *counts, *counts) + reserved)
        for kind, parts in (("recip", message["to"]), ("attach", message["attachments"])):
            for number, part in enumerate(parts):
                made.storages[f"__{kind}_version1.0_#{number:08X}"] = storage(part, bytes(8))
        return made

    top = whole(message, bytes(8))
    streams = {f"__substg1.0_{n:04X}0102": data for n, data in names.streams().items()}
    top.storages["__nameid_version1.0"] = Storage(streams)
    return written(top)


def tnef(message):
    def attribute(level, name, data):
        return (
            struct.pack("<BII", level, name, len(data))
            + data
            + struct.pack("<H", sum(data) & 0xFFFF)
        )

    def properties(own):
        data = struct.pack("<I", len(own))
        for key, value in own.items():
            kind, raw = (
                (0x0D, guid(0x20307) + tnef(value)) if isinstance(value, dict) else typed(value)
            )
            data += struct.pack("<HH", kind, key if isinstance(key, int) else 0x8000)
            data += b"" if isinstance(key, int) else guid(key[0]) + struct.pack("<II", 0, key[1])
            data += b"\1\0\0\0" + sized(raw) if kind in (0x0D, 0x1E, 0x1F, 0x102) else raw
        return data

    rows = struct.pack("<I", len(message["to"])) + b"".join(map(properties, message["to"]))
    data = b"\x78\x9f\x3e\x22\1\0" + attribute(1, 0x69003, properties(message["own"]))
    data += attribute(1, 0x69004, rows)
    for part in message["attachments"]:
        data += attribute(2, 0x69002, bytes(14)) + attribute(2, 0x69005, properties(part))
    return data


def eml(subject, text="Guten Tag", html=None, files=(), pictures=()):
    mail = EmailMessage()
    mail["From"], mail["To"] = "Anna Müller <anna@example.org>", "beat@example.org"
    mail["Subject"], mail["Date"] = subject, SENT
    mail.set_content(text)
    if html:
        mail.add_alternative(html, subtype="html")
    for name, data in dict(pictures).items():
        mail.get_body().add_related(data, "image", "png", cid=f"<{name}>")
    for name, data in dict(files).items():
        mail.add_attachment(data, "application", "octet-stream", filename=name)
    for number, part in enumerate(part for part in mail.walk() if part.is_multipart()):
        part.set_boundary(f"Grenze-{number}-")
    return mail.as_bytes()


def picture(width=40, height=30, form="PNG", colour="red"):
    image, data = Image.new("RGB", (width, height), colour), io.BytesIO()
    image.putpixel((0, 0), (0, 0, 255))
    image.save(data, form)
    return data.getvalue()
