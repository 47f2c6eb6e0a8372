"""A campaign in real time on simulated benches: where its time goes, and one bench against four."""

import json
import sys
import tempfile
from pathlib import Path

from common import PYTEST, ROOT, seconds_of

SELECTION = sys.argv[1] if sys.argv[1:] else "TC_E_ and not CSMS"

with tempfile.TemporaryDirectory() as one, tempfile.TemporaryDirectory() as four:
    alone = seconds_of([*PYTEST, "-k", SELECTION, f"--octt-report-dir={one}"], ROOT)
    spread = seconds_of([*PYTEST, "-k", SELECTION, f"--octt-report-dir={four}", "-n", "4", "--dist", "worksteal"], ROOT)
    cases = json.loads(Path(one, "results.json").read_text())["cases"]
prescribed, settling = (sum(case["time"][kind] for case in cases) for kind in ("prescribed", "settling"))
unavoidable = sum(case["duration"] for case in cases) - settling
print(f"{len(cases)} cases: {alone:.1f} s, of which prescribed waits {prescribed:.1f} s and silence {settling:.1f} s")
print(f"wall time against prescribed waits plus the other side: ratio {alone / unavoidable:.3f}")
print(f"four benches: {spread:.1f} s, {alone / spread:.2f} times as fast")
