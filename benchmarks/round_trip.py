"""The round trip of a TransactionEvent with six samples: the harness, against a bare `websockets` reply."""

import asyncio
import json
import statistics
import sys
import time
from datetime import UTC, datetime
from pathlib import Path

from common import free_port, serving
from websockets.asyncio.client import connect
from websockets.asyncio.server import ServerConnection, serve
from websockets.typing import Subprotocol

from octt.campaign.bench import Bench
from octt.config.loading import parse_config
from octt.script.catalogue import Catalogue
from octt.support.clock import stamp
from octt.support.garbage import starting_up

EVENTS = 3000
OCPP = [Subprotocol("ocpp2.0.1")]


def event(number: int) -> str:
    now = stamp(datetime.now(UTC))
    samples = [
        {
            "value": 230.1 + number,
            "context": "Sample.Periodic",
            "measurand": measurand,
            "phase": phase,
            "unitOfMeasure": {"unit": unit},
        }
        for measurand, unit in (("Voltage", "V"), ("Current.Import", "A"))
        for phase in ("L1", "L2", "L3")
    ]
    payload = {"eventType": "Updated", "timestamp": now, "triggerReason": "MeterValuePeriodic", "seqNo": number}
    more = {"transactionInfo": {"transactionId": "t1"}, "meterValue": [{"timestamp": now, "sampledValue": samples}]}
    return json.dumps([2, str(number), "TransactionEvent", payload | more])


async def reply_barely(connection: ServerConnection) -> None:
    async for text in connection:
        await connection.send(json.dumps([3, json.loads(text)[1], {}]))


async def listen(kind: str, port: int) -> None:
    if kind == "bare":
        await serve(reply_barely, "127.0.0.1", port, subprotocols=OCPP)
    else:
        config = parse_config(Path("octt.toml"), f'[station]\nid = "CS001"\nlisten = {port}')
        with starting_up():
            bench = Bench(config, "CS", Catalogue())
        await bench.open()
        bench.session.peer.begin_case(bench.session.peer.log)
    print("ready", flush=True)
    await asyncio.Event().wait()


async def measure(ports: list[int]) -> list[float]:
    sockets = [
        await connect(f"ws://127.0.0.1:{port}/CS001", subprotocols=OCPP, compression=None, proxy=None) for port in ports
    ]
    times: list[list[float]] = [[] for _ in ports]
    for number in range(EVENTS):
        text = event(number)
        for socket, taken in zip(sockets, times, strict=True):
            began = time.perf_counter()
            await socket.send(text)
            assert json.loads(await socket.recv())[0] == 3
            taken.append(time.perf_counter() - began)
    return [statistics.median(each) * 1000 for each in times]


def main() -> None:
    ports = [free_port(), free_port()]
    bare_server, our_server = (
        [sys.executable, __file__, *pair] for pair in zip(("bare", "octt"), map(str, ports), strict=True)
    )
    with serving(bare_server, "ready"), serving(our_server, "ready"):
        bare, ours = asyncio.run(measure(ports))
    print(f"round trip: harness {ours:.3f} ms, bare {bare:.3f} ms, ratio {ours / bare:.2f}")


if __name__ == "__main__":
    asyncio.run(listen(sys.argv[1], int(sys.argv[2]))) if sys.argv[1:] else main()
