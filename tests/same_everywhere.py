"""Builds a share on this system, for test_windows.py to build again and compare.

python same_everywhere.py NEW_FOLDER
"""

import io
import shutil
import sys
import zipfile
from pathlib import Path

from support import SHARED, Office

PLAIN = {"package": {"container": "zip"}, "policy": {"encrypted": "keep"}}


def main(folder):
    office = Office(Path(folder))
    with zipfile.ZipFile(buffer := io.BytesIO(), "w") as archive:
        archive.writestr("word/document.xml", "<a/>")
    office.files("1 Bäume/Œuvre – 2003.txt", "1 Bäume/" + "Sehr lang " * 20 + "/a.csv")
    office.file("2/a.docx", buffer.getvalue())
    office.file("2/unbekannt.bin", b"\x1f\x9d\x90" + bytes(range(200)))
    for name in ("share", "formats", "protected") if SHARED.is_dir() else ():
        shutil.copytree(SHARED / "samples" / name, office.share / name)
    office.build(**PLAIN)


if __name__ == "__main__":
    main(sys.argv[1])
