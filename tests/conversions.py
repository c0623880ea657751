"""What the tests of conversions share."""

import re
import subprocess
import zipfile

from PIL import Image
from support import found

ODF = 'xmlns:{0}="urn:oasis:names:tc:opendocument:xmlns:{1}:1.0"'


NAMESPACES = " ".join(
    ODF.format(*pair)
    for pair in [("office",) * 2, ("text",) * 2, ("draw", "drawing"), ("svg", "svg-compatible")]
)


def rtf(office, name, text="Guten Tag"):
    return office.file(name, rf"{{\rtf1\ansi {text}\par}}")


def odf(path, kind, body, *extra):
    mime = f"application/vnd.oasis.opendocument.{kind}"
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", mime)
        archive.writestr(
            "content.xml",
            f"<office:document-content {NAMESPACES} "
            f'xmlns:xlink="http://www.w3.org/1999/xlink" office:version="1.2">'
            f"<office:body><office:{kind}>{body}</office:{kind}></office:body></office:document-content>",
        )
        entries = "".join(
            f'<manifest:file-entry manifest:full-path="{p}" manifest:media-type="{t}"/>'
            for p, t in (("/", mime), ("content.xml", "text/xml"))
        )
        archive.writestr(
            "META-INF/manifest.xml",
            f"<manifest:manifest {ODF.format('manifest', 'manifest')} "
            f'manifest:version="1.2">{entries}</manifest:manifest>',
        )
        for name in extra:
            archive.writestr(name, "<x/>")


def record(sip, name):
    return sip.read(f"content/share/{name}")


def losses(sip):
    return sorted(
        (f.path, f._text.key.removeprefix("loss.")) for f in found(sip, "convert", "warning")
    )


def words(data):
    return subprocess.run(["pdftotext", "-", "-"], input=data, capture_output=True).stdout.decode()


def gif(office, name="bild.gif", size=8):
    Image.effect_noise((size, size), 90).save(office.file(name), "GIF")


def resaved(office, path, form):
    """The file in another format, in the share."""
    return office.save_as(path, form).rename(office.share / f"{form}.{form}")


def rewrite(path, old, new):
    """Replace text inside a zipped or a binary office file."""
    if not zipfile.is_zipfile(path):
        return path.write_bytes(path.read_bytes().replace(old, new))
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, re.sub(old, new, data))
