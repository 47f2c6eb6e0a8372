"""`octt run --fast` on every case: its time and memory, its needless work, and how fast its report opens."""

import json
import resource
import shutil
import tempfile
import time
from collections import Counter
from pathlib import Path

from common import OCTT, seconds_of
from playwright.sync_api import sync_playwright


def work_done(folder: Path) -> Counter[str]:
    """Counts reboots, manual actions, and settings that the harness made to a value that it had seen there."""
    counts: Counter[str] = Counter()
    for case in json.loads((folder / "results.json").read_text())["cases"]:
        text = (folder / case["trace"]).read_text() if case["trace"] and case["system"] == "CS" else ""
        entries = [json.loads(line) for line in text.split("\n") if line]
        frames = [entry.get("frame", "") for entry in entries]
        steps = [step for step in case["steps"] if step["outcome"] != "skipped"]
        counts["resets"] += sum('"Reset",{' in frame for frame in frames)
        counts["resets in scripts"] += sum(step["title"] == "Send ResetRequest" for step in steps)
        counts["manual actions"] += sum(entry["from"] == "operator" for entry in entries)
        counts["manual actions in scripts"] += sum(
            step["title"].startswith(("Manual", "Ask")) for step in steps
        ) * bool(text)
        counts["settings left out as already right"] += sum(
            (step["note"] or "").count("right already") for step in steps
        )
    return counts


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    took = seconds_of([*OCTT, "run", "--fast", "--report-dir", name], folder)
    megabytes = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    verdicts = Counter(case["verdict"] for case in json.loads((folder / "results.json").read_text())["cases"])
    print(f"whole catalogue: {took:.1f} s, {megabytes:.0f} MB, {dict(verdicts)}\n{dict(work_done(folder))}")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page(offline=True)
        began = time.perf_counter()
        page.goto((folder / "index.html").as_uri())
        page.screenshot()
        size = (folder / "index.html").stat().st_size / 2**20
        print(f"its report, {size:.1f} MB, opens in {time.perf_counter() - began:.2f} s")
