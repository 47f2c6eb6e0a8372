"""A simulated station on the test's own loop and a real socket, with `octt` in a process or a thread beside it."""

import asyncio
import json
from contextlib import asynccontextmanager
from subprocess import DEVNULL, PIPE, STDOUT

from click.testing import CliRunner
from processes import ENVIRONMENT, PASSWORD, command, free_port

from octt.cli.main import main
from octt.simulator.personality import personality
from octt.simulator.routes import serve_routes
from octt.simulator.rpc import Wire
from octt.simulator.station.firmware import Factory
from octt.simulator.station.station import SimulatedStation


class Tap(Wire):
    """`on_text` sees each frame that the simulator receives, and may be async. While `is_hung`, nothing passes."""

    def __init__(self):
        self.on_text = lambda _: None
        self.is_hung = False
        self.unanswered = []

    def wrap(self, connection):
        receive, send = connection.recv, connection.send

        async def recv():
            while True:
                text = await receive()
                if asyncio.iscoroutine(pending := self.on_text(text)):
                    await pending
                if not self.is_hung:
                    return text
                self.unanswered.append(json.loads(text))

        async def send_unless_hung(text):
            if not self.is_hung:
                await send(text)

        connection.recv, connection.send = recv, send_unless_hung
        return connection


class LiveBench:
    def __init__(self, folder):
        self.folder, self.wire = folder, Tap()
        self.port, self.operator_port = free_port(), free_port()
        self.config, self.out = folder / "octt.toml", folder / "out"
        chosen = personality("ac").with_values({"OCPPCommCtrlr.RetryBackOffWaitMinimum": "0"})
        url = f"ws://127.0.0.1:{self.port}/ocpp"
        self.station = SimulatedStation(Factory(chosen, url, password=PASSWORD, wire=self.wire))
        self.configure()

    def configure(self, more="", message=10, connect=10):
        self.config.write_text(
            f'[station]\nid = "CS001"\nlisten = {self.port}\npassword = "{PASSWORD}"\n'
            f'[operator]\nkind = "http"\nurl = "http://127.0.0.1:{self.operator_port}/api/v1"\n'
            f"[timeouts]\nmessage = {message}\nconnect = {connect}\nsettle = 0.02\n"
            f"[values]\ntransaction_duration = 1\nself_reboot_wait = 1\n{more}"
        )

    @property
    def journals(self):
        return sorted(path.name for path in self.folder.glob("octt-journal-*"))

    async def start(self, *arguments, stdout=PIPE):
        return await asyncio.create_subprocess_exec(
            *command("octt", *arguments), cwd=self.folder, env=ENVIRONMENT, stdin=DEVNULL, stdout=stdout, stderr=STDOUT
        )

    async def octt(self, *arguments):
        """In a thread, which is quicker than a process."""
        arguments = [*map(str, arguments), "--config", str(self.config)]
        return await asyncio.to_thread(CliRunner().invoke, main, arguments, catch_exceptions=False)

    async def run(self, *arguments):
        return await self.octt("run", "--report-dir", self.out, *arguments)


@asynccontextmanager
async def live_bench(folder):
    folder.mkdir(exist_ok=True)
    bench = LiveBench(folder)
    bench.station.start()
    routes = await serve_routes(bench.station, "127.0.0.1", bench.operator_port)
    try:
        yield bench
    finally:
        await routes.cleanup()
        await bench.station.stop()
