"""`octt run --fast` on every case of each version."""

import json
import tempfile
from collections import Counter
from pathlib import Path

from common import OCTT, cost_of

for ocpp in ("2.0.1", "1.6"):
    with tempfile.TemporaryDirectory() as folder:
        cost = cost_of([*OCTT, "run", "--fast", "--ocpp", ocpp, "--report-dir", folder], folder)
        verdicts = Counter(case["verdict"] for case in json.loads(Path(folder, "results.json").read_text())["cases"])
    print(
        f"octt run --fast, {verdicts.total()} cases of {ocpp}: {cost.seconds:.1f} s, CPU {cost.cpu_seconds:.1f} s, "
        f"{cost.megabytes:.0f} MB, {dict(verdicts)}"
    )
