"""Time and peak memory for a SIARD file with a 2 GB table.

python benchmarks/siard.py SCRATCH
"""

import sys
import tempfile
import zipfile
from pathlib import Path

from harness import build

sys.path.append(str(Path(__file__).resolve().parent.parent / "mappings"))
from make_samples import TABLE_NAMESPACE, siard_entries

TABLE = "content/schema0/table1/table1.xml"


def write(path: Path) -> int:
    block = "".join(
        f"<row><c1>{n}</c1><c2>2003-06-01</c2><c3>{n**5:060x}</c3></row>" for n in range(10_000)
    )
    blocks = -(-2 * 10**9 // len(block))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        with archive.open(TABLE, "w", force_zip64=True) as table:
            table.write(f'<table xmlns="{TABLE_NAMESPACE}">'.encode())
            table.writelines([block.encode()] * blocks)
            table.write(b"</table>")
        for name, text in siard_entries().items():
            if name != TABLE:
                archive.writestr(name, text.replace("<rows>3<", f"<rows>{blocks * 10_000}<"))
    return blocks * 10_000


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(dir=sys.argv[1]) as folder:
        rows = write(source := Path(folder, "large.siard"))
        print(f"2 GB table, {rows} rows: {build(source, Path(folder))}")
