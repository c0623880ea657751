"""Peak memory and time of building from one large MBOX and one large PST.

python benchmarks/mailbox.py SCRATCH [GIGABYTES]
"""

import random
import sys
import tempfile
from multiprocessing import Process
from pathlib import Path

from harness import build, package_in

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))
import mails
import pst_files

LARGEST, USUAL = 25_000_000, 500_000
# Accepts EML but no MBOX, so that both mailboxes are opened and no mail is printed.
PROFILE = "name: eml\nextends: standard\nformats:\n  E-mail: [fmt/278, fmt/950]\n"


def attachments(total: float) -> list[tuple[str, int]]:
    """Subjects and sizes. Every thousandth is as large as mail servers allow."""
    sizes: list[int] = []
    while sum(sizes) < total:
        sizes.append(USUAL if len(sizes) % 1000 else LARGEST)
    return [(f"Gesuch {number}", size) for number, size in enumerate(sizes)]


def write_mbox(path: Path, total: float) -> None:
    with path.open("wb") as file:
        for subject, size in attachments(total * 3 / 4):
            file.write(b"From anna@example.org Tue Mar  9 14:30:00 2004\n")
            file.write(mails.eml(subject, files={"Plan.bin": random.randbytes(size)}) + b"\n")


def write_pst(path: Path, total: float) -> None:
    with path.open("wb") as file:
        pst = pst_files.Pst(file)
        for subject, size in attachments(total):
            plan = mails.attached("Plan.bin", random.randbytes(size))
            pst.add(("Eingang",), mails.item(subject, {mails.TEXT: "Anbei"}, attachments=[plan]))
        pst.close()


def main(scratch: Path, total: float) -> None:
    (share := scratch / "share").mkdir()
    (profile := scratch / "profile.yaml").write_text(PROFILE)
    for path, write in ((share / "Post.mbox", write_mbox), (share / "Post.pst", write_pst)):
        # A child starts with its parent's peak, so the mailbox is written by another process.
        (writer := Process(target=write, args=(path, total))).start()
        writer.join()
        measured = build(share, scratch, "--set", "convert=true", "--set", f"profile={profile}")
        count = len(list(package_in(scratch).rglob("*.eml")))
        print(f"{path.name}: {path.stat().st_size / 1e9:.2f} GB, {count} mails, {measured}")
        path.unlink()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(dir=sys.argv[1]) as folder:
        main(Path(folder).resolve(), float(sys.argv[2] if sys.argv[2:] else 2) * 1e9)
