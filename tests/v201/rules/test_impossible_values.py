"""Values that the schemas allow and Part 2 rules out are found in any case, and their legal neighbours are not."""

from itertools import count

import pytest
from simulated import explained, run_case
from wires import on, setting


def spending(seconds):
    return on("TransactionEvent", lambda frame: frame[3]["transactionInfo"].update(timeSpentCharging=seconds))


def bare(event_type):
    def change(frame):
        if frame[3]["eventType"] == event_type:
            frame[3].pop("meterValue", None)

    return on("TransactionEvent", change)


def without_a_meter():
    def change(frame):
        frame[3].pop("meterValue", None)

    return on("TransactionEvent", change)


def second_attribute(kind):
    def change(frame):
        for entry in frame[3]["reportData"]:
            if entry["variable"]["name"] == "OfflineThreshold":
                entry["variableAttribute"].insert(0, entry["variableAttribute"][0] | {"type": kind, "value": "7"})

    return on("NotifyReport", change)


def periodic(change):
    return on(
        "NotifyEvent", lambda frame: change(frame[3]) if frame[3]["eventData"][0]["trigger"] == "Periodic" else None
    )


def numbered(*, tbc):
    numbers = count()
    return periodic(lambda part: part.update(seqNo=next(numbers), tbc=tbc))


def set_by(origin):
    return periodic(lambda part: part["eventData"][0].update(eventNotificationType=origin))


def uploading_to(location):
    return on("GetLog", lambda frame: frame[3]["log"].update(remoteLocation=location))


def unasked(after, action, payload):
    return on(after, lambda frame: [frame, [2, "unasked", action, payload]], nth=1)


def second_message(**fields):
    message = {"id": 7, "priority": "NormalCycle", "message": {"format": "UTF8", "content": "Hello"}}
    return unasked("StatusNotificationResponse", "SetDisplayMessage", {"message": message | fields})


def second_query(**criteria):
    return unasked("StatusNotificationResponse", "GetChargingProfiles", {"requestId": 7, "chargingProfile": criteria})


def cleared(source):
    return unasked("ClearChargingProfileResponse", "ClearedChargingLimit", {"chargingLimitSource": source})


def listed(times):
    return on("NotifyDisplayMessages", lambda frame: frame[3].update(messageInfo=frame[3]["messageInfo"] * times))


def phases(number):
    return setting("TransactionEvent", numberOfPhasesUsed=number)


def found(result, path):
    return {
        each.severity
        for each in result.findings + result.run_findings
        if each.rule and (each.path or "").endswith(path)
    }


@pytest.mark.parametrize(
    ("name", "wrong", "legal", "path", "severity"),
    [
        ("TC_E_03_CS", phases(4), phases(3), "numberOfPhasesUsed", "fail"),
        ("TC_E_21_CS", spending(3600), spending(1), "timeSpentCharging", "fail"),
        ("TC_J_09_CS", bare("Started"), bare(None), "meterValue", "fail"),
        ("TC_B_13_CS", second_attribute("Actual"), second_attribute("Target"), "]", "fail"),
        ("TC_N_24_CS", numbered(tbc=False), numbered(tbc=True), "seqNo", "fail"),
        ("TC_N_24_CS", set_by("HardWiredMonitor"), set_by("CustomMonitor"), "eventNotificationType", "fail"),
        ("TC_K_05_CS", cleared("CSO"), cleared("EMS"), "chargingLimitSource", "warning"),
        ("TC_O_02_CS", listed(2), listed(1), "messageInfo", "warning"),
        ("TC_N_25_CSMS", uploading_to("logs folder"), uploading_to("sftp://logs.example/"), "remoteLocation", "fail"),
        ("TC_O_01_CSMS", second_message(transactionId=""), second_message(), "transactionId", "fail"),
        (
            "TC_K_29_CSMS",
            second_query(chargingProfileId=[1], stackLevel=0),
            second_query(chargingProfileId=[1]),
            "chargingProfile",
            "warning",
        ),
    ],
)
def test_the_value_is_found_and_its_legal_neighbour_is_not(name, wrong, legal, path, severity):
    result, control = run_case(name, wire=wrong), run_case(name, wire=legal)
    assert found(result, path) == {severity}, explained(result)
    assert (control.verdict, found(control, path)) == ("pass", set()), explained(control)


def test_a_station_that_has_shown_no_meter_may_start_without_values():
    result = run_case("TC_E_03_CS", wire=without_a_meter())
    assert "E01.FR.09" not in [each.reference for each in result.findings + result.run_findings], explained(result)
