"""The model of a station's attempts, credentials, certificates, firmware, logs and customer data.

Each row is a station that misbehaves where no step looks. Its control is the same case without that.
"""

import copy
import itertools
import json
from functools import cache

import pytest
from simulated import explained, run_case, run_cases
from wires import Rewriting, on, setting

from octt.campaign.embedded import Simulation
from octt.simulator.station.parts.network import Network

_ids = itertools.count()


@cache
def control(case, simulator):
    return run_case(case, simulator=simulator)


def assert_found(case, simulator, rule, reference, severity="fail", **fault):
    result, clean = run_case(case, simulator=simulator, **fault), control(case, simulator)
    found = [(each.rule, each.reference, each.severity) for each in result.findings]
    assert (rule, reference, severity) in found, f"{found}\n{explained(result)}"
    assert result.verdict == ("fail" if severity == "fail" else "pass")
    assert (clean.verdict, clean.findings, clean.run_findings) == ("pass", [], []), explained(clean)


@pytest.mark.parametrize(
    ("case", "simulator", "fault", "rule", "reference"),
    [
        ("TC_A_04_CS", "tls", "tries-plain-first", "security-profile", "A00.FR.312"),
        ("TC_A_07_CS", "mtls", "tries-plain-first", "security-profile", "A00.FR.415"),
        ("TC_A_05_CS", "tls", "retries-without-verifying", "tls", "A00.FR.311"),
        ("TC_A_06_CS", "tls", "accepts-old-tls", "tls", "A00.FR.313"),
        ("TC_A_09_CS", "ac", "forgets-password-at-reboot", "password", "A01.FR.01"),
        ("TC_A_09_CS", "tls", "forgets-password-at-reboot", "password", "A01.FR.01"),
        ("TC_A_10_CS", "ac", "password-in-hex-after-reset", "password", "A00.FR.203"),
        ("TC_A_11_CS", "mtls", "csr-reuses-key", "signing-request", "A02.FR.02"),
        ("TC_A_15_CS", "mtls", "csr-reuses-key", "signing-request", "A02.FR.02"),
        ("TC_A_11_CS", "mtls", "keeps-old-certificate", "station-certificate", "A02.FR.08"),
        ("TC_A_11_CS", "mtls", "loses-certificate-on-renewal", "security-profile", "A00.FR.402"),
        ("TC_A_14_CS", "mtls", "uses-rejected-certificate", "station-certificate", "A02.FR.07"),
        ("TC_A_22_CS", "tls", "accepts-lower-profile", "network-profile", "B09.FR.04"),
        ("TC_A_22_CS", "tls", "uses-refused-profile", "security-profile", "A00.FR.312"),
        ("TC_A_23_CS", "mtls", "repeats-csr-at-once", "signing-request", "A02.FR.18"),
        ("TC_L_02_CS", "ac", "firmware-dates-ignored", "firmware-time", "L01.FR.16"),
        ("TC_L_03_CS", "ac", "firmware-dates-ignored", "firmware-time", "L01.FR.13"),
        ("TC_L_05_CS", "ac", "firmware-refused-and-installed", "firmware-status", "Part 2, L01"),
        ("TC_L_18_CS", "ac", "firmware-refused-and-installed", "firmware-status", "Part 2, L01"),
        ("TC_L_06_CS", "ac", "firmware-failure-reported-as-update", "security-event", "L01.FR.31"),
        ("TC_L_13_CS", "dc", "firmware-unblocks-early", "firmware-blocking", "Part 2, L01.FR.07"),
        ("TC_L_15_CS", "ac", "firmware-unblocks-early", "firmware-blocking", "Part 2, L01.FR.07"),
        ("TC_L_15_CS", "ac", "firmware-ignores-transactions", "firmware-transaction", "L01.FR.33"),
        ("TC_M_07_CS", "ac", "installs-refused-root", "installed-roots", "M05.FR.07"),
        ("TC_M_20_CS", "ac", "keeps-deleted-root", "installed-roots", "M04.FR.02"),
        ("TC_N_26_CS", "ac", "log-upload-retried-too-often", "log-retries", "Part 2, GetLogRequest"),
        ("TC_N_36_CS", "ac", "log-upload-is-not-cancelled", "log-status", "Part 2, N01"),
        (
            "TC_N_31_CS",
            "ac",
            "customer-data-after-last-part",
            "customer-information",
            "Part 2, NotifyCustomerInformationRequest",
        ),
    ],
)
def test_a_planted_fault_breaks_its_rule(case, simulator, fault, rule, reference):
    assert_found(case, simulator, rule, reference, faults=(fault,))


@pytest.mark.parametrize(
    ("case", "simulator", "fault", "step"),
    [
        ("TC_A_05_CS", "mtls", "retries-without-verifying", "5"),
        ("TC_L_12_CS", "dc", "firmware-waits-for-one-transaction", "7"),
        ("TC_L_14_CS", "ac", "firmware-waits-for-one-transaction", "13"),
        ("TC_L_13_CS", "dc", "firmware-unblocks-early", "5"),
        ("TC_N_35_CS", "ac", "logs-password", "5"),
    ],
)
def test_a_late_or_repeated_fault_fails_its_step(case, simulator, fault, step):
    result = run_case(case, simulator=simulator, faults=(fault,))
    assert step in [each.step for each in result.findings if each.severity == "fail"], explained(result)
    assert control(case, simulator).verdict == "pass"


class Inserting(Rewriting):
    """Sends a request of its own after the first frame of this name that has these fields, and swallows the answer.

    It waits for the answer to that frame, so that no two CALLs are open. `requestId` defaults to the last one sent.
    """

    def __init__(self, name, fields, action, payload):
        self._name, self._fields, self._action, self._payload = name, fields, action, payload
        self._request_id = self._waits_for = None
        self._is_done = False
        super().__init__(self._watch)

    def _watch(self, name, frame):
        if not self._is_done and name == self._name and self._fields.items() <= frame[-1].items():
            self._is_done, self._waits_for = True, frame

    def wrap(self, socket):
        wrapped = super().wrap(socket)
        receive = wrapped.recv

        async def recv():
            text = await receive()
            frame = json.loads(text)
            if frame[0] == 2:
                self._request_id = frame[3].get("requestId", self._request_id)
            elif self._waits_for and frame[1] == self._waits_for[1]:
                given = self._payload(self._waits_for[-1]) if callable(self._payload) else self._payload
                payload = {name: self._request_id if value is ... else value for name, value in given.items()}
                await socket.send(json.dumps([2, f"inserted-{next(_ids)}", self._action, payload]))
                await socket.recv()
            return text

        wrapped.recv = recv
        return wrapped


FIRMWARE, LOG, EVENT = "FirmwareStatusNotification", "LogStatusNotification", "SecurityEventNotification"
ENUM = "Part 2, FirmwareStatusEnumType"


def status(value):
    return {"status": value, "requestId": ...}


def event(kind):
    return lambda _: {"type": kind, "timestamp": "2026-01-01T00:00:00Z"}


@pytest.mark.parametrize(
    ("case", "after", "inserted", "rule", "reference"),
    [
        ("TC_L_07_CS", (FIRMWARE, "DownloadFailed"), (FIRMWARE, status("Downloaded")), "firmware-status", ENUM),
        ("TC_L_07_CS", (FIRMWARE, "DownloadFailed"), (FIRMWARE, status("DownloadFailed")), "firmware-status", ENUM),
        ("TC_L_01_CS", (FIRMWARE, "Installed"), (FIRMWARE, status("InstallationFailed")), "firmware-status", ENUM),
        ("TC_L_01_CS", (FIRMWARE, "Downloaded"), (FIRMWARE, status("Installing")), "firmware-status", "L01.FR.01"),
        ("TC_L_01_CS", (FIRMWARE, "Installed"), (FIRMWARE, {"status": "Idle"}), "firmware-status", ENUM),
        (
            "TC_L_01_CS",
            (FIRMWARE, "Downloaded"),
            (EVENT, event("InvalidFirmwareSignature")),
            "security-event",
            "L01.FR.03",
        ),
        ("TC_L_07_CS", (FIRMWARE, "DownloadFailed"), (EVENT, event("FirmwareUpdated")), "security-event", "L01.FR.31"),
        ("TC_N_25_CS", (LOG, "Uploaded"), (FIRMWARE, status("Downloading")), "firmware-status", "L01.FR.10"),
        ("TC_N_25_CS", (LOG, "Uploaded"), (LOG, status("UploadFailure")), "log-status", "Part 2, N01"),
        ("TC_N_25_CS", (LOG, "Uploading"), (LOG, status("AcceptedCanceled")), "log-status", "N01.FR.20"),
        ("TC_L_07_CS", (FIRMWARE, "DownloadFailed"), (LOG, status("Uploading")), "log-status", "N01.FR.07"),
        (
            "TC_N_25_CS",
            (LOG, "Uploaded"),
            (EVENT, event("InvalidChargingStationCertificate")),
            "security-event",
            "A02.FR.07",
        ),
    ],
)
def test_a_request_that_contradicts_the_state(case, after, inserted, rule, reference):
    assert_found(case, "ac", rule, reference, wire=Inserting(after[0], {"status": after[1]}, *inserted))


def test_a_repeated_intermediate_status_is_legal():
    result = run_case(
        "TC_L_01_CS", wire=Inserting(FIRMWARE, {"status": "Downloading"}, FIRMWARE, status("Downloading"))
    )
    assert (result.verdict, result.findings) == ("pass", []), explained(result)


def listing(change, nth):
    return on("GetInstalledCertificateIdsResponse", lambda frame: change(frame[-1]["certificateHashDataChain"]), nth)


def add_stranger(entries):
    entries.append(copy.deepcopy(entries[0]))
    entries[-1]["certificateHashData"]["serialNumber"] = "abc"


def drop_first(entries):
    del entries[0]


@pytest.mark.parametrize(
    ("case", "wire", "rule", "reference"),
    [
        ("TC_M_01_CS", lambda: listing(drop_first, 2), "installed-roots", "M03.FR.04"),
        ("TC_M_01_CS", lambda: listing(lambda each: each.append(each[0]), 2), "installed-roots", "M05.FR.17"),
        (
            "TC_M_07_CS",
            lambda: setting("InstallCertificateResponse", status="Accepted"),
            "installed-roots",
            "M05.FR.07",
        ),
        (
            "TC_M_20_CS",
            lambda: setting("DeleteCertificateResponse", 1, status="NotFound"),
            "installed-roots",
            "M04.FR.02",
        ),
        (
            "TC_L_07_CS",
            lambda: setting("UpdateFirmwareResponse", status="AcceptedCanceled"),
            "firmware-status",
            "L01.FR.24",
        ),
        ("TC_N_35_CS", lambda: setting("GetLogResponse", filename=""), "log-status", "N01.FR.01"),
        (
            "TC_N_29_CS",
            lambda: setting("CustomerInformationResponse", status="Accepted"),
            "customer-information",
            "N09.FR.09",
        ),
        ("TC_B_43_CS", lambda: setting("SetNetworkProfileResponse", status="Accepted"), "network-profile", "B09.FR.05"),
    ],
)
def test_an_answer_that_contradicts_the_state(case, wire, rule, reference):
    assert_found(case, "ac", rule, reference, wire=wire())


def test_a_second_csms_root_fails_where_one_is_allowed():
    result = run_case("TC_M_09_CS", simulator="mtls", wire=listing(add_stranger, None))
    assert [(each.step, each.path) for each in result.findings if each.severity == "fail"] == [
        ("4", "certificateHashDataChain")
    ], explained(result)


def test_a_rejected_password_must_not_be_used(monkeypatch):
    def take_it_anyway(self, name, value):
        self.password = value if len(value) < 16 else self.password

    monkeypatch.setattr(Network, "vet_setting", take_it_anyway)
    result = run_case("TC_A_10_CS")
    assert ("password", "Part 2, A01") in [(each.rule, each.reference) for each in result.findings], explained(result)


def test_an_update_that_has_waited_must_wait_for_every_transaction(own_case):
    body = """
        before:
          - configure: {ChargingStation.AllowNewSessionsPendingFirmwareUpdate: true}
          - use: EnergyTransferStarted
          - at: "{{ second_connector }}"
            steps: [{use: Authorized, with: {token: "{{ values.valid_idtoken2 }}"}}, {use: EnergyTransferStarted}]
        main:
          - send: UpdateFirmware
            with: {requestId: 1, firmware: "{{ firmware(location=firmware_url('missing')) }}"}
          - use: SessionLeft
          - wait: 15
          - {at: "{{ second_connector }}", use: SessionLeft, with: {token: "{{ values.valid_idtoken2 }}"}}
    """
    hasty = own_case(body, simulator="dc", faults=("firmware-waits-for-one-transaction",))
    assert [each.reference for each in hasty.findings] == ["L01.FR.06"], explained(hasty)
    assert own_case(body, simulator="dc").findings == []


def test_a_download_is_not_retried_against_the_request(own_case):
    body = """
        main:
          - send: UpdateFirmware
            with: {requestId: 1, retries: 0, firmware: "{{ firmware(location=firmware_url('missing')) }}"}
          - {expect: FirmwareStatusNotification, where: {status: DownloadFailed}}
    """
    assert [each.rule for each in own_case(body, faults=("firmware-download-retried-anyway",)).findings] == [
        "firmware-status"
    ]
    assert own_case(body).findings == []


def test_block_m_asks_for_tls_and_signed_firmware():
    values = {"supports_tls": False, "supports_signed_firmware": False}
    results = run_cases(["TC_M_01_CS", "TC_M_02_CS", "TC_M_19_CS"], Simulation(values=values))
    assert [each.verdict for each in results.values()] == ["inconclusive", "inconclusive", "pass"]


def test_a_station_that_goes_back_to_its_old_profile_fails():
    result = run_case("TC_B_45_CS", faults=("returns-to-old-profile",))
    assert [(each.severity, each.reference) for each in result.findings][:1] == [("fail", "B10.FR.04")]


def test_a_station_that_kept_a_rejected_certificate_is_given_a_good_one():
    results = run_cases(["TC_A_14_CS", "TC_A_07_CS"], Simulation("mtls", ("uses-rejected-certificate",)))
    assert [each.verdict for each in results.values()] == ["fail", "pass"], explained(results["TC_A_07_CS"])


def test_a_signing_request_must_not_come_again_once_its_key_is_certified():
    requests = []

    def repeat(name, frame):
        if name == "SignCertificate":
            requests.append(frame)
        return [frame, [2, "again", *requests[0][2:]]] if name == "CertificateSignedResponse" else None

    assert_found("TC_A_11_CS", "mtls", "signing-request", "A02.FR.02", wire=Rewriting(repeat))


@pytest.mark.parametrize(
    ("case", "simulator", "fault", "reference"),
    [
        ("TC_M_09_CS", "mtls", "installs-refused-root", "M05.FR.11"),
        ("TC_M_20_CS", "tls", "keeps-deleted-root", "M04.FR.02"),
        ("TC_M_30_CS", "mtls", "keeps-fallback-root", "M05.FR.13"),
    ],
)
def test_a_root_that_must_be_gone_is_tried_again(case, simulator, fault, reference):
    result = run_case(case, simulator=simulator, faults=(fault,))
    assert ("accepted", reference) in [(each.path, each.reference) for each in result.findings], explained(result)
