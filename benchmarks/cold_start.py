"""`pytest -k TC_B_02_CS` from cold, with the whole catalogue present, against an empty pytest run."""

import tempfile
from pathlib import Path

from common import PYTEST, ROOT, medians

with tempfile.TemporaryDirectory() as empty, tempfile.TemporaryDirectory() as report:
    nothing, case = medians((PYTEST, Path(empty)), ([*PYTEST, "-k", "TC_B_02_CS", f"--octt-report-dir={report}"], ROOT))
print(f"cold start: one case {case:.2f} s, empty run {nothing:.2f} s, ratio {case / nothing:.2f}")
