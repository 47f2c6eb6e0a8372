"""Stations that dial in odd ways, on real sockets."""

import base64
import json
import ssl
from pathlib import Path

import pytest
from simulated import catalogue
from websockets.asyncio.client import connect
from websockets.exceptions import ConnectionClosed, InvalidStatus

from octt.campaign.bench import Bench
from octt.campaign.observer import Messages
from octt.config.loading import parse_config
from octt.engine.case_log import CaseLog

CONFIG = '[station]\nid = "BENCH|7"\nlisten = 0\npassword = "0123456789abcdef"\n[timeouts]\nmessage = 5\nconnect = 5'


@pytest.fixture
async def harness(tmp_path):
    said = []
    bench = Bench(parse_config(Path(tmp_path / "octt.toml"), CONFIG), "CS", catalogue(), observer=Messages(said.append))
    await bench.open()
    bench.said, bench.log = said, CaseLog(bench.session.rules)
    bench.session.peer.begin_case(bench.log)
    bench.port = bench.session.listener.endpoints["first"].address.port
    yield bench
    await bench.close()


def dial(harness, path="/ocpp/BENCH%7C7", password="0123456789abcdef", offers=("ocpp2.0.1",), scheme="ws", **more):
    secret = base64.b64encode(f"BENCH|7:{password}".encode()).decode()
    url = f"{scheme}://127.0.0.1:{harness.port}{path}"
    return connect(
        url, subprotocols=offers or None, additional_headers={"authorization": f"Basic {secret}"}, proxy=None, **more
    )


async def heartbeat(socket, message_id="1"):
    await socket.send(json.dumps([2, message_id, "Heartbeat", {}]))
    return json.loads(await socket.recv())[0]


async def test_extra_slashes_a_percent_encoded_identity_and_a_lower_case_header(harness):
    async with dial(harness, "///ocpp/BENCH%7C7", offers=("ocpp2.1", "ocpp2.0.1")) as socket:
        assert (socket.subprotocol, await heartbeat(socket)) == ("ocpp2.0.1", 3)
    assert harness.log.findings == []


@pytest.mark.parametrize(("offers", "words"), [((), "no subprotocol"), (("ocpp1.6",), "only the subprotocol ocpp1.6")])
async def test_without_our_subprotocol_it_is_closed_at_once_and_may_come_back(harness, offers, words):
    async with dial(harness, offers=offers) as socket:
        assert socket.subprotocol is None
        with pytest.raises(ConnectionClosed):
            await socket.recv()
    assert words in harness.said[0]
    async with dial(harness) as socket:
        assert await heartbeat(socket) == 3
    assert [finding.severity for finding in harness.log.run_findings] == ["warning"]


@pytest.mark.parametrize(
    ("wrong", "status", "words"),
    [
        ({"path": "/ocpp/OTHER"}, 404, "the identity 'OTHER'"),
        ({"password": "a-wrong-password"}, 401, "its password is not"),
    ],
)
async def test_who_is_turned_away_is_told_and_so_is_the_user(harness, wrong, status, words):
    with pytest.raises(InvalidStatus) as refusal:
        await dial(harness, **wrong)
    assert refusal.value.response.status_code == status
    assert words in harness.said[0]
    assert harness.log.trace[0]["refused"]


async def test_tls_on_a_plain_port_is_explained(harness):
    with pytest.raises(OSError):
        await dial(harness, scheme="wss", ssl=ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT))
    await harness.session.peer.until(lambda: harness.said, 5)
    assert "speaks TLS" in harness.said[0]


async def test_a_second_connection_takes_over_from_a_half_dead_one(harness):
    first = await dial(harness)
    first.transport.pause_reading()
    async with dial(harness) as second:
        assert await heartbeat(second) == 3
        assert [entry["event"] for entry in harness.log.trace if entry["from"] == "link"] == ["open", "close", "open"]
    first.transport.abort()


def test_a_station_that_never_answers_a_ping_stays_connected(own_case, monkeypatch):
    monkeypatch.setattr("websockets.protocol.Protocol.send_pong", lambda *_: None)
    pings = []
    monkeypatch.setattr("websockets.protocol.Protocol.send_ping", lambda _, data: pings.append(data))
    result = own_case("main: [{absent: Disconnection, during: 3600}]")
    assert (result.verdict, pings) == ("pass", [])


async def test_an_upgrade_request_may_say_that_it_has_no_body(harness):
    secret = base64.b64encode(b"BENCH|7:0123456789abcdef").decode()
    headers = {"Authorization": f"Basic {secret}", "Content-Length": "0"}
    url = f"ws://127.0.0.1:{harness.port}/ocpp/BENCH%7C7"
    async with connect(url, subprotocols=["ocpp2.0.1"], additional_headers=headers, proxy=None) as socket:
        assert await heartbeat(socket) == 3


async def test_a_frame_that_cannot_be_inflated_is_called_so(harness):
    async with dial(harness) as socket:
        socket.transport.write(b"\xc1\x84\0\0\0\0\xff\xff\xff\xff")  # text, compressed, masked with zeros
        with pytest.raises(ConnectionClosed):
            await socket.recv()
    await harness.session.peer.until(lambda: harness.log.run_findings, 5)
    assert "cannot be inflated" in harness.log.run_findings[0].message
