"""Planted faults of a CSMS fail their case at the step that is about them."""

import asyncio
import json
from datetime import datetime, timedelta
from types import SimpleNamespace

import pytest
from simulated import explained, failed_checks, failures, run_case, run_cases
from wires import on, setting

from octt.campaign.embedded import Simulation
from octt.pki.authority import embedded_pki
from octt.pki.reading import read_request
from octt.simulator.habits import Habits
from octt.simulator.rpc import Wire
from octt.support.clock import stamp


class Around(Wire):
    """Hands `act(socket, text)` the sending of each frame that has these words, as `inner` has rewritten it."""

    def __init__(self, words, act, inner):
        self._words, self._act, self._inner = words, act, inner

    def wrap(self, socket):
        async def send(text):
            await (self._act(socket, text) if self._words in text else socket.send(text))

        return self._inner.wrap(SimpleNamespace(send=send, recv=socket.recv, close=socket.close))


def first_failure(case, fault):
    result = run_case(case, faults=(fault,))
    assert result.verdict == "fail", explained(result)
    return next(each for each in result.findings if each.severity == "fail")


def frames(result, sender, kind=2):
    sent = (json.loads(each["frame"]) for each in result.entries if each["from"] == sender and "frame" in each)
    return [frame for frame in sent if frame[0] == kind]


def test_a_percent_encoded_identity_is_not_decoded():
    result = run_case("TC_A_06_CSMS", faults=("identity-not-decoded",))
    assert failures(result)[0] == ("8", None)
    assert "HTTP 404" in result.findings[0].message
    assert result.entries[0]["url"].endswith("/TLS%2B2")


def test_a_boot_is_answered_with_wrong_types():
    finding = first_failure("TC_B_01_CSMS", "boot-answer-has-wrong-types")
    assert (finding.step, finding.path) == ("1", "interval")


def test_the_wrong_evse_is_triggered():
    finding = first_failure("TC_F_24_CSMS", "triggers-wrong-evse")
    assert (finding.step, finding.path, finding.expected, finding.actual) == ("3", "evse.id", 1, 2)


@pytest.mark.parametrize(
    ("case", "fault", "step", "words"),
    [
        ("TC_A_01_CSMS", "turns-stations-away", "2", "HTTP 403"),
        ("TC_A_02_CSMS", "accepts-wrong-username", "2", "wrong user name"),
        ("TC_A_03_CSMS", "needs-no-credentials", "2", "without an Authorization header"),
        ("TC_A_03_CSMS", "accepts-wrong-password", "4", "wrong password"),
        ("TC_B_58_CSMS", "takes-any-subprotocol", "2", "only ocpp0.1"),
        ("TC_A_04_CSMS", "lacks-rsa-suites", "3", "TLS_RSA_WITH_AES_128_GCM_SHA256"),
        ("TC_A_04_CSMS", "has-weak-server-key", "3", "1024 bits"),
        ("TC_A_04_CSMS", "has-wrong-common-name", "3", "Back office"),
        ("TC_A_06_CSMS", "allows-old-tls", "2", "TLS 1.1"),
        ("TC_A_08_CSMS", "accepts-any-client", "4", "unknown"),
        ("TC_A_08_CSMS", "ignores-client-name", "4", "wrong-name"),
        ("TC_A_09_CSMS", "forgets-new-password", "4", "HTTP 401"),
        ("TC_A_10_CSMS", "adopts-rejected-password", "4", "HTTP 401"),
        ("TC_A_19_CSMS", "allows-lower-profile", "11", "old security profile"),
        ("TC_B_30_CSMS", "serves-pending-station", "4", "CALLRESULT"),
    ],
)
def test_faults_of_admission(case, fault, step, words):
    finding = first_failure(case, fault)
    assert finding.step == step
    assert words in finding.message


@pytest.mark.parametrize("case", ["TC_A_02_CSMS", "TC_A_03_CSMS", "TC_A_06_CSMS", "TC_A_08_CSMS"])
def test_turning_everybody_away_passes_no_case_about_refusals(case):
    assert run_case(case, faults=("turns-stations-away",)).verdict in ("fail", "inconclusive")


def test_a_csms_that_still_counts_the_last_connection_has_not_refused_the_old_profile():
    faults = ("lingers-after-close", "allows-lower-profile")
    result = run_case("TC_A_19_CSMS", faults=faults, values={"played_reconnect_wait": 2})
    assert result.verdict == "inconclusive", explained(result)
    assert "played_reconnect_wait" in explained(result)


@pytest.mark.parametrize(("faults", "verdict"), [((), "pass"), (("allows-lower-profile",), "fail")])
def test_a_longer_wait_settles_such_a_refusal(faults, verdict):
    result = run_case("TC_A_19_CSMS", faults=("lingers-after-close", *faults), values={"played_reconnect_wait": 4})
    assert result.verdict == verdict, explained(result)


def test_a_domain_name_is_not_judged_against_an_address():
    result = run_case("TC_A_04_CSMS", faults=("certifies-domain-name",))
    assert result.verdict == "inconclusive", explained(result)
    assert "csms.example" in explained(result)


def test_the_old_certificate_is_no_renewal():
    old = embedded_pki().station("CERTIFICATE+3").pem
    result = run_case("TC_A_11_CSMS", wire=setting("CertificateSigned", certificateChain=old))
    assert failed_checks(result) == [("1", "certificateChain")]


def test_each_signing_request_has_its_own_key_and_a_rejected_certificate_leaves_the_last_in_use():
    results = run_cases(["TC_A_11_CSMS", "TC_A_14_CSMS", "TC_A_07_CSMS"]).values()
    assert [each.verdict for each in results] == ["pass"] * 3
    sent = [frame for each in results for frame in frames(each, "station") if frame[2] == "SignCertificate"]
    first, second = (read_request(frame[3]["csr"]).public_key() for frame in sent)
    assert first != second


def test_every_kind_of_invalid_client_certificate_is_presented():
    flaws = ["unknown", "expired", "future", "wrong-name"]
    result = run_case("TC_A_08_CSMS", values={"invalid_client_certificates": flaws})
    assert result.verdict == "pass", explained(result)
    assert [each["refused"] == "http" for each in result.entries if "refused" in each] == [False, False, False, True]


def test_a_changed_password_is_put_back_and_never_shown():
    results = run_cases(["TC_A_09_CSMS", "TC_A_01_CSMS"])
    assert [each.verdict for each in results.values()] == ["pass", "pass"]
    requests = frames(results["TC_A_09_CSMS"], "csms")
    assert [frame[3]["setVariableData"][0]["attributeValue"] for frame in requests] == ["[redacted]"] * 2
    asked = [each["action"]["args"]["payload"] for each in results["TC_A_09_CSMS"].entries if "action" in each]
    assert [each["setVariableData"][0]["attributeValue"] for each in asked] == ["[redacted]"] * 2


def test_a_lost_password_change_does_not_lock_out_the_next_case():
    results = run_cases(["TC_A_09_CSMS", "TC_B_01_CSMS"], Simulation(faults=("forgets-new-password",)))
    assert [each.verdict for each in results.values()] == ["fail", "pass"]


def test_a_pending_station_boots_early_when_it_is_triggered():
    result = run_case("TC_B_02_CSMS", habits=Habits(chatters=True))
    assert result.verdict == "pass", explained(result)
    boots = [frame[3]["reason"] for frame in frames(result, "station") if frame[2] == "BootNotification"]
    assert boots == ["PowerUp", "Triggered"]


def test_a_pending_station_is_read_out_before_the_operator_triggers_its_boot():
    result = run_case("TC_B_31_CSMS", habits=Habits(chatters=True))
    assert result.verdict == "pass", explained(result)
    assert [frame[2] for frame in frames(result, "station")][:3] == [
        "BootNotification",
        "NotifyReport",
        "BootNotification",
    ]


@pytest.mark.parametrize("case", ["TC_E_29_CSMS", "TC_E_33_CSMS"])
def test_a_slow_csms_has_registered_the_connection_before_its_operator_is_asked(case):
    result = run_case(case, habits=Habits(reply_delay=1.2))
    assert result.verdict == "pass", explained(result)


def test_the_heartbeat_interval_of_a_boot_that_was_not_held_is_not_sat_out():
    result = run_case("TC_B_02_CSMS", wire=setting("BootNotificationResponse", status="Accepted", interval=86400))
    assert (result.verdict, failures(result)) == ("fail", [("2", "status")]), explained(result)
    assert result.duration < 60


SCHEDULED = [
    ("TC_L_02_CSMS", "installDateTime", "install_offset"),
    ("TC_L_03_CSMS", "retrieveDateTime", "download_offset"),
]


@pytest.mark.parametrize(("case", "field", "offset"), SCHEDULED)
@pytest.mark.parametrize(("later", "verdict"), [(0, "inconclusive"), (20, "pass")])
def test_a_late_operator_may_choose_a_later_time(case, field, offset, later, verdict):
    def postpone(frame):
        firmware = frame[3]["firmware"]
        firmware[field] = stamp(datetime.fromisoformat(firmware[field]) + timedelta(seconds=later))

    async def dawdle(socket, text):
        await asyncio.sleep(2)
        await socket.send(text)

    result = run_case(case, values={offset: 1}, wire=Around("UpdateFirmware", dawdle, on("UpdateFirmware", postpone)))
    assert result.verdict == verdict, explained(result)


def test_an_installation_that_is_not_scheduled_fails():
    def unschedule(frame):
        del frame[3]["firmware"]["installDateTime"]

    result = run_case("TC_L_02_CSMS", wire=on("UpdateFirmware", unschedule))
    assert (result.verdict, failures(result)) == ("fail", [("1", "firmware.installDateTime")]), explained(result)


@pytest.mark.parametrize(("hangs_up", "verdict"), [(False, "pass"), (True, "inconclusive")])
def test_a_csms_may_hang_up_on_a_station_that_it_has_rejected(hangs_up, verdict):
    async def reject(socket, text):
        await socket.send(text)
        if hangs_up:
            await socket.close()

    wire = Around("Rejected", reject, setting("BootNotificationResponse", status="Rejected"))
    result = run_case("TC_B_30_CSMS", wire=wire)
    assert result.verdict == verdict, explained(result)


def test_a_rejected_station_is_not_triggered():
    result = run_case("TC_B_31_CSMS", wire=setting("BootNotificationResponse", status="Rejected"))
    assert result.verdict == "inconclusive"
    assert not frames(result, "csms")


def test_events_of_an_offline_transaction_come_out_of_order():
    events = [frame[3] for frame in frames(run_case("TC_E_31_CSMS"), "station") if frame[2] == "TransactionEvent"]
    assert [each["seqNo"] for each in events] == [0, 1, 2, 5, 3, 4]
    assert len({each["transactionInfo"]["transactionId"] for each in events}) == 1
    assert sorted(events, key=lambda each: each["timestamp"]) == sorted(events, key=lambda each: each["seqNo"])


def test_a_pass_without_the_manual_validation_says_so():
    result = run_case("TC_B_06_CSMS", values={"confirms_by_operator": False})
    assert result.verdict == "pass"
    assert ["confirms_by_operator" in each.message for each in result.findings] == [True]
