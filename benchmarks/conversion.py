"""A build that converts and compares 200 small documents, against one `soffice` call for each.

python benchmarks/conversion.py SCRATCH
"""

import csv
import sys
import tempfile
from pathlib import Path
from statistics import mean

from harness import build, measure

COUNT, SINGLE_CALLS = 200, 20
PDF_A = 'pdf:writer_pdf_Export:{"SelectPdfVersion":{"type":"long","value":"2"}}'


def main(scratch: Path) -> None:
    (share := scratch / "share").mkdir()
    for number in range(COUNT):
        text = f"Entscheid {number}: Das Gesuch wird bewilligt.\\par " * 20
        (share / f"Brief {number}.rtf").write_text(f"{{\\rtf1\\ansi {text}}}")
    ours = build(share, scratch, "--set", "convert=true").seconds
    with next((scratch / "out").glob("*.files.csv")).open(encoding="utf-8-sig") as listed:
        same = sum(row["comparison"] == "same" for row in csv.DictReader(listed, delimiter=";"))
    if same != COUNT:
        sys.exit(f"only {same} of {COUNT} documents were compared and found the same")
    call = ["soffice", f"-env:UserInstallation={(scratch / 'profile').as_uri()}", "--headless"]
    call += ["--convert-to", PDF_A, "--outdir", str(scratch / "single")]
    measure(*call, share / "Brief 0.rtf")  # makes the profile, outside the timing
    some = sorted(share.iterdir())[:: COUNT // SINGLE_CALLS]
    single = COUNT * mean(measure(*call, path).seconds for path in some)
    print(f"{same} in {ours:.1f} s; one call each {single:.1f} s; {single / ours:.1f} times")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(dir=sys.argv[1]) as folder:
        main(Path(folder).resolve())
