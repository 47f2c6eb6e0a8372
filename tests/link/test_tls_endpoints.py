"""The harness's endpoints, as `openssl s_client` sees them on loopback."""

import asyncio
import base64
import shutil
import ssl
from subprocess import PIPE, STDOUT

import pytest
from cryptography.hazmat.primitives.asymmetric import ec
from hypothesis import given
from hypothesis import strategies as st

from octt.config.systems import StationConfig
from octt.link.hello import read_hello
from octt.link.listener import Listener
from octt.link.tls_server import Offer
from octt.pki.authority import Pki
from octt.pki.folder import Folder
from octt.pki.issuing import Credential, certify, subject
from octt.v201.message_set import MESSAGES

PASSWORD = "0123456789abcdef"
UPGRADE = (
    "GET /ocpp/CS1 HTTP/1.1\r\nHost: x\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\n"
    "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\nSec-WebSocket-Protocol: ocpp2.0.1\r\n"
    f"Authorization: Basic {base64.b64encode(f'CS1:{PASSWORD}'.encode()).decode()}\r\n\r\n"
).encode()
STATION = ("-cert", "station.pem", "-key", "station.key")


@pytest.fixture(scope="module")
def pki(tmp_path_factory):
    authority = Pki(Folder(tmp_path_factory.mktemp("pki")))
    for flaw in (None, "expired"):
        authority.folder.save(authority.station("CS1", flaw=flaw))
    return authority


class Events(asyncio.Queue):
    link_changed = asyncio.Queue.put_nowait


@pytest.fixture
async def listen(pki):
    started = []

    async def start(profile):
        config = StationConfig(id="CS1", listen="127.0.0.1:0", security_profile=profile, password=PASSWORD)
        started.append(listener := Listener(config, MESSAGES, lambda: pki))
        listener.observer = Events()
        await listener.start()
        return listener

    yield start
    for listener in started:
        await listener.stop()


@pytest.fixture
def s_client(pki, listen):
    """Returns the link's first event, and what the client printed."""
    if not shutil.which("openssl"):
        pytest.skip("needs the openssl command")

    async def connect(profile, *options, offer=None, root="csms-root", listener=None):
        listener = listener or await listen(profile)
        listener.present(None, offer or Offer())
        client = await asyncio.create_subprocess_exec(
            *("openssl", "s_client", "-connect", str(listener.endpoints["first"].address), "-brief"),
            *("-CAfile", f"{root}.pem", "-partial_chain", "-verify_return_error", *options),
            cwd=pki.folder.path,
            stdin=PIPE,
            stdout=PIPE,
            stderr=STDOUT,
        )
        client.stdin.write(UPGRADE)
        try:
            event = {}
            while "endpoint" not in event:  # the end of an earlier connection is passed over
                event = await asyncio.wait_for(listener.observer.get(), 10)
        finally:
            client.stdin.close()
            printed = await asyncio.wait_for(client.stdout.read(), 10)
            await client.wait()
        return event, printed.decode(errors="replace")

    return connect


@pytest.mark.parametrize("profile", [2, 3])
@pytest.mark.parametrize(
    ("suite", "name"),
    [
        ("ECDHE-ECDSA-AES128-GCM-SHA256", "TLS_ECDHE_ECDSA_WITH_AES_128_GCM_SHA256"),
        ("ECDHE-ECDSA-AES256-GCM-SHA384", "TLS_ECDHE_ECDSA_WITH_AES_256_GCM_SHA384"),
        ("AES128-GCM-SHA256", "TLS_RSA_WITH_AES_128_GCM_SHA256"),
        ("AES256-GCM-SHA384", "TLS_RSA_WITH_AES_256_GCM_SHA384"),
    ],
)
async def test_each_required_suite(s_client, pki, profile, suite, name):
    event, printed = await s_client(profile, "-tls1_2", "-cipher", suite, "-verify_ip", "127.0.0.1", *STATION)
    assert "Verification: OK" in printed and f"Ciphersuite: {suite}" in printed
    assert (event["event"], event["tls_version"], event["cipher_suite"]) == ("open", "TLSv1.2", suite)
    assert [each for each in event["offered_suites"] if each.startswith("TLS")] == [name]
    assert event["security_profile"] == profile
    assert event.get("certificate") == (pki.station("CS1").pem if profile == 3 else None)


async def test_the_certificate_is_for_the_name_that_the_station_asks_for(s_client):
    event, printed = await s_client(2, "-servername", "csms.example", "-verify_hostname", "csms.example")
    assert (event["event"], event["tls_version"]) == ("open", "TLSv1.3")
    assert "csms.example" in printed and "Verification: OK" in printed


@pytest.mark.parametrize(
    ("profile", "options", "reason"),
    [
        (1, (), "it speaks TLS (wss://) to a plain port"),
        (2, ("-tls1_1", "-cipher", "ALL:@SECLEVEL=0"), "it offers no TLS version that the endpoint takes"),
        (3, (), "it presents no client certificate"),
        (3, ("-cert", "station-expired.pem", "-key", "station-expired.key"), "certificate has expired"),
    ],
)
async def test_a_failed_handshake_is_an_event_with_its_reason(s_client, profile, options, reason):
    event, _ = await s_client(profile, *options)
    assert event["refused"] == "tls" and reason in event["reason"]


@pytest.mark.parametrize(
    ("offer", "said"),
    [
        (Offer(flaw="expired"), "certificate has expired"),
        (Offer(flaw="future"), "not yet valid"),
        (Offer(flaw="unknown"), "verify error"),
        (Offer(flaw="wrong-name"), "mismatch"),
        (Offer(is_old=True), "protocol"),
    ],
)
async def test_openssl_refuses_what_a_station_must_refuse(s_client, offer, said):
    event, printed = await s_client(2, "-min_protocol", "TLSv1.2", "-verify_ip", "127.0.0.1", offer=offer)
    assert event["refused"] == "door" and said in printed


@pytest.mark.parametrize("profile", [2, 3])
@pytest.mark.parametrize(
    ("root", "with_root", "gets_in"),
    [("csms-root", False, False), ("csms-root-2", False, True), ("csms-root", True, True), ("csms-root-2", True, True)],
)
async def test_a_new_root_leads_back_to_the_old_only_when_that_is_meant(s_client, profile, root, with_root, gets_in):
    event, _ = await s_client(profile, *STATION, offer=Offer("csms-root-2", with_root), root=root)
    assert (event["event"] == "open") == gets_in


@pytest.mark.parametrize(("sent", "reason"), [(UPGRADE, "needs wss://"), (b"\x16\x03\x01\x00\x04\x01\0\0\0", "fails")])
async def test_what_is_no_tls_is_turned_away(listen, sent, reason):
    listener = await listen(2)
    _, writer = await asyncio.open_connection(*listener.endpoints["first"].address)
    writer.write(sent)
    event = await asyncio.wait_for(listener.observer.get(), 5)
    writer.close()
    assert event["refused"] == "tls" and reason in event["reason"]


def client_hello():
    outgoing = ssl.MemoryBIO()
    with pytest.raises(ssl.SSLWantReadError):
        ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT).wrap_bio(
            ssl.MemoryBIO(), outgoing, False, "csms.example"
        ).do_handshake()
    return outgoing.read()


def test_a_hello_is_read_once_all_its_records_have_come():
    whole = client_hello()
    parts = (whole[5:40], whole[40:])
    split = b"".join(whole[:3] + len(part).to_bytes(2) + part for part in parts)
    assert read_hello(split) == read_hello(whole)
    assert read_hello(whole).server_name == "csms.example"
    assert all(read_hello(split[:length]) is None for length in range(len(split)))


@given(st.binary(max_size=200))
def test_a_malformed_hello_is_still_read(body):
    message = b"\x01" + len(body).to_bytes(3) + body
    assert read_hello(b"\x16\x03\x01" + len(message).to_bytes(2) + message) is not None


@pytest.mark.parametrize("version", ["TLSv1.2", "TLSv1.3"])
async def test_a_certificate_on_p224_is_admitted_once_a_handshake_has_shown_it(s_client, listen, pki, version):
    key = ec.generate_private_key(ec.SECP224R1())
    pki.folder.save(Credential("p224", (certify(subject("CS1"), key.public_key(), pki.get("csms-root")),), key))
    listener = await listen(3)
    p224, curves = ("-cert", "p224.pem", "-key", "p224.key"), ("-max_protocol", version, "-curves", "P-256:P-224")
    events = [(await s_client(3, *who, *curves, listener=listener))[0] for who in (p224, p224, p224, STATION, STATION)]
    assert [each.get("refused") for each in events] == ["door", None, None, "door", None], events
    assert events[1]["certificate"] == pki.get("p224").pem
