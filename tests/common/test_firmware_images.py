"""A user's own image, certificate, signature and key."""

import base64

import pytest
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from pydantic import ValidationError

from octt.common.firmware_images import configured_image
from octt.config.transfers import FilesConfig
from octt.pki.authority import embedded_pki
from octt.pki.issuing import Credential, certify, new_key, subject
from octt.script.expressions import Unknown
from octt.simulator.station.file_client import FileClient, TransferFailed
from octt.simulator.station.firmware_image import is_signed

CONTENT = b"an image"


@pytest.fixture
def image_with(tmp_path):
    signer = embedded_pki().get("firmware-signing")
    signature = signer.key.sign(CONTENT, ec.ECDSA(hashes.SHA256()))
    files = {
        "new image.bin": CONTENT,
        "signer.pem": signer.pem.encode(),
        "signer.key": signer.key_pem.encode(),
        "other.key": embedded_pki().get("mo-root").key_pem.encode(),
        "binary.sig": signature,
        "text.sig": base64.encodebytes(signature),
        "empty": b"",
    }
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)

    def image(is_broken=False, **settings):
        settings = {"firmware": "new image.bin", "signing_certificate": "signer.pem"} | settings
        return configured_image(FilesConfig.model_validate(settings, context={"folder": tmp_path}), is_broken=is_broken)

    return image


@pytest.mark.parametrize(
    "settings", [{"signature": "binary.sig"}, {"signature": "text.sig"}, {"signing_key": "signer.key"}]
)
def test_the_signature_verifies_and_the_invalid_one_does_not(image_with, settings):
    image = image_with(**settings)
    assert (image.name, image.content) == ("new_image.bin", CONTENT)
    assert is_signed(CONTENT, image.signature, image.certificate)
    assert not is_signed(CONTENT, image.invalid_signature, image.certificate)


def test_an_rsa_key_signs(image_with, tmp_path):
    key = new_key("rsa")
    signer = Credential("rsa", (certify(subject("rsa"), key.public_key(), key),), key)
    (tmp_path / "rsa.pem").write_text(signer.pem)
    (tmp_path / "rsa.key").write_text(signer.key_pem)
    image = image_with(signing_certificate="rsa.pem", signing_key="rsa.key")
    assert is_signed(CONTENT, image.signature, image.certificate)


@pytest.mark.parametrize(
    ("settings", "problem"),
    [
        ({"firmware": None}, "files.firmware is not set"),
        ({"is_broken": True, "signing_key": "signer.key"}, "files.broken_firmware is not set"),
        ({}, "files.signature or files.signing_key"),
        ({"signing_key": "other.key"}, "not the RSA or EC key of files.signing_certificate"),
        ({"signing_key": "signer.pem"}, "not an unencrypted private key"),
        ({"signing_certificate": "empty", "signature": "text.sig"}, "not a certificate"),
        ({"signature": "empty"}, "is no signature"),
    ],
)
def test_what_is_missing_or_wrong_is_named(image_with, settings, problem):
    with pytest.raises(Unknown, match=problem):
        image_with(**settings)


@pytest.mark.parametrize(
    ("settings", "problem"),
    [
        ({"firmware": "absent.bin"}, "there is no file"),
        ({"signing_certificate": None, "signature": "text.sig"}, "needs signing_certificate"),
    ],
)
def test_a_wrong_section_is_refused_when_it_is_read(image_with, settings, problem):
    with pytest.raises(ValidationError, match=problem):
        image_with(**settings)


@pytest.mark.parametrize("url", ["http://firmware.invalid/image", "ftp://127.0.0.1/image", "http:///image"])
async def test_the_simulator_keeps_to_loopback_and_its_protocols(url, monkeypatch):
    monkeypatch.setattr("asyncio.open_connection", lambda *_, **__: pytest.fail("it tried to connect"))
    with pytest.raises(TransferFailed, match="not a loopback URL of HTTP"):
        await FileClient(["HTTP"], list).download(url)
