"""`octt run --fast` on every case, twenty times with every core busy. All runs must agree."""

import json
import os
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from common import OCTT, seconds_of

RUNS = 20


def verdicts(_: int) -> tuple[tuple[str, str], ...]:
    with tempfile.TemporaryDirectory() as folder:
        seconds_of([*OCTT, "run", "--fast", "--report-dir", folder], Path(folder))
        cases = json.loads(Path(folder, "results.json").read_text())["cases"]
    return tuple((case["id"], case["verdict"]) for case in cases)


with ThreadPoolExecutor(2 * (os.cpu_count() or 1)) as pool:
    outcomes = Counter(pool.map(verdicts, range(RUNS)))
for outcome, runs in outcomes.items():
    print(f"{runs} of {RUNS} runs: {dict(Counter(verdict for _, verdict in outcome))}")
