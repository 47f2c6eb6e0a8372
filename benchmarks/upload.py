"""The memory of `octt run TC_N_25_CS` when the station's log has 500 MB."""

import asyncio
import http.client
import tempfile
from itertools import repeat
from pathlib import Path
from urllib.parse import urlsplit

from common import OCTT, Cost, cost_of, free_port

from octt.campaign.embedded import IDENTITY, PASSWORD
from octt.simulator.personality import personality
from octt.simulator.station.file_client import FileClient
from octt.simulator.station.firmware import Factory
from octt.simulator.station.station import SimulatedStation

MEGABYTES = 500
PIECE = b"a line of the log\n".rjust(64) * 2**14


def put(url: str) -> None:
    target = urlsplit(url)
    connection = http.client.HTTPConnection(target.netloc)
    connection.request("PUT", target.path, repeat(PIECE, MEGABYTES), {"Content-Length": str(MEGABYTES * len(PIECE))})
    assert connection.getresponse().status == 200


async def upload_large_log(_: FileClient, url: str, name: str, content: bytes, *, as_form: bool) -> None:
    await asyncio.to_thread(put, f"{url.rstrip('/')}/{name}")


async def measure(folder: Path) -> Cost:
    port = free_port()
    (folder / "octt.toml").write_text(
        f'[station]\nid = "{IDENTITY}"\nlisten = "127.0.0.1:{port}"\npassword = "{PASSWORD}"\n'
        f'[files]\nprotocol = "HTTP"\nmax_upload_mib = {MEGABYTES + 1}\n'
    )
    eager = personality("ac").with_values({"OCPPCommCtrlr.RetryBackOffWaitMinimum": "0"})
    station = SimulatedStation(Factory(eager, f"ws://127.0.0.1:{port}/ocpp", IDENTITY, PASSWORD))
    station.start()
    cost = await asyncio.to_thread(cost_of, [*OCTT, "run", "TC_N_25_CS", "--report-dir", "report"], folder)
    await station.stop()
    return cost


FileClient.upload = upload_large_log
with tempfile.TemporaryDirectory() as name:
    cost = asyncio.run(measure(Path(name)))
    kept = sum(path.stat().st_size for path in Path(name).glob("report/files/*/*")) / 2**20
print(f"an upload of {kept:.0f} MB: {cost.megabytes:.0f} MB of memory")
