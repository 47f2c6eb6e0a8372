"""What the benchmarks share: an environment that holds only the installed wheel, and ways to time a command in it."""

import os
import socket
import statistics
import subprocess
import sys
import tempfile
import time
import venv
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = Path(tempfile.gettempdir(), f"octt-benchmarks-{os.getuid()}")
PYTHON = ENVIRONMENT / "bin" / "python"
OCTT = [ENVIRONMENT / "bin" / "octt"]
PYTEST = [ENVIRONMENT / "bin" / "pytest", "-q", "-p", "no:cacheprovider"]
# PYTHONPATH would bring the checkout in, and PYTHONDONTWRITEBYTECODE is not what a user has.
_VARIABLES = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "PYTEST"))}
Command = Sequence[str | Path]


def enter_environment() -> None:
    """Installs this checkout's wheel, and starts the program again beside it. Its dependencies are kept."""
    if Path(sys.prefix) == ENVIRONMENT:
        return
    ENVIRONMENT.mkdir(mode=0o700, exist_ok=True)
    if ENVIRONMENT.lstat().st_uid != os.getuid():
        raise SystemExit(f"{ENVIRONMENT} belongs to another user")
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    with tempfile.TemporaryDirectory() as folder:
        build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder]
        subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
        for arguments in (["uninstall", "-y", "open-octt"], ["install", *Path(folder).glob("*.whl")]):
            subprocess.run([PYTHON, "-m", "pip", "-qq", *arguments], env=_VARIABLES, check=True)
    os.execve(PYTHON, [PYTHON, *sys.argv], _VARIABLES)


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    megabytes: float  # the peak of resident memory


def cost_of(command: Command, folder: str | Path) -> Cost:
    with tempfile.TemporaryFile("w+") as output:
        began = time.perf_counter()
        process = subprocess.Popen(command, cwd=folder, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - began, os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 5):  # 5: pytest found no test
            output.seek(0)
            raise SystemExit(f"{command} exited with {process.returncode}:\n{output.read()[-3000:]}")
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def medians(*commands: Command, rounds: int = 5) -> list[Cost]:
    """Each runs in an empty folder. They take turns, so that a busy moment hits all alike."""

    def once(command: Command) -> Cost:
        with tempfile.TemporaryDirectory() as folder:
            return cost_of(command, folder)

    costs = [[once(command) for command in commands] for _ in range(rounds + 1)][1:]  # the first fills the caches
    return [
        Cost(*(statistics.median(getattr(each, name) for each in column) for name in vars(column[0])))
        for column in zip(*costs, strict=True)
    ]


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as server:
        return int(server.getsockname()[1])


@contextmanager
def serving(command: Command, ready: str) -> Iterator[None]:
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        try:
            assert process.stdout
            if not any(ready in line for line in process.stdout):
                raise SystemExit(f"{command} did not start")
            yield
        finally:
            process.kill()
