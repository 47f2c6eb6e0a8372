"""Every figure of docs/speed.md. Arguments choose among the benchmarks: `python benchmarks/all.py start_up waits`."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from common import enter_environment

BENCHMARKS = ("start_up", "round_trip", "whole_catalogue", "scaling", "upload", "waits")

if unknown := set(sys.argv[1:]) - set(BENCHMARKS):
    raise SystemExit(f"There is no benchmark {', '.join(sorted(unknown))}. There are {', '.join(BENCHMARKS)}.")
began, load = time.monotonic(), os.getloadavg()[0]
enter_environment()
print(f"Python {sys.version.split()[0]}, {os.cpu_count()} cores, load {load:.1f}", flush=True)
failed = []
for name in sys.argv[1:] or BENCHMARKS:
    with tempfile.TemporaryDirectory() as folder:
        if subprocess.run([sys.executable, Path(__file__).resolve().with_name(f"{name}.py")], cwd=folder).returncode:
            failed.append(name)
print(f"measured in {time.monotonic() - began:.0f} s")
sys.exit(f"failed: {', '.join(failed)}" if failed else 0)
