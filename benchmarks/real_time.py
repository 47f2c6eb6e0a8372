"""The station cases in real time on simulated benches: where the time goes, and one bench against four.

It takes half an hour, nearly all of it waiting, so both runs go at once. An argument for -k narrows it.
"""

import json
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from common import PYTEST, ROOT, seconds_of

SELECTION = sys.argv[1] if sys.argv[1:] else "not CSMS.yaml"


def campaign(folder: str, *options: str) -> float:
    return seconds_of([*PYTEST, "--octt-cases", "-k", SELECTION, f"--octt-report-dir={folder}", *options], ROOT)


with tempfile.TemporaryDirectory() as one, tempfile.TemporaryDirectory() as four, ThreadPoolExecutor() as pool:
    runs = pool.submit(campaign, one), pool.submit(campaign, four, "-n", "4")
    alone, spread = (run.result() for run in runs)
    cases = json.loads(Path(one, "results.json").read_text())["cases"]
prescribed, settling = (sum(case["time"][kind] for case in cases) for kind in ("prescribed", "settling"))
unavoidable = sum(case["duration"] for case in cases) - settling
print(f"{len(cases)} cases: {alone:.1f} s, of which prescribed waits {prescribed:.1f} s and silence {settling:.1f} s")
print(f"wall time against prescribed waits plus the other side: ratio {alone / unavoidable:.3f}")
print(f"four benches: {spread:.1f} s, {alone / spread:.2f} times as fast")
