"""How quickly the workbench answers, measured in Chromium. Needs chromium and chromedriver.

python benchmarks/workbench.py SCRATCH [tree | edit]...
"""

import runpy
import statistics
import sys
import tempfile
import time
from pathlib import Path

from harness import write_share

DRIVING = runpy.run_path(str(Path(__file__).resolve().parents[1] / "tests" / "workbench.py"))
Workbench, Page, chromium = (DRIVING[name] for name in ("Workbench", "Page", "chromium"))
ENTER, CONTROL = "\ue007", "\ue009"
SCROLLING = """
const [done] = arguments, tree = document.getElementById("folders"), frames = [];
let last = performance.now();
requestAnimationFrame(function step(now) {
  frames.push(now - last);
  last = now;
  tree.scrollTop += 140;
  frames.length < 150 ? requestAnimationFrame(step) : done(frames.slice(1));
});"""


def mapping_for(scratch: Path, count: int) -> Path:
    share = write_share(scratch / f"share{count}", count)
    mapping = scratch / f"mapping{count}.yaml"
    mapping.write_text(f"source: {share.name}\nsubmission: {{ablieferndeStelle: Amt}}\n", "utf-8")
    return mapping


def tree(scratch: Path) -> None:
    """From opening the mapping to the first row, against `plan` on the same share."""
    import files2sip

    mapping = mapping_for(scratch, 100_000)
    start = time.perf_counter()
    files2sip.plan(mapping)
    planning = time.perf_counter() - start
    with Workbench(scratch) as bench, chromium() as driver:
        page = Page(driver, bench.address + "#arrange", pause=0.02)
        page.find("main .banner")
        start = time.perf_counter()
        bench.ask("open", path=str(mapping))
        page.row("folders", "1 Gebiet")
        shown = time.perf_counter() - start
        print(f"100000 files: plan {planning:.2f} s; listed, planned and shown {shown:.2f} s")
        bench.until(DRIVING["is_settled"], 1800)
        start = time.perf_counter()
        page.find("#search").send_keys("ü")
        page.row("folders", "Prüfung 0")
        print(f"  a search with 100000 hits shows after {time.perf_counter() - start:.2f} s")
        frames = sorted(driver.execute_async_script(SCROLLING))
        print(f"  a frame while scrolling: median {statistics.median(frames):.0f} ms,", end=" ")
        print(f"worst {frames[-1]:.0f} ms")


def edit(scratch: Path) -> None:
    """From Enter in the title field to the new title in the tree."""
    with Workbench(scratch, mapping_for(scratch, 10_000)) as bench, chromium() as driver:
        page = Page(driver, bench.address + "#arrange", pause=0.02)
        bench.until(DRIVING["is_settled"], 600)
        page.row("folders", "1 Gebiet").click()
        times = []
        for number in range(10):
            page.find("#unit-titel").send_keys(CONTROL, "a")
            page.press(title := f"Titel {number}")
            start = time.perf_counter()
            page.press(ENTER)
            page.row("units", title)
            times.append(time.perf_counter() - start)
        median, worst = statistics.median(times), max(times)
        print(f"10000 files: an edit shows after {median:.2f} s (median), {worst:.2f} s at worst")


if __name__ == "__main__":
    for name in sys.argv[2:] or ("tree", "edit"):
        with tempfile.TemporaryDirectory(dir=sys.argv[1]) as folder:
            globals()[name](Path(folder).resolve())
