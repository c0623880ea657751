"""Times a default build in turns with `cp -a` plus bagit.py, and with a bare loop.

python benchmarks/speed.py SCRATCH [SHARE...]

SCRATCH should be on tmpfs. Without shares, it writes `small 50000` and `mixed 6000` there.
"""

import shutil
import sys
import tempfile
from pathlib import Path
from statistics import median

from harness import BIN, build, measure, write_share

ROUNDS = 7


def compare(share: Path, scratch: Path) -> None:
    target, rounds = scratch / "out", []
    for _ in range(ROUNDS):
        ours = build(share, scratch).seconds
        shutil.rmtree(target)
        packager = measure("cp", "-a", share, target).seconds
        packager += measure(BIN / "bagit.py", "--sha256", "--processes", 2, target).seconds
        shutil.rmtree(target)
        bare = measure(
            sys.executable, Path(__file__).with_name("bare_loop.py"), share, target
        ).seconds
        rounds.append((ours, packager, bare))
    ours, packager, bare = map(median, zip(*rounds, strict=True))
    ratios = sorted(own / other for own, other, _ in rounds)
    print(
        f"{share.name}: files2sip {ours:.2f} s, packager {packager:.2f} s, bare loop {bare:.2f} s; "
        f"ratio {median(ratios):.2f} ({ratios[0]:.2f} to {ratios[-1]:.2f}), "
        f"bare loop {median(loop / other for _, other, loop in rounds):.2f}"
    )


def main(folder: str, *shares: str) -> None:
    with tempfile.TemporaryDirectory(dir=folder) as name:
        scratch = Path(name)
        for share in [Path(share).resolve() for share in shares] or (
            write_share(scratch / kind, count, kind)
            for kind, count in (("small", 50_000), ("mixed", 6000))
        ):
            compare(share, scratch)
    print(
        f"--help: {median(measure(BIN / 'files2sip', '--help').seconds for _ in range(11)):.2f} s"
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
