"""Prints the time of each stage of one build, and the main process's peak memory after it.

python benchmarks/stages.py MAPPING
"""

import resource
import sys
import time

START = time.perf_counter()

from files2sip._flows import jobs  # noqa: E402
from files2sip._flows.options import BuildOptions  # noqa: E402
from files2sip._system.pool import Progress  # noqa: E402


class Clock(Progress):
    def __init__(self) -> None:
        self.stage, self.since = "start", START

    def start(self, stage: str, total: int | None) -> None:
        now, peak = time.perf_counter(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        print(f"{self.stage:10}{now - self.since:7.2f} s{peak * 1024 / 1e6:7.0f} MB")
        self.stage, self.since = stage, now


if __name__ == "__main__":
    clock = Clock()
    options = BuildOptions(None, None, None, "en", True, False, False, None)
    status = jobs.build(sys.argv[1], options, clock).status
    clock.start("", None)
    sys.exit(status)
