"""Looks into an S/MIME envelope (CMS, RFC 5652), as far as that needs no key."""

import base64

_PKCS7 = bytes.fromhex("06092a864886f70d0107")
_SIGNED, _ENVELOPED, _ENCRYPTED = _PKCS7 + b"\x02", _PKCS7 + b"\x03", _PKCS7 + b"\x06"
_AUTH_ENVELOPED = bytes.fromhex("060b2a864886f70d0109100117")
_OCTETS, _CONSTRUCTED = 0x04, 0x20


def is_encrypted(data: bytes) -> bool:
    return any(kind in data[:24] for kind in (_ENVELOPED, _ENCRYPTED, _AUTH_ENVELOPED))


def entity_of(data: bytes) -> bytes:
    """The envelope as MIME."""
    return (
        b"Content-Type: application/pkcs7-mime; smime-type=%b-data; name=smime.p7m\r\n"
        b"Content-Transfer-Encoding: base64\r\n\r\n%b"
    ) % (
        b"enveloped" if is_encrypted(data) else b"signed",
        base64.encodebytes(data).replace(b"\n", b"\r\n"),
    )


def signed_content(data: bytes) -> bytes:
    """What was signed; nothing if this is no signed content, or if it is damaged."""
    if _SIGNED not in data[:24]:
        return b""
    try:
        at = 0
        for child in (1, 0, 2, 1, 0):  # content, SignedData, encapContentInfo, eContent, octets
            at = _inside(data, at)[0]
            for _ in range(child):
                at = _octets(data, at)[1]
        return _octets(data, at)[0]
    except (IndexError, RecursionError):
        return b""


def _inside(data: bytes, at: int) -> tuple[int, int | None]:
    """Where the content of the element at `at` starts, and ends if it says so."""
    length, start = data[at + 1], at + 2
    if length == 0x80:
        return start, None
    if length > 0x80:
        start += length - 0x80
        length = int.from_bytes(data[at + 2 : start])
    if start + length > len(data):
        raise IndexError
    return start, start + length


def _octets(data: bytes, at: int) -> tuple[bytes, int]:
    """The bytes of the strings in an element, and where it ends."""
    start, end = _inside(data, at)
    if end is not None and not data[at] & _CONSTRUCTED:
        return data[start:end] if data[at] == _OCTETS else b"", end
    pieces = []
    while data[start] if end is None else start < end:
        piece, start = _octets(data, start)
        pieces.append(piece)
    return b"".join(pieces), start + 2 if end is None else end
