"""The limit: copy and hash a tree in two processes, and do nothing else."""

import hashlib
import os
import sys
from multiprocessing import Pool


def copy(pair: tuple[str, str]) -> str:
    digest = hashlib.sha256()
    with open(pair[0], "rb", 0) as source, open(pair[1], "wb", 0) as target:
        while chunk := source.read(1 << 20):
            digest.update(chunk)
            target.write(chunk)
    return digest.hexdigest()


def main(source: str, target: str) -> None:
    pairs = []
    for folder, _, names in os.walk(source):
        os.makedirs(twin := target + folder[len(source) :])
        pairs += [(f"{folder}/{name}", f"{twin}/{name}") for name in names]
    with Pool(2) as pool:
        pool.map(copy, pairs, 200)


if __name__ == "__main__":
    main(*sys.argv[1:])
