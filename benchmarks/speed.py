"""Times a build in turns with its peer, `cp -a` plus bagit.py.

python benchmarks/speed.py SCRATCH [--kost] [--sync] [--rounds N] [SHAPE | SHARE]...

A shape is office, small or mixed, and is written to SCRATCH; the default is all three.
"""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path
from statistics import median

from harness import BIN, build, measure, write_share

SHAPES = {"office": 10_000, "small": 50_000, "mixed": 6000}
KOST = (
    "--set",
    "profile=kost",
    "--set",
    "policy.unaccepted=keep",
    "--set",
    "policy.encrypted=keep",
)
IDENTIFY = "import pygfried, sys; pygfried.identify_dir(sys.argv[1], workers=2)"


def compare(share: Path, scratch: Path, options: argparse.Namespace) -> None:
    target, rounds = scratch / "out", []
    peer = [("cp", "-a", share, target), (BIN / "bagit.py", "--sha256", "--processes", 2, target)]
    peer += [(sys.executable, "-c", IDENTIFY, target)] * options.kost + [("sync",)] * options.sync
    bare = [(sys.executable, Path(__file__).with_name("bare_loop.py"), share, target)]
    for _ in range(options.rounds):
        measure("sync")
        times = [build(share, scratch, *KOST * options.kost).seconds]
        for commands in (peer, bare + [("sync",)] * options.sync):
            shutil.rmtree(target)
            measure("sync")
            times.append(sum(measure(*command).seconds for command in commands))
        shutil.rmtree(target)
        rounds.append(times)
    ours, others, loop = map(median, zip(*rounds, strict=True))
    ratios = sorted(own / other for own, other, _ in rounds)
    print(
        f"{share.name}: files2sip {ours:.2f} s, peer {others:.2f} s, bare loop {loop:.2f} s; "
        f"ratio {median(ratios):.2f} ({ratios[0]:.2f} to {ratios[-1]:.2f})"
    )


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("scratch")
    parser.add_argument("shares", nargs="*", default=list(SHAPES))
    parser.add_argument("--kost", action="store_true", help="both sides also identify formats")
    parser.add_argument("--sync", action="store_true", help="the peer syncs, as a build does")
    parser.add_argument("--rounds", type=int, default=7)
    options = parser.parse_intermixed_args()
    for name in options.shares:
        with tempfile.TemporaryDirectory(dir=options.scratch) as folder:
            scratch = Path(folder)
            share = (
                write_share(scratch / name, SHAPES[name], name) if name in SHAPES else Path(name)
            )
            compare(share.resolve(), scratch, options)


if __name__ == "__main__":
    main()
