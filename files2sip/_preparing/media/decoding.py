"""Decodes tracks into checksums, times and peaks."""

import os
import re
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from files2sip._preparing.media.tracks import Recording, Track, chosen, every_frame, kind_of


class Stretch(NamedTuple):
    """A frame, or a run of samples."""

    start: float
    end: float
    size: int
    checksum: str


class Decoded(NamedTuple):
    """What is left of a track after decoding: enough to tell whether another is the same."""

    stretches: list[Stretch]
    checksum: str = ""
    """Of all samples of a sound."""
    peak: float = 0
    """1 is the loudest that integers hold."""
    steady: bool = True
    """A sound keeps its rate and channels throughout."""


def decode(recording: Recording, wanted: list[tuple[Track, list[str]]]) -> list[Decoded]:
    """In one pass, each track with the options that say in which form it is hashed."""
    name, arguments = os.path.basename(recording.path), list[str]()
    for number, (track, form) in enumerate(wanted):
        output = [*chosen(track), *form]
        if kind_of(track) == "video":
            output += [*every_frame(), "-autoscale", "0"]
        else:
            levels = f"astats@t{number}=measure_perchannel=none:measure_overall=Peak_level"
            arguments += [*output, "-af", levels, "-f", "md5", f"{name}.{number}.sum"]
        arguments += [*output, "-f", "framemd5", f"{name}.{number}.sums"]
    said = recording.ffmpeg(*arguments, verbosity="info")
    results = []
    for number in range(len(wanted)):
        # The filter reports whenever it ends, and a change of format starts it anew.
        levels_db = re.findall(rf"t{number} @ .*Peak level dB: (\S+)", said)
        peak = max((10 ** (min(float(level), 999) / 20) for level in levels_db), default=0)
        stem = f"{recording.path}.{number}"
        stretches = _stretches(_take(f"{stem}.sums"))
        results.append(Decoded(stretches, _take(f"{stem}.sum"), peak, len(levels_db) < 2))
    return results


def _take(path: str) -> str:
    text = Path(path).read_text("ascii", "replace") if os.path.exists(path) else ""
    Path(path).unlink(missing_ok=True)
    return text


def _stretches(listing: str) -> list[Stretch]:
    found = re.search(r"#tb 0: (\S+)", listing)
    tick = float(Fraction(found[1])) if found else 0
    rows = re.findall(r"(?m)^0, *\S+, *(\S+), *(\S+), *(\d+), (\w+)", listing)
    return [
        Stretch(int(start) * tick, (int(start) + int(length)) * tick, int(size), checksum)
        for start, length, size, checksum in rows
    ]
