"""Starts the product the way a user does, on loopback."""

import json
import os
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager, suppress
from pathlib import Path

ROOT = Path(__file__).parents[1]
PASSWORD = "0123456789abcdef"
ENVIRONMENT = {key: value for key, value in os.environ.items() if not key.startswith("PYTEST_")}
ENVIRONMENT |= {"PYTHONPATH": str(ROOT), "COLUMNS": "200", "PYTHONUNBUFFERED": "1"}
_WORKER = int(os.environ.get("PYTEST_XDIST_WORKER", "gw0").removeprefix("gw")) % 100
_PORT_OFFSETS = iter(range(os.getpid(), os.getpid() + 10_000))


def command(module, *arguments):
    return [sys.executable, "-m", module, *map(str, arguments)]


def finished(module, *arguments, cwd, **options):
    """Its standard output and error together, as `stdout`."""
    options = {"stdin": subprocess.DEVNULL, "env": ENVIRONMENT, **options}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    return subprocess.run(command(module, *arguments), cwd=cwd, text=True, timeout=200, **pipes, **options)


@contextmanager
def started(module, *arguments, cwd, **options):
    options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, **options}
    with subprocess.Popen(command(module, *arguments), cwd=cwd, env=ENVIRONMENT, text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


def read_until(process, text):
    lines = []
    for line in process.stdout:
        lines.append(line)
        if text in line:
            return "".join(lines)
    raise AssertionError(f"it ended without {text!r}:\n{''.join(lines)}")


def free_port():
    """Below the ports that the system hands out, and in a block of this worker's own, so that it stays free."""
    for offset in _PORT_OFFSETS:
        with suppress(OSError), socket.create_server(("127.0.0.1", 10_000 + 200 * _WORKER + offset % 200)) as server:
            return server.getsockname()[1]
    raise AssertionError("no port is free")


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


class StationBench:
    """Ports for `octt simulate station`, and the configuration that goes with it."""

    def __init__(self, folder):
        self.folder = folder
        self.port, self.operator_port = free_port(), free_port()
        self.operator_url = f"http://127.0.0.1:{self.operator_port}/api/v1"

    def configure(self, more="", operator=None):
        operator = f'kind = "http"\nurl = "{self.operator_url}"' if operator is None else operator
        (self.folder / "octt.toml").write_text(
            f'[station]\nid = "CS001"\nlisten = "127.0.0.1:{self.port}"\npassword = "{PASSWORD}"\n'
            f"[operator]\n{operator}\n[timeouts]\nmessage = 20\nconnect = 40\nsettle = 0.05\n{more}"
        )

    def post(self, route):
        with urllib.request.urlopen(f"{self.operator_url}/{route}", b"") as reply:
            return json.load(reply)

    def observe(self, name):
        return self.post(f"observe?name={name}")["answer"]

    @contextmanager
    def station(self, *options, scheme="ws"):
        places = ("--url", f"{scheme}://127.0.0.1:{self.port}/ocpp", "--operator", f"127.0.0.1:{self.operator_port}")
        with started("octt", "simulate", "station", *places, *options, cwd=self.folder) as process:
            read_until(process, "operator routes")
            yield process


def results(folder):
    return json.loads((folder / "results.json").read_text())


def verdicts(folder):
    return {case["id"]: case["verdict"] for case in results(folder)["cases"]}
