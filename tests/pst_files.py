"""Writes a small kind of PST from [MS-PST], in each of its three layouts."""

import io
import struct
import zlib

from mails import DATA, Names, typed

from files2sip._preparing.mails.pst.obfuscation import CYCLIC, FORWARD, PERMUTED, decoded

ANSI, UNICODE, LARGE = 14, 23, 36
_ROOT, _TOP, _BLOCK = 0x122, 0x8022, 8176


def _checksum(data):
    return zlib.crc32(data, 0xFFFFFFFF) ^ 0xFFFFFFFF


class _Heap:
    def __init__(self, pst):
        self.pst, self.items, self.subnodes = pst, [], {}

    def put(self, data):
        if len(data) > 1000:
            self.subnodes[nid := 0x801F + 32 * len(self.subnodes)] = self.pst.data(data), 0
            return nid
        self.items.append(data)
        return len(self.items) << 5

    def cell(self, value, inline):
        kind, data = typed(value)
        is_inline = kind not in (0x1E, 0x1F, 0x102) and len(data) <= inline
        return kind, data if is_inline else struct.pack("<I", self.put(data))

    def tree(self, key, records):
        root = self.put(b"".join(sorted(records, key=lambda record: record[key - 1 :: -1])))
        return self.put(struct.pack("<BBBBI", 0xB5, key, len(records[0]) - key, 0, root))

    def node(self, kind, root):
        content, ends = b"".join(self.items), [12]
        for data in self.items:
            ends.append(ends[-1] + len(data))
        content += bytes(len(content) % 2)
        head = struct.pack("<HBBI4x", 12 + len(content), 0xEC, kind, root)
        places = struct.pack(f"<HH{len(ends)}H", len(self.items), 0, *ends)
        return self.pst.block(head + content + places), self.pst.subnodes(self.subnodes)


class Pst:
    """Items are written as they come, so a mailbox may be larger than the memory."""

    def __init__(self, file, version=UNICODE, cipher=PERMUTED):
        self.file, self.version, self.cipher, self.names = file, version, cipher, Names()
        self.number = "I" if version == ANSI else "Q"
        self.blocks, self.nodes, self.folders = [], {}, {(): _TOP}
        self.counts = {}
        file.write(bytes(0x5000))

    def _numbers(self, *numbers):
        return struct.pack(f"<{len(numbers)}{self.number}", *numbers)

    def _trailer(self, start, data, bid):
        parts = [struct.pack("<I", _checksum(data)), self._numbers(bid)]
        return start + b"".join(parts[::-1] if self.version == ANSI else parts)

    def block(self, data, internal=False):
        bid, inflated = 4 * (len(self.blocks) + 1) + 2 * internal, len(data)
        if not internal and self.cipher:
            data = decoded(data, CYCLIC, bid) if self.cipher == CYCLIC else data.translate(FORWARD)
        if is_large := self.version == LARGE:
            data = min(data, zlib.compress(data), key=len)
        trailer = self._trailer(struct.pack("<HH", len(data), 0), data, bid) + bytes(8 * is_large)
        sizes = len(data) | (inflated if is_large else 1) << 16
        self.blocks.append((bid, self.file.tell(), sizes))
        self.file.write(
            data + bytes(-(len(data) + len(trailer)) % (512 if is_large else 64)) + trailer
        )
        return bid

    def data(self, data, level=2):
        size = _BLOCK * 1000 ** (level - 1) if level else 0
        if not level or len(data) <= size:
            return self.data(data, level - 1) if level else self.block(data)
        bids = [self.data(data[at : at + size], level - 1) for at in range(0, len(data), size)]
        head = struct.pack("<BBHI", 1, level, len(bids), len(data))
        return self.block(head + self._numbers(*bids), True)

    def subnodes(self, nodes):
        entries = b"".join(self._numbers(nid, *nodes[nid]) for nid in sorted(nodes))
        return self.block(self._numbers(2 | len(nodes) << 16) + entries, True) if nodes else 0

    def properties(self, own, subnodes=()):
        heap, records = _Heap(self), []
        heap.subnodes |= subnodes
        for key, value in own.items():
            if key == DATA and isinstance(value, dict):
                heap.subnodes[0x200004] = self.item(value)
                kind, cell = 0x0D, struct.pack("<I", heap.put(struct.pack("<II", 0x200004, 0)))
            else:
                kind, cell = heap.cell(value, 4)
            records.append(struct.pack("<HH", self.names.number(key), kind) + cell)
        return heap.node(0xBC, heap.tree(2, records))

    def table(self, rows):
        heap, count = _Heap(self), len(rows[0])
        cells = [[heap.cell(value, 4) for value in row.values()] for row in rows]
        matrix = b"".join(b"".join(cell for _, cell in row) + b"\xff" for row in cells)
        width = "H" if self.version == ANSI else "I"
        index = [struct.pack(f"<I{width}", row[0x67F2], n) for n, row in enumerate(rows)]
        ends = *[4 * count] * 3, 4 * count + 1
        info = struct.pack("<BB4H3I", 0x7C, count, *ends, heap.tree(4, index), heap.put(matrix), 0)
        for column, (number, (kind, _)) in enumerate(zip(rows[0], cells[0], strict=True)):
            info += struct.pack("<HHHBB", kind, number, 4 * column, 4, column)
        return heap.node(0x7C, heap.put(info))

    def item(self, message):
        inside = {0x8025 + 32 * n: self.properties(a) for n, a in enumerate(message["attachments"])}
        if inside:
            inside[0x671] = self.table([{0x67F2: nid} for nid in inside])
        if message["to"]:
            inside[0x692] = self.table([{0x67F2: n + 1} | r for n, r in enumerate(message["to"])])
        return self.properties(message["own"], inside)

    def add(self, path, message):
        for end in range(1, len(path) + 1):
            self.folders.setdefault(path[:end], _TOP + 32 * len(self.folders))
        self.counts[path] = self.counts.get(path, 0) + 1
        self.nodes[0x200024 + 32 * len(self.nodes)] = *self.item(message), self.folders[path]

    def _tree(self, entries, kind, level=0):
        is_large, size = self.version == LARGE, len(self._numbers(*entries[0]))
        room = {ANSI: 496, UNICODE: 488, LARGE: 4056}[self.version]
        self.file.write(bytes(-self.file.tell() % 4096))
        links = []
        for at in range(0, len(entries), room // size):
            own = entries[at : at + room // size]
            page = b"".join(self._numbers(*entry) for entry in own).ljust(room, b"\0")
            form = {ANSI: "<4B", UNICODE: "<4B4x", LARGE: "<HHBB10x"}[self.version]
            page += struct.pack(form, len(own), room // size, size, level)
            links.append((own[0][0], self.file.tell(), self.file.tell()))
            page += self._trailer(bytes([kind, kind, 0, 0]), page, self.file.tell())
            self.file.write(page + bytes(8 * is_large))
        return links[0][1:] if len(links) == 1 else self._tree(links, kind, level + 1)

    def close(self):
        for path, nid in self.folders.items():
            own = {0x3001: path[-1] if path else "Oberste Ebene", 0x3602: self.counts.get(path, 0)}
            self.nodes[nid] = *self.properties(own), self.folders[path[:-1]] if path else _ROOT
        self.nodes[_ROOT] = *self.properties({0x3001: "", 0x3602: 0}), _ROOT
        store = {0x3001: "Postfach", 0x35E0: bytes(20) + struct.pack("<I", _TOP)}
        self.nodes[0x21] = *self.properties(store), 0
        self.nodes[0x61] = *self.properties(self.names.streams()), 0
        nodes = self._tree([(nid, *self.nodes[nid]) for nid in sorted(self.nodes)], 0x81)
        root = self._numbers(0, 0, 0, 0, *nodes, *self._tree(self.blocks, 0x80))
        root = self._numbers(self.file.tell()) + root[len(self._numbers(0)) :]
        start = b"!BDN\0\0\0\0" + (b"SO" if self.version == LARGE else b"SM")
        header = (start + struct.pack("<HHBB", self.version, 19, 1, 1)).ljust(168, b"\0")
        header = header + root if self.version == ANSI else header.ljust(184, b"\0") + root
        self.file.seek(0)
        self.file.write(header.ljust(460 if self.version == ANSI else 512, b"\0"))
        self.file.write(bytes([0x80, self.cipher]))


def pst(entries, *layout, stated=None):
    mailbox = Pst(file := io.BytesIO(), *layout)
    for path, message in entries:
        mailbox.add(path, message)
    mailbox.counts |= stated or {}
    mailbox.close()
    return file.getvalue()
