"""The creation date that a PDF, an Office file or a photograph holds inside."""

import datetime
import re
import zipfile
from typing import IO

from files2sip._formats.mime import OLE_START, PDF, ZIP_START
from files2sip._standard.periods import SWISS_TIME

_XML_DATES = {
    "docProps/core.xml": rb"[<:]created(?:\s[^>]*)?>([^<]+)",
    "meta.xml": rb"[<:]creation-date>([^<]+)",
}
_EXIF, _TAKEN, _CHANGED = 0x8769, 0x9003, 0x0132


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
        return _day(_of_image(stream)) if mime.startswith("image/") else ""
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


def _of_image(stream: IO[bytes]) -> str:
    from PIL import Image

    exif = Image.open(stream).getexif()
    return str(exif.get_ifd(_EXIF).get(_TAKEN) or exif.get(_CHANGED, ""))
