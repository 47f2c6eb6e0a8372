"""The V2G and MO chains and the OCSP responder, held against `openssl`."""

import asyncio
import base64
import shutil
import subprocess
from urllib.parse import quote

import aiohttp
import pytest
from click.testing import CliRunner
from cryptography.x509 import ocsp

from octt.cli.main import main
from octt.config.types import Address
from octt.config.values import Values
from octt.link.ocsp_server import OcspServer
from octt.pki import iso15118
from octt.pki.authority import RECIPES, Pki
from octt.pki.folder import Folder
from octt.pki.ocsp import Statuses
from octt.pki.reading import facts_of

needs_openssl = pytest.mark.skipif(not shutil.which("openssl"), reason="needs the openssl command")


def openssl(folder, *arguments):
    done = subprocess.run(["openssl", *arguments], cwd=folder, capture_output=True, text=True, timeout=20)
    return done.stdout + done.stderr


def make(folder):
    result = CliRunner().invoke(main, ["pki", "--folder", str(folder)])
    assert result.exit_code == 0, result.output
    return result.output


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("pki")
    make(path)
    return path


@pytest.fixture
async def url(folder):
    server = OcspServer(Statuses(Pki(Folder(folder))).answer)
    yield f"http://127.0.0.1:{await server.start(Address('127.0.0.1', 0))}/"
    await server.stop()


@needs_openssl
@pytest.mark.parametrize(("leaf", "root"), [("contract", "mo-root"), ("v2g-station", "v2g-root")])
def test_a_chain_verifies_and_fits_iso_15118(folder, leaf, root):
    verified = openssl(folder, "verify", "-x509_strict", "-CAfile", f"{root}.pem", "-untrusted", *[f"{leaf}.pem"] * 2)
    assert verified.strip() == f"{leaf}.pem: OK"
    chain = Pki(Folder(folder)).get(leaf).chain
    assert [len(each.tbs_certificate_bytes) + 90 <= 800 for each in chain] == [True] * 3


def test_the_default_emaid_is_that_of_the_contract(folder):
    assert facts_of(Pki(Folder(folder)).get("contract").certificate)["common_name"] == Values().emaid


@pytest.mark.parametrize(("key_type", "root"), [("ecdsa", "v2g-root.pem"), ("rsa", "v2g-root-ecdsa.pem")])
def test_a_folder_without_the_chains_is_extended_and_not_changed(tmp_path, key_type, root):
    earlier = Pki(Folder(tmp_path, key_type))
    for name in RECIPES:
        earlier.get(name)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert root in make(tmp_path)
    assert {path: path.read_bytes() for path in before} == before
    pki = Pki(Folder(tmp_path))
    assert {facts_of(pki.get(name).certificate)["key_type"] for name in iso15118.CHAINS} == {"ecdsa"}
    assert iso15118.leads_to(pki.get("v2g-station").chain, pki.get(root.removesuffix(".pem")).certificate)


@needs_openssl
@pytest.mark.parametrize(
    ("asked", "status"),
    [
        (("-cert", "contract.pem"), "contract.pem: good"),
        (("-sha256", "-cert", "contract.pem"), "contract.pem: good"),
        (("-cert", "contract-revoked.pem"), "contract-revoked.pem: revoked"),
        (("-serial", "7"), "7: unknown"),
    ],
)
async def test_openssl_accepts_the_answers(folder, url, asked, status):
    arguments = ("ocsp", "-CAfile", "mo-root.pem", "-issuer", "mo-sub-ca-2.pem", *asked, "-url", url)
    printed = await asyncio.to_thread(openssl, folder, *arguments)
    assert status in printed and "Response verify OK" in printed and "WARNING" not in printed, printed


@needs_openssl
async def test_another_issuer_is_refused(folder, url):
    printed = await asyncio.to_thread(openssl, folder, "ocsp", "-issuer", "csms-root.pem", "-serial", "7", "-url", url)
    assert "unauthorized" in printed


@needs_openssl
async def test_get_and_bad_requests(folder, url, tmp_path):
    openssl(folder, "ocsp", "-issuer", "mo-sub-ca-2.pem", "-cert", "contract.pem", "-reqout", str(tmp_path / "request"))
    good = quote(base64.b64encode((tmp_path / "request").read_bytes()), safe="")
    async with aiohttp.ClientSession() as client:
        answers = [
            ocsp.load_der_ocsp_response(await (await client.request(method, url + path, data=body)).read())
            for method, path, body in (("GET", good, None), ("GET", "x", None), ("POST", "", b"\x30\x03bad"))
        ]
    assert [each.response_status.name for each in answers] == ["SUCCESSFUL", "MALFORMED_REQUEST", "MALFORMED_REQUEST"]


def test_an_answer_about_another_certificate_or_with_a_wrong_signature_says_nothing(folder):
    pki = Pki(Folder(folder))
    statuses, data = Statuses(pki), pki.hash_data("contract", "SHA384")
    answer = statuses.answer_to_data(data)
    signature = ocsp.load_der_ocsp_response(answer).signature
    assert statuses.status_in(answer, data) == "good"
    assert statuses.status_in(answer, pki.hash_data("contract-revoked", "SHA384")) is None
    assert statuses.status_in(answer.replace(signature, signature[:-1] + bytes([signature[-1] ^ 1])), data) is None
    assert statuses.answer_to_data(data | {"serialNumber": "no hex"}) is None
