"""What the benchmarks share. Each prints a ratio of two things measured side by side."""

import os
import socket
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[1]
OCTT = [sys.executable, "-m", "octt"]
PYTEST = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider"]
Command = tuple[Sequence[str | Path], Path]  # with its folder


def seconds_of(command: Sequence[str | Path], folder: Path, environment: Mapping[str, str] | None = None) -> float:
    began = time.perf_counter()
    variables = os.environ | {"PYTHONDONTWRITEBYTECODE": ""} | dict(environment or {})
    done = subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True)
    if done.returncode not in (0, 5):  # 5: pytest found no test
        raise SystemExit(f"{command} exited with {done.returncode}:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return time.perf_counter() - began


def medians(*commands: Command, rounds: int = 7, environment: Mapping[str, str] | None = None) -> list[float]:
    """The commands take turns, so that a busy moment hits all alike. The first round only fills the caches."""
    times = [[seconds_of(*command, environment) for command in commands] for _ in range(rounds + 1)][1:]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


@contextmanager
def serving(command: Sequence[str], ready: str) -> Iterator[None]:
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        try:
            assert process.stdout
            if not any(ready in line for line in process.stdout):
                raise SystemExit(f"{command} did not start")
            yield
        finally:
            process.kill()
