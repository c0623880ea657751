"""One page of a file as a picture or as text. A worker makes it, since a file may crash it."""

import base64
import io
from typing import IO, Any

from files2sip._system.stored import Address, open_stored
from files2sip._system.worker import deadline

_PIXELS, _CHARACTERS, _SECONDS = 1400, 20_000, 30
_TEXTS = (".txt", ".csv", ".eml", ".xml")
_PICTURES = ("TIFF", "PNG", "JPEG", "JPEG2000", "GIF", "BMP", "WEBP", "ICO", "PCX", "TGA")


def render(page: int, files: list[tuple[str, Address]]) -> list[dict[str, Any]]:
    """`pages` is 0 for what cannot be shown."""
    return [_page(name.lower(), address, page) for name, address in files]


def _page(name: str, address: Address, page: int) -> dict[str, Any]:
    try:
        with deadline(_SECONDS), open_stored(address) as stream:
            if name.endswith(_TEXTS):
                return {"pages": 1, "text": stream.read(_CHARACTERS).decode("utf-8-sig", "replace")}
            pages, picture = (_of_pdf if name.endswith(".pdf") else _of_picture)(stream, page)
            picture.save(data := io.BytesIO(), "PNG", compress_level=1)
    except Exception:  # whatever a library raises about a file that it cannot read
        return {"pages": 0}
    return {"pages": pages, "png": base64.b64encode(data.getvalue()).decode()}


def _of_pdf(stream: IO[bytes], page: int) -> tuple[int, Any]:
    import pypdfium2

    with pypdfium2.PdfDocument(stream) as document:
        document.init_forms()
        leaf = document[min(page, len(document) - 1)]
        return len(document), leaf.render(_PIXELS / max(leaf.get_size())).to_pil().copy()


def _of_picture(stream: IO[bytes], page: int) -> tuple[int, Any]:
    from PIL import Image, ImageOps

    with Image.open(stream, formats=_PICTURES) as opened:
        pages = getattr(opened, "n_frames", 1)
        opened.seek(min(page, pages - 1))
        picture = ImageOps.exif_transpose(opened)
    if picture.mode.startswith("I"):  # 16 bits, which converting would clip
        picture = picture.convert("I").point(lambda value: value / 256)
    picture = picture.convert("RGBA")
    picture.thumbnail((_PIXELS, _PIXELS))
    return pages, picture
