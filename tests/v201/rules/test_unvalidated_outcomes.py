"""What Part 6 prints no validation for: subjects, ages, file names, and orders that are taken back."""

import re

import pytest
from simulated import explained, run_case
from wires import Rewriting, on

from octt.simulator.csms import certificates
from octt.simulator.station import x509

PROFILE_3 = {"variables": {"SecurityCtrlr.SecurityProfile": "3"}}


def found(result):
    return {(each.severity, each.rule, each.reference) for each in result.findings}


def followed_by(name, make):
    """The CSMS sends the request `make(sent)` at the first Heartbeat after `name` has gone out."""
    sent = {}

    def rewrite(each, frame):
        sent.setdefault(each, []).append(frame[-1])
        if each == "HeartbeatResponse" and name in sent and "extra" not in sent:
            sent["extra"] = []
            return [[2, "extra", *make(sent)], frame]
        return None

    return Rewriting(rewrite)


@pytest.mark.parametrize(
    "name",
    [
        *("TC_F_11_CS", "TC_F_13_CS", "TC_H_01_CS", "TC_K_39_CS", "TC_N_25_CS", "TC_N_35_CS", "TC_N_36_CS"),
        *("TC_A_11_CSMS", "TC_H_17_CSMS", "TC_I_02_CSMS", "TC_K_60_CSMS", "TC_N_46_CSMS", "TC_O_04_CSMS"),
    ],
)
def test_controls(name):
    result = run_case(name)
    assert (result.verdict, result.findings, result.run_findings) == ("pass", [], []), explained(result)


@pytest.mark.parametrize("name", ["TC_F_11_CS", "TC_F_13_CS"])
def test_stale_triggered_values(name):
    result = run_case(name, faults=("triggered-values-are-stale",))
    assert ("fail", "trigger-current") in {each[:2] for each in found(result)}, explained(result)


@pytest.mark.parametrize("name", ["TC_N_25_CS", "TC_N_35_CS", "TC_N_36_CS"])
def test_a_log_under_another_name(name):
    result = run_case(name, faults=("log-has-another-name",))
    assert found(result) == {("fail", None, "N01.FR.21")}, explained(result)


@pytest.mark.parametrize(("name", "is_wrong"), [("CS001", False), ("CS999", True), ("https://cs.example", True)])
def test_the_name_in_a_signing_request(monkeypatch, name, is_wrong):
    new_request = x509.new_request
    monkeypatch.setattr(x509, "new_request", lambda _, *more: new_request(name, *more))
    result = run_case("TC_A_11_CS", **PROFILE_3)
    assert found(result) == ({("fail", "signing-request", "A00.FR.511")} if is_wrong else set()), explained(result)


def test_a_certificate_in_another_name(monkeypatch):
    from cryptography.x509 import load_pem_x509_csr

    from octt.pki import CSMS_ROOT
    from octt.pki.issuing import certify, pem_of, subject
    from octt.simulator.csms.parts import security

    def signed(pki, csr, *_, **__):
        return pem_of(certify(subject("CS999"), load_pem_x509_csr(csr.encode()).public_key(), pki.get(CSMS_ROOT)))

    for module in (certificates, security):
        monkeypatch.setattr(module, "signed", signed, raising=False)
    result = run_case("TC_A_11_CSMS")
    assert ("fail", "csms-certificate", "A00.FR.511") in found(result), explained(result)


def test_another_evse_is_reserved():
    def move(frame):
        if frame[3]["connectorStatus"] == "Reserved":
            frame[3]["evseId"] = 2

    result = run_case("TC_H_01_CS", wire=on("StatusNotification", move))
    assert ("fail", "reservation-status", "Part 2, H01.FR.23") in found(result), explained(result)


def test_a_composite_period_beyond_the_duration():
    def extend(frame):
        periods = frame[2]["schedule"]["chargingSchedulePeriod"]
        periods.append(periods[-1] | {"startPeriod": 900})

    result = run_case("TC_K_39_CS", wire=on("GetCompositeScheduleResponse", extend))
    assert found(result) == {("fail", "composite-schedule", "K08.FR.02")}, explained(result)


def test_a_phase_for_an_evse_that_never_said_it_can_switch():
    def choose(frame):
        schedule = frame[3]["chargingProfile"]["chargingSchedule"][0]
        schedule["chargingSchedulePeriod"][0].update(numberPhases=1, phaseToUse=2)

    result = run_case("TC_K_60_CSMS", wire=on("SetChargingProfile", choose))
    assert found(result) == {("fail", "profile-sent", "K01.FR.20")}, explained(result)


@pytest.mark.parametrize(
    ("name", "undoing", "action"),
    [
        ("TC_H_17_CSMS", "CancelReservation", "ReserveNow"),
        ("TC_O_04_CSMS", "ClearDisplayMessage", "SetDisplayMessage"),
    ],
)
def test_what_was_removed_is_put_back(name, undoing, action):
    result = run_case(name, wire=followed_by(undoing, lambda sent: (action, sent[action][0])))
    assert ("fail", "csms-contradiction") in {each[:2] for each in found(result)}, explained(result)


def test_a_cleared_customer_is_listed_again():
    def relist(sent):
        entry = {"idToken": sent["CustomerInformation"][0]["idToken"], "idTokenInfo": {"status": "Accepted"}}
        return "SendLocalList", {"versionNumber": 9, "updateType": "Differential", "localAuthorizationList": [entry]}

    result = run_case("TC_N_46_CSMS", wire=followed_by("CustomerInformation", relist))
    assert found(result) == {("fail", "csms-contradiction", "N10.FR.02")}, explained(result)


def test_another_cost_after_the_final_one():
    def cost(_):
        return "CostUpdated", {"totalCost": 9.5, "transactionId": transaction_ids[-1]}

    transaction_ids = []
    wire = followed_by("TransactionEventResponse", cost)
    wrap = wire.wrap

    class Listening:
        def __init__(self, socket):
            self._socket, self.send, self.close = socket, socket.send, socket.close

        async def recv(self):
            text = await self._socket.recv()
            transaction_ids.extend(re.findall(r'"transactionId":"([^"]+)"', text))
            return text

    wire.wrap = lambda socket: wrap(Listening(socket))
    result = run_case("TC_I_02_CSMS", wire=wire)
    assert found(result) == {("warning", "csms-unknown-transaction", "I03.FR.02")}, explained(result)
