"""What a CSMS does between the steps is judged, and the played station keeps to Part 2 whatever it is told."""

import asyncio
import json
import uuid
from copy import deepcopy

import pytest
from simulated import explained, failures, run_case
from wires import Rewriting, on, setting

from octt.simulator.csms.parts.availability import Availability
from octt.simulator.csms.parts.provisioning import Provisioning
from octt.simulator.habits import Habits
from octt.simulator.rpc import Wire

OTHER_TOKEN = {"idToken": "100000C02", "type": "ISO14443"}


def call(action, payload):
    return [2, str(uuid.uuid4()), action, payload]


class Beside(Wire):
    """Sends a changed copy of the first request of an action: ahead of it, or once it is answered."""

    def __init__(self, action, change, *, is_ahead=False):
        self._action, self._change, self._is_ahead = action, change, is_ahead
        self._next = None
        self._is_done = False

    def wrap(self, socket):
        self._socket, self.close = socket, socket.close
        return self

    async def send(self, text):
        frame = json.loads(text)
        if frame[0] == 2 and frame[2] == self._action and not self._is_done:
            self._is_done = True
            copy = call(self._action, self._change(deepcopy(frame[3])))
            frame, second = (copy, frame) if self._is_ahead else (frame, copy)
            self._next = frame[1], second
        await self._socket.send(json.dumps(frame))

    async def recv(self):
        text = await self._socket.recv()
        if self._next and json.loads(text)[1] == self._next[0]:
            second, self._next = self._next[1], None
            await self._socket.send(json.dumps(second))
        return text


def rules(result, severity="fail"):
    return {each.rule for each in [*result.findings, *result.run_findings] if each.severity == severity}


def sent(result, kind=2):
    ours = (json.loads(each["frame"]) for each in result.entries if each["from"] == "station" and "frame" in each)
    return [frame for frame in ours if frame[0] == kind]


def assert_clean(result):
    assert (result.verdict, result.findings, result.run_findings) == ("pass", [], []), explained(result)


@pytest.mark.parametrize(
    ("case", "fault", "rule"),
    [
        ("TC_A_09_CSMS", "sets-short-password", "csms-password"),
        ("TC_B_02_CSMS", "refuses-own-report", "csms-security-error"),
        ("TC_B_02_CSMS", "hangs-up-on-pending", "csms-hangs-up"),
        ("TC_B_08_CSMS", "ignores-items-per-message", "csms-message-limit"),
        ("TC_C_37_CSMS", "fails-heartbeats", "csms-answer"),
        ("TC_D_01_CSMS", "repeats-list-entry", "csms-local-list"),
        ("TC_E_21_CSMS", "stops-unknown-transaction", "csms-unknown-transaction"),
        ("TC_F_02_CSMS", "flips-token", "csms-token-standing"),
        ("TC_F_03_CSMS", "omits-token-info", "csms-token-info"),
        ("TC_F_20_CSMS", "heartbeat-in-local-time", "csms-clock"),
        ("TC_G_03_CSMS", "undoes-availability", "csms-contradiction"),
        ("TC_H_01_CSMS", "cancels-own-reservation", "csms-contradiction"),
        ("TC_L_07_CSMS", "omits-signing-certificate", "csms-request"),
        ("TC_N_18_CSMS", "ignores-items-per-message", "csms-message-limit"),
        ("TC_N_27_CSMS", "names-no-customer", "csms-customer"),
    ],
)
def test_a_fault_breaks_its_rule(case, fault, rule):
    result = run_case(case, faults=(fault,))
    assert result.verdict == "fail", explained(result)
    assert rule in rules(result), explained(result)
    assert_clean(run_case(case))


@pytest.mark.parametrize(
    ("case", "fault", "rule"),
    [
        ("TC_B_01_CSMS", "lacks-compression", "csms-compression"),
        ("TC_B_01_CSMS", "reuses-request-id", "csms-request-id"),
    ],
)
def test_a_fault_gets_its_warning(case, fault, rule):
    result = run_case(case, faults=(fault,))
    assert (result.verdict, rules(result, "warning")) == ("pass", {rule}), explained(result)
    assert_clean(run_case(case))


@pytest.mark.parametrize(
    ("case", "fault", "words"),
    [
        ("TC_A_04_CSMS", "certifies-another-host", "commonName"),
        ("TC_A_09_CSMS", "keeps-both-passwords", "old password"),
        ("TC_A_10_CSMS", "keeps-both-passwords", "has rejected"),
        ("TC_D_02_CSMS", "keeps-list-version", "versionNumber"),
        ("TC_H_08_CSMS", "reserves-first-evse", "evseId"),
        ("TC_I_01_CSMS", "tells-no-cost", "CostUpdated"),
        ("TC_I_02_CSMS", "tells-no-cost", "totalCost"),
        ("TC_N_01_CSMS", "drops-monitoring-report", "show the monitors"),
        ("TC_O_13_CSMS", "drops-message-times", "startDateTime"),
    ],
)
def test_a_fault_fails_its_step(case, fault, words):
    result = run_case(case, faults=(fault,))
    assert result.verdict == "fail", explained(result)
    assert words in explained(result)
    assert_clean(run_case(case))


@pytest.mark.parametrize("action", ["Heartbeat", "NotifyReport"])
@pytest.mark.parametrize("answer", [lambda frame: [], lambda frame: [[4, frame[1], "InternalError", "", {}]]])
def test_a_request_outside_a_step_must_be_answered(action, answer):
    result = run_case("TC_C_37_CSMS", habits=Habits(chatters=True), wire=on(f"{action}Response", answer))
    found = [each for each in [*result.findings, *result.run_findings] if each.rule == "csms-answer"]
    assert found, explained(result)
    assert all(each.severity == "fail" and f"{action}Request" in each.message for each in found)


@pytest.mark.parametrize(
    ("fields", "rule"), [({"interval": -1}, "csms-answer"), ({"currentTime": "2001-01-01T00:00:00Z"}, "csms-clock")]
)
def test_an_odd_answer_to_a_boot_gets_a_warning(fields, rule):
    result = run_case("TC_B_01_CSMS", wire=setting("BootNotificationResponse", **fields))
    assert rules(result, "warning") == {rule}, explained(result)


def test_a_remote_start_for_a_pending_station_fails():
    start = call("RequestStartTransaction", {"remoteStartId": 1, "idToken": OTHER_TOKEN})
    result = run_case("TC_B_02_CSMS", wire=on("BootNotificationResponse", lambda frame: [frame, start], nth=1))
    assert [(each.severity, each.reference) for each in result.findings] == [("fail", "B02.FR.05")], explained(result)


def test_a_step_alone_judges_its_own_answer():
    result = run_case("TC_C_02_CSMS", wire=on("AuthorizeResponse", lambda f: [[4, f[1], "InternalError", "", {}]]))
    assert [(each.step, each.rule) for each in result.findings] == [("2", None)]


def changed(*location, to):
    def change(payload):
        target = payload
        for key in location[:-1]:
            target = target[key]
        target[location[-1]] = to
        return payload

    return change


@pytest.mark.parametrize(
    ("case", "action", "change"),
    [
        ("TC_B_09_CSMS", "SetVariables", changed("setVariableData", 0, "attributeValue", to="7")),
        ("TC_B_25_CSMS", "Reset", changed("type", to="Immediate")),
        ("TC_B_42_CSMS", "SetNetworkProfile", changed("connectionData", "messageTimeout", to=7)),
        ("TC_D_01_CSMS", "SendLocalList", changed("localAuthorizationList", 0, "idTokenInfo", "status", to="Blocked")),
        ("TC_E_21_CSMS", "RequestStopTransaction", changed("transactionId", to="another")),
        ("TC_F_01_CSMS", "RequestStartTransaction", changed("idToken", to=OTHER_TOKEN)),
        ("TC_F_06_CSMS", "UnlockConnector", changed("evseId", to=2)),
        ("TC_G_07_CSMS", "ChangeAvailability", lambda _: {"operationalStatus": "Operative"}),
        ("TC_H_01_CSMS", "ReserveNow", changed("idToken", to=OTHER_TOKEN)),
        ("TC_N_16_CSMS", "SetMonitoringLevel", changed("severity", to=9)),
        ("TC_N_27_CSMS", "CustomerInformation", changed("clear", to=True)),
        ("TC_O_01_CSMS", "SetDisplayMessage", changed("message", "priority", to="InFront")),
    ],
)
def test_a_second_request_that_says_otherwise_fails(case, action, change):
    result = run_case(case, wire=Beside(action, change))
    assert result.verdict == "fail", explained(result)
    assert rules(result) <= {"csms-contradiction", "csms-unknown-transaction"}, explained(result)
    assert run_case(case, wire=Beside(action, lambda same: same)).verdict == "pass"


@pytest.mark.parametrize("is_ahead", [True, False])
@pytest.mark.parametrize(
    ("case", "action", "change"),
    [
        ("TC_B_07_CSMS", "GetVariables", lambda p: {"getVariableData": p["getVariableData"][:1]}),
        ("TC_F_24_CSMS", "TriggerMessage", changed("evse", "id", to=2)),
        ("TC_G_03_CSMS", "ChangeAvailability", lambda _: {"operationalStatus": "Operative", "evse": {"id": 2}}),
        ("TC_M_13_CSMS", "GetInstalledCertificateIds", lambda _: {}),
        ("TC_N_25_CSMS", "GetLog", lambda p: p | {"logType": "SecurityLog", "requestId": 1}),
        ("TC_O_03_CSMS", "GetDisplayMessages", lambda _: {"requestId": 1, "state": "Charging"}),
    ],
)
def test_housekeeping_of_the_same_action_disturbs_nothing(case, action, change, is_ahead):
    assert_clean(run_case(case, wire=Beside(action, change, is_ahead=is_ahead)))


def rejecting(then=lambda frame: []):
    def rewrite(name, frame):
        if name == "BootNotificationResponse":
            frame[2]["status"] = "Rejected"
            return [frame, *then(frame)]
        return None

    return Rewriting(rewrite)


def test_a_call_directly_behind_its_own_rejected_fails_and_is_refused():
    request = call("ClearCache", {})
    result = run_case("TC_B_30_CSMS", wire=rejecting(lambda _: [request]))
    assert (result.verdict, rules(result)) == ("fail", {"registration"}), explained(result)
    assert [frame[1:3] for frame in sent(result, 4)] == [[request[1], "SecurityError"]]
    assert_clean(run_case("TC_B_30_CSMS", wire=rejecting()))


def test_it_may_hang_up_on_a_rejected_station_after_one_security_error():
    class HangsUp(Wire):
        def wrap(self, socket):
            self._socket, self.recv, self.close = socket, socket.recv, socket.close
            return rejecting().wrap(self)

        async def send(self, text):
            await self._socket.send(text)
            if "SecurityError" in text:
                await self._socket.close()

    assert_clean(run_case("TC_B_30_CSMS", wire=HangsUp()))


@pytest.mark.parametrize("info", [{"status": "Invalid"}, {"status": "Accepted", "evseId": [2]}])
def test_the_played_station_does_not_charge_on_a_refused_token(info):
    result = run_case("TC_F_03_CSMS", wire=setting("TransactionEventResponse", nth=1, idTokenInfo=info))
    assert result.verdict == "inconclusive", explained(result)
    assert "token" in result.findings[0].message
    assert not any('"Charging"' in json.dumps(frame) for frame in sent(result))


def test_the_played_station_starts_nothing_after_a_refused_authorize():
    result = run_case("TC_E_10_CSMS", wire=setting("AuthorizeResponse", idTokenInfo={"status": "Blocked"}))
    assert failures(result) == [("2", "idTokenInfo.status")], explained(result)
    assert "TransactionEvent" not in [frame[2] for frame in sent(result)]


def test_the_played_station_reports_nothing_after_a_boot_that_is_not_accepted():
    result = run_case("TC_B_01_CSMS", wire=rejecting())
    assert result.verdict == "fail"
    assert [frame[2] for frame in sent(result)] == ["BootNotification"]


def test_the_played_station_takes_no_short_password():
    result = run_case("TC_A_09_CSMS", faults=("sets-short-password",))
    assert [frame[2]["setVariableResult"][0]["attributeStatus"] for frame in sent(result, 3)] == ["Rejected"]


@pytest.mark.parametrize(
    ("case", "action", "fields", "status"),
    [
        ("TC_A_11_CSMS", "CertificateSigned", {"certificateChain": "nothing"}, "Rejected"),
        ("TC_B_25_CSMS", "Reset", {"evseId": 9}, "Rejected"),
        ("TC_D_02_CSMS", "SendLocalList", {"versionNumber": 1}, "VersionMismatch"),
        ("TC_E_21_CSMS", "RequestStopTransaction", {"transactionId": "another"}, "Rejected"),
        ("TC_F_06_CSMS", "UnlockConnector", {"connectorId": 9}, "UnknownConnector"),
        ("TC_H_17_CSMS", "CancelReservation", {"reservationId": 0}, "Rejected"),
    ],
)
def test_the_played_station_refuses_what_part_2_has_it_refuse(case, action, fields, status):
    result = run_case(case, wire=setting(action, **fields))
    assert result.verdict == "fail", explained(result)
    assert sent(result, 3)[-1][2] == {"status": status}


@pytest.mark.parametrize(("case", "step"), [("TC_F_23_CSMS", "1"), ("TC_F_24_CSMS", "3")])
def test_a_trigger_without_a_connector_fails_the_cases_about_it(case, step):
    result = run_case(case, faults=("triggers-without-connector",))
    failed = [(each.step, each.path) for each in result.findings if each.severity == "fail"]
    assert failed == [(step, "evse.connectorId")], explained(result)
    assert "csms-trigger" in [each.rule for each in result.findings]
    assert_clean(run_case(case))


@pytest.mark.parametrize(
    ("case", "action"),
    [
        ("TC_B_14_CSMS", "GetBaseReport"),
        ("TC_K_02_CSMS", "SetChargingProfile"),
        ("TC_O_05_CSMS", "ClearDisplayMessage"),
        ("TC_O_10_CSMS", "SetDisplayMessage"),
        ("TC_O_11_CSMS", "GetDisplayMessages"),
    ],
)
def test_a_csms_may_decline_what_is_a_prerequisite_of_the_case(case, action):
    result = run_case(case, wire=on(action, lambda frame: []))
    assert result.verdict == "inconclusive", explained(result)
    assert "only for one that can" in explained(result)
    assert_clean(run_case(case))


def test_the_type_of_a_signed_v2g_certificate_is_only_recommended():
    def untyped(frame):
        del frame[3]["certificateType"]

    result = run_case("TC_A_12_CSMS", wire=on("CertificateSigned", untyped))
    assert (result.verdict, [each.severity for each in result.findings]) == ("pass", ["warning"]), explained(result)


def test_a_list_that_is_split_must_go_on_in_the_second_request():
    result = run_case("TC_N_18_CSMS", faults=("repeats-first-batch",))
    assert result.verdict == "fail", explained(result)
    assert "did not fit in the first" in explained(result)


def test_two_reservations_with_one_id_do_not_fill_the_station():
    result = run_case("TC_H_14_CSMS", wire=setting("ReserveNow", id=7))
    assert result.verdict == "inconclusive", explained(result)
    assert "H01.FR.02" in explained(result)


def test_a_profile_in_answer_to_a_schedule_that_fits_is_a_renegotiation():
    offers = []

    def rewrite(name, frame):
        if name == "SetChargingProfile":
            offers.append(frame[3])
        return [call("SetChargingProfile", offers[0]), frame] if name == "NotifyEVChargingScheduleResponse" else None

    result = run_case("TC_K_53_CSMS", wire=Rewriting(rewrite))
    assert result.verdict == "fail", explained(result)
    assert "must not be sent" in explained(result)


@pytest.mark.parametrize("case", ["TC_K_58_CSMS", "TC_K_59_CSMS"])
def test_the_operator_is_asked_for_a_level_that_the_csms_has_not_taken(case):
    result = run_case(case)
    assert_clean(result)
    frames = [json.loads(each["frame"]) for each in result.entries if each["from"] == "csms" and "frame" in each]
    own, asked = [each[3]["chargingProfile"] for each in frames if each[2] == "SetChargingProfile"][:2]
    assert asked["stackLevel"] > own["stackLevel"]


@pytest.mark.parametrize("case", ["TC_B_12_CSMS", "TC_B_13_CSMS", "TC_N_47_CSMS", "TC_N_48_CSMS"])
def test_a_csms_is_never_told_that_the_password_is_empty(case):
    result = run_case(case)
    assert_clean(result)
    assert sent(result)
    assert "BasicAuthPassword" not in json.dumps(sent(result))


@pytest.mark.parametrize("case", ["TC_B_08_CSMS", "TC_N_18_CSMS"])
def test_a_csms_gets_time_to_store_a_limit(case, monkeypatch):
    store = Provisioning.on_GetVariablesResponse

    def store_late(*args):
        asyncio.get_running_loop().call_later(1, store, *args)

    monkeypatch.setattr(Provisioning, "on_GetVariablesResponse", store_late)
    assert_clean(run_case(case))


def test_a_running_cost_has_a_first_reading_to_count_from():
    events = [frame[3] for frame in sent(run_case("TC_I_01_CSMS")) if frame[2] == "TransactionEvent"]
    begin, first, *_ = [each["meterValue"][0]["sampledValue"][0] for each in events if "meterValue" in each]
    assert (begin["context"], first["context"]) == ("Transaction.Begin", "Sample.Periodic")
    assert begin["value"] < first["value"]


def test_an_order_that_is_taken_back_after_a_pause_fails(monkeypatch):
    undo = Availability.after_ChangeAvailability

    async def undo_late(self, request, answer):
        await asyncio.sleep(0.8)
        await undo(self, request, answer)

    monkeypatch.setattr(Availability, "after_ChangeAvailability", undo_late)
    assert "csms-contradiction" in rules(run_case("TC_G_03_CSMS", faults=("undoes-availability",)))
