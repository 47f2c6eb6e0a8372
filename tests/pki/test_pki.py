"""The PKI folder, held against `openssl`."""

import os
import re
import shutil
import subprocess
import sys

import pytest
from click.testing import CliRunner

from octt.cli.main import main
from octt.pki import PkiError
from octt.pki.authority import Pki
from octt.pki.folder import Folder
from octt.pki.reading import facts_of, read_request

needs_openssl = pytest.mark.skipif(not shutil.which("openssl"), reason="needs the openssl command")


def openssl(folder, *arguments):
    done = subprocess.run(["openssl", *arguments], cwd=folder, capture_output=True, text=True, timeout=20)
    return done.stdout + done.stderr


def make(folder, *options):
    return CliRunner().invoke(main, ["pki", "--folder", str(folder), *options])


@pytest.fixture(scope="module", params=["ecdsa", "rsa"])
def folder(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("pki")
    made = make(path, "--key-type", request.param, "--host", "csms.example", "--station", "SN1")
    assert made.exit_code == 0 and "csms-root.pem" in made.output
    pki = Pki(Folder(path))
    for flaw in ("unknown", "expired", "future", "wrong-name", "wildcard"):
        (path / f"{flaw}.crt").write_text(pki.server("csms.example", flaw=flaw).pem)
    (path / "renewed.crt").write_text(pki.server("csms.example", root="csms-root-2").pem)
    return path


@needs_openssl
@pytest.mark.parametrize(
    ("root", "arguments", "said"),
    [
        ("csms-root", "-purpose sslserver -verify_hostname csms.example server-ecdsa.pem", ": OK"),
        ("csms-root", "-purpose sslserver -verify_hostname csms.example server-rsa.pem", ": OK"),
        ("csms-root", "-purpose sslclient station.pem", ": OK"),
        ("csms-root", "-untrusted csms-root-2.pem renewed.crt", ": OK"),
        ("csms-root-2", "-partial_chain renewed.crt", ": OK"),
        ("csms-root", "renewed.crt", "unable to get local issuer"),
        ("csms-root", "unknown.crt", "unable to get local issuer"),
        ("csms-root", "expired.crt", "has expired"),
        ("csms-root", "future.crt", "not yet valid"),
        ("csms-root", "-verify_hostname csms.example wrong-name.crt", "ostname mismatch"),
        ("csms-root", "wildcard.crt", ": OK"),
        ("expired-root", "expired-root.pem", "has expired"),
        ("manufacturer-root", "firmware-signing.pem", ": OK"),
        ("manufacturer-root", "firmware-signing-expired.pem", "has expired"),
        ("manufacturer-root", "firmware-signing-unknown.pem", "unable to get local issuer"),
    ],
)
def test_openssl_verify_agrees(folder, root, arguments, said):
    assert said in openssl(folder, "verify", "-x509_strict", "-CAfile", f"{root}.pem", *arguments.split())


@needs_openssl
@pytest.mark.parametrize("algorithm", ["SHA256", "SHA384", "SHA512"])
@pytest.mark.parametrize("name", ["csms-root", "csms-root-2"])
def test_hash_data_is_openssls_ocsp_certificate_id(folder, name, algorithm):
    text = openssl(
        folder, "ocsp", f"-{algorithm.lower()}", "-issuer", "csms-root.pem", "-cert", f"{name}.pem", "-req_text"
    )
    found = dict(re.findall(r"(Name Hash|Key Hash|Serial Number): (\w+)", re.sub(r"\\\n\s*", "", text)))
    theirs = {"hashAlgorithm": algorithm, "issuerNameHash": found["Name Hash"], "issuerKeyHash": found["Key Hash"]}
    theirs["serialNumber"] = found["Serial Number"]
    pki = Pki(Folder(folder))
    assert pki.name_by_hash(theirs) == name
    assert not pki.identifies(theirs | {"issuerKeyHash": found["Name Hash"]}, name)


@needs_openssl
def test_a_users_own_root_signs_an_openssl_request(tmp_path):
    new = ["req", "-newkey", "rsa:2048", "-nodes", "-subj"]
    openssl(tmp_path, *new, "/CN=Own", "-x509", "-keyout", "csms-root.key", "-out", "csms-root.pem")
    openssl(tmp_path, *new, "/O=CSO/CN=SN2", "-keyout", "own.secret", "-out", "own.csr")
    request = read_request((tmp_path / "own.csr").read_text())
    assert facts_of(request) == {"common_name": "SN2", "organization": "CSO", "key_type": "rsa", "key_bits": 2048}
    (tmp_path / "own.crt").write_text(Pki(Folder(tmp_path)).sign(request))
    assert "own.crt: OK" in openssl(tmp_path, "verify", "-CAfile", "csms-root.pem", "own.crt")


def test_nothing_is_overwritten_and_keys_are_private(folder):
    before = {path: path.read_bytes() for path in folder.iterdir()}
    again = make(folder, "--host", "other.example", "--key-type", "rsa")
    assert again.exit_code == 0 and "0 certificates made" in again.output
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
    assert (folder / ".gitignore").read_text() == "*\n"
    assert os.name == "nt" or {path.stat().st_mode & 0o777 for path in folder.glob("*.key")} == {0o600}


def test_the_configuration_may_name_files_of_the_pki_before_it_is_made(tmp_path):
    config = tmp_path / "octt.toml"
    config.write_text('[station]\nid = "CS001"\n[files]\nsigning_certificate = "pki/firmware-signing.pem"\n')
    result = make(tmp_path / "pki", "--config", str(config))
    assert result.exit_code == 0, result.output
    assert (tmp_path / "pki/firmware-signing.pem").is_file()


def test_a_root_without_its_key_serves_with_the_users_certificate_and_signs_nothing(folder, tmp_path):
    for name in ("csms-root.pem", "server-rsa.pem", "server-rsa.key"):
        shutil.copy(folder / name, tmp_path)
    pki = Pki(Folder(tmp_path))
    assert pki.server("192.0.2.1", "rsa").pem == (folder / "server-rsa.pem").read_text()
    with pytest.raises(PkiError, match=r"without csms-root\.key"):
        pki.server("csms.example", flaw="expired")


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("pki.json", '{"format": 2}', "has format 2"),
        ("pki.json", "[]", "must be JSON"),
        ("csms-root.pem", "nonsense", "is not a PEM certificate"),
        ("csms-root.key", "nonsense", "is not an RSA or elliptic-curve key"),
    ],
)
def test_a_broken_folder_is_named(tmp_path, name, text, said):
    (tmp_path / name).write_text(text)
    result = make(tmp_path)
    assert result.exit_code == 2 and name in result.output and said in result.output


def test_a_case_without_certificates_loads_no_cryptography(tmp_path):
    program = (
        "import sys; from octt.cli.main import main\n"
        "try: main(['run', '--fast', 'TC_B_02_CS', '--report-dir', 'report'])\n"
        "except SystemExit as end: print(end.code, 'cryptography' in sys.modules)"
    )
    done = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True, timeout=60)
    assert done.stdout.splitlines()[-1] == "0 False"


def test_a_name_cannot_lead_out_of_the_folder(tmp_path):
    Pki(Folder(tmp_path / "elsewhere")).get("csms-root")
    pki = Pki(Folder(tmp_path / "pki"))
    pki.get("csms-root")
    for name in ("../elsewhere/csms-root", str(tmp_path / "elsewhere" / "csms-root"), "..\\x", "a\0b"):
        with pytest.raises(PkiError, match="is a path"):
            pki.get(name)
