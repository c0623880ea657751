"""The creation date that a PDF, an Office file or a photograph holds inside."""

import datetime
import io
import re
import zipfile
from typing import IO

from files2sip._formats.mime import OLE_START, PDF, ZIP_START
from files2sip._formats.tiff import EXIF, Directories
from files2sip._standard.periods import SWISS_TIME

_XML_DATES = {
    "docProps/core.xml": rb"[<:]created(?:\s[^>]*)?>([^<]+)",
    "meta.xml": rb"[<:]creation-date>([^<]+)",
}
_TAKEN, _CHANGED = 0x9003, 0x0132


def embedded_day(stream: IO[bytes], head: bytes, mime: str) -> str:
    """An ISO day, or nothing."""
    stream.seek(0)
    try:
        if mime == PDF:
            return _day(_of_pdf(stream))
        if head.startswith(ZIP_START):
            return _day(_of_zipped_office(stream))
        if head.startswith(OLE_START):
            return _day(_of_old_office(stream))
        return _day(_of_image(stream, head)) if mime.startswith("image/") else ""
    except Exception:  # damaged metadata is no date
        return ""


def _day(written: str) -> str:
    if written.endswith("Z") and "T" in written:
        return datetime.datetime.fromisoformat(written).astimezone(SWISS_TIME).date().isoformat()
    found = re.search(r"(\d{4})[-:]?(\d\d)[-:]?(\d\d)", written)
    return datetime.date(*map(int, found.groups())).isoformat() if found else ""


def _of_pdf(stream: IO[bytes]) -> str:
    import pikepdf

    with pikepdf.open(stream) as pdf:  # type: ignore[arg-type]
        created = pdf.docinfo.get("/CreationDate") or pdf.open_metadata().get("xmp:CreateDate")
        return str(created or pdf.docinfo.get("/ModDate", ""))


def _of_zipped_office(stream: IO[bytes]) -> str:
    with zipfile.ZipFile(stream) as archive:
        for name in _XML_DATES.keys() & set(archive.namelist()):
            with archive.open(name) as part:
                if found := re.search(_XML_DATES[name], part.read(1 << 20)):
                    return found[1].decode().strip()
    return ""


def _of_old_office(stream: IO[bytes]) -> str:
    import olefile

    created = olefile.OleFileIO(stream).get_metadata().create_time
    return f"{created.isoformat()}Z" if created else ""


def _of_image(stream: IO[bytes], head: bytes) -> str:
    """No pixel is decoded, so the size of a picture does not matter."""
    if not head.startswith((b"II", b"MM")):
        stream = io.BytesIO(_exif_block(stream, head).removeprefix(b"Exif\0\0"))
    tiff = Directories(stream)
    fields = next(tiff.frames((EXIF, _CHANGED)))
    if EXIF in fields:
        fields |= tiff.below(fields[EXIF], (_TAKEN,))
    days = (fields[tag].data.decode("latin-1") for tag in (_TAKEN, _CHANGED) if tag in fields)
    return next((day for day in days if day.strip("\0 :0")), "")


def _exif_block(stream: IO[bytes], head: bytes) -> bytes:
    from PIL import Image

    if head.startswith(b"\x89PNG"):  # Pillow would decode the pixels to reach a late chunk
        stream.seek(8)
        while (chunk := stream.read(8)) and chunk[4:] not in (b"eXIf", b"IEND"):
            stream.seek(int.from_bytes(chunk[:4]) + 4, 1)
        return stream.read(min(int.from_bytes(chunk[:4]), 1 << 20))
    limit, Image.MAX_IMAGE_PIXELS = Image.MAX_IMAGE_PIXELS, None
    try:
        return bytes(Image.open(stream).info.get("exif", b""))
    finally:
        Image.MAX_IMAGE_PIXELS = limit
