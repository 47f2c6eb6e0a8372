"""A secret is known by its type in the configuration and by its place in a message."""

import json
import socket

import pytest

from octt.campaign.target import settings_of
from octt.config.loading import parse_config
from octt.record.redaction import Redactor

CSMS = """
[csms]
url = "ws://user:in@the-url-1@ADDRESS/ocpp"
station_id = "A"
password = "usual-password-2"
[[csms.other_stations]]
station_id = "B"
password = "other-password-3"
url = "ws://user:other-url-4@ADDRESS/ocpp"
[[csms.other_stations]]
station_id = "C"
password = "tiny-5"
[operator]
kind = "http"
url = "http://user:operator-url-6@ADDRESS"
headers = { X-Token = "operator-header-7" }
[timeouts]
connect = 1
[values]
played_reconnect_wait = 0.01
"""
PLANTED = ["the-url-1", "usual-password-2", "other-password-3", "other-url-4", "tiny-5", "operator-url-6", "header-7"]
PROFILE = """
    main:
      - send: SetNetworkProfile
        with:
          configurationSlot: 2
          connectionData:
            messageTimeout: 30
            ocppCsmsUrl: "ws://user:{{ 'url' }}@place-1@{{ endpoint_url('first')[5:] }}"
            ocppInterface: Wired0
            ocppTransport: JSON
            ocppVersion: OCPP20
            securityProfile: 1
            apn: {apn: a, apnAuthentication: PAP, apnPassword: "{{ 'apn' }}-2", simPin: "{{ 4000 * 1000 + 3 }}"}
            vpn: {server: s, user: u, type: IKEv2, password: "{{ 'vpn' }}-4", key: "{{ 'vpn' }}-5"}
      - send: SetVariables
        with:
          setVariableData: ["{{ ref('SecurityCtrlr.BasicAuthPassword', attributeValue='a-new-long-place' + '-6') }}"]
    """


def written_by(folder):
    return "".join(path.read_text(encoding="utf-8") for path in folder.rglob("*") if path.is_file())


def test_no_secret_of_the_configuration_is_in_what_a_run_writes(octt, tmp_path):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        address = "{}:{}".format(*deaf.getsockname())
        (tmp_path / "octt.toml").write_text(CSMS.replace("ADDRESS", address))
        result = octt("run", "TC_F_24_CSMS", "--report-dir", "report")
    everything = result.output + written_by(tmp_path / "report")
    assert f"{address}/ocpp" in everything
    assert [secret for secret in PLANTED if secret in everything] == []


def test_a_setting_is_not_hidden_for_its_name(tmp_path):
    config = parse_config(tmp_path / "octt.toml", '[station]\nid = "A"\n[values.custom]\npassword_length = 20')
    assert settings_of(config)["values.custom.password_length"] == "20"


def test_no_secret_of_a_message_is_in_what_a_run_writes(octt, tmp_path):
    (tmp_path / "TC_X_01_CS.yaml").write_text(
        f"id: TC_X_01_CS\nname: n\npurpose: p\n{PROFILE.replace(chr(10) + '    ', chr(10))}"
    )
    result = octt("run", "TC_X_01_CS", "--fast", "--scripts", "TC_X_01_CS.yaml", "--report-dir", "report")
    everything = result.output + written_by(tmp_path / "report")
    assert "apnPassword" in everything and "BasicAuthPassword" in everything
    assert [each for each in ("place-1@", "apn-2", "4000003", "vpn-4", "vpn-5", "place-6") if each in everything] == []


@pytest.mark.parametrize("data", [{"key": "OfflineThreshold"}, {"password": "OfflineThreshold"}])
def test_a_word_makes_no_secret(data):
    redactor, frame = Redactor(), json.dumps([2, "a", "DataTransfer", {"vendorId": "v", "data": data}])
    assert redactor.frame(frame) == frame
    assert redactor.text("OfflineThreshold") == "OfflineThreshold"
