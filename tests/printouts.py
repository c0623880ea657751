"""What the tests of printed mail and web pages share."""

import os
import shutil

import pypdfium2
from support import BAR, found


class Built:
    """One package of many files, looked at by the path of each source."""

    def __init__(self, office, files, **keys):
        for name, data in files.items():
            office.file(name, data)
        self.sip = office.build(**keys)
        self.rows = self.sip.rows

    def data(self, source):
        assert self.rows[source]["status"] == "packaged", self.said(source)
        return self.sip.read(self.rows[source]["package_path"])

    def pages(self, source):
        return pypdfium2.PdfDocument(self.data(source))

    def text(self, source):
        pages = (page.get_textpage().get_text_range() for page in self.pages(source))
        return " ".join(" ".join(pages).split())

    def pictures(self, source):
        kind = [pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]
        return sum(len(list(page.get_objects(kind))) for page in self.pages(source))

    def said(self, source):
        own = (f for f in found(self.sip) if f.path == source and f.severity != "note")
        return " ".join(finding.message for finding in own)


def altering_libreoffice(office, script):
    """The errors of a build in which LibreOffice gets documents that `sed` has changed."""
    (folder := office.root / "bin").mkdir()
    (folder / "soffice").write_text(
        f"#!/bin/sh\nfor f in *.fodt; do [ -f $f ] && sed -i '{script}' $f; done\n"
        f'exec {shutil.which("soffice")} "$@"\n'
    )
    (folder / "soffice").chmod(0o755)
    path = {"PATH": f"{folder}{os.pathsep}{os.environ['PATH']}"}
    result = office.json("build", office.mapping(convert=True, **BAR), "--jobs", 1, env=path)
    return {f["path"]: f["message"] for f in result["findings"] if f["severity"] == "error"}
