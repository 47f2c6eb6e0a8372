"""What a finding says to someone who does not have the script, and which verdict it leads to."""

import pytest
from simulated import cases_of, explained, run_case, run_cases
from wires import Rewriting, on


def messages(result):
    return [each.message for each in result.findings if each.severity != "warning"]


def in_report(change):
    def each_element(frame):
        if kept := [each for each in frame[3].pop("reportData") if change(each) is not False]:
            frame[3]["reportData"] = kept

    return on("NotifyReport", each_element)


def without_values_list(element):
    if element["variable"]["name"] == "TxStartPoint":
        del element["variableCharacteristics"]["valuesList"]


def test_a_field_of_a_report_is_named_with_its_variable():
    result = run_case("TC_B_13_CS", wire=in_report(without_values_list))
    assert messages(result)[0].startswith("NotifyReportRequest for TxCtrlr.TxStartPoint: reportData[")


def test_an_assertion_about_a_list_names_the_exceptions():
    result = run_case("TC_B_53_CS", wire=in_report(without_values_list))
    assert messages(result)[0].endswith("not empty: it is not so for TxCtrlr.TxStartPoint")


def test_a_missing_element_is_described():
    result = run_case("TC_B_53_CS", wire=in_report(lambda element: element["variable"]["name"] != "Power"))
    assert "component.name: EVSE, variable.name: Power" in messages(result)[-1]


def test_what_did_not_come_is_reported_once():
    result = run_case("TC_M_02_CS", wire=on("GetInstalledCertificateIdsResponse", as_call_error))
    assert messages(result) == ["GetInstalledCertificateIdsResponse: the answer is a CALLERROR NotImplemented"]


def as_call_error(frame):
    return [[4, frame[1], "NotImplemented", "", {}]]


def test_a_forbidden_message_is_told_from_its_kin():
    def ends_it(frame):
        if frame[3]["triggerReason"] == "MeterValuePeriodic":
            frame[3].update(eventType="Ended", triggerReason="StopAuthorized")

    result = run_case(
        "TC_C_04_CS", wire=on("TransactionEvent", ends_it), variables={"SampledDataCtrlr.TxUpdatedInterval": "1"}
    )
    assert any(": one with " in each and "must not be sent" in each for each in messages(result)), explained(result)


def test_a_refused_setting_shows_the_reason():
    def refuse(frame):
        frame[2]["setVariableResult"][0].update(attributeStatus="Rejected", attributeStatusInfo={"reasonCode": "Busy"})

    result = run_case("TC_J_03_CS", wire=on("SetVariablesResponse", refuse))
    assert any(each.endswith("TxEndedMeasurands to an empty text got Rejected (Busy)") for each in messages(result))


def test_a_step_that_lacks_a_value_names_the_variable():
    def without_the_timeout(name, frame):
        if name == "NotifyReport":
            frame[3]["reportData"] = [
                each for each in frame[3]["reportData"] if each["variable"]["name"] != "MessageTimeout"
            ]
        elif (
            name == "GetVariablesResponse" and frame[2]["getVariableResult"][0]["variable"]["name"] == "MessageTimeout"
        ):
            frame[2]["getVariableResult"][0]["attributeStatus"] = "UnknownVariable"

    result = run_case("TC_E_41_CS", wire=Rewriting(without_the_timeout))
    assert result.verdict == "inconclusive"
    assert "OCPPCommCtrlr.MessageTimeout[Default]" in messages(result)[0]


@pytest.mark.parametrize(
    ("case", "simulation", "reason"),
    [
        ("TC_B_41_CS", {"simulator": "minimal"}, "one EVSE, and the station has EVSE 1, connector 1."),
        ("TC_E_09_CS", {"simulator": "minimal"}, ": C-09.1 (Start point EVConnected) is false"),
    ],
)
def test_an_exclusion_gives_the_facts_and_no_expression(case, simulation, reason):
    assert reason in run_case(case, **simulation).reason


def test_a_general_validation_noted_in_the_preparation_fails_the_step_that_breaks_it():
    def without_connector(frame):
        frame[3].get("evse", {}).pop("connectorId", None)

    points = {"TxCtrlr.TxStartPoint": "PowerPathClosed"}
    result = run_case("TC_E_03_CS", wire=on("TransactionEvent", without_connector), variables=points)
    of_steps = [(each.severity, each.step, each.path) for each in result.findings if not each.rule]
    assert of_steps == [("fail", "1", "evse.connectorId")]


def test_a_station_that_accepts_a_start_point_is_judged_by_it():
    def hides_and_breaks(name, frame):
        for element in frame[3]["reportData"] if name == "NotifyReport" else ():
            without_values_list(element)
        if name == "TransactionEvent" and frame[3]["eventType"] == "Started":
            frame[3]["triggerReason"] = "Trigger"

    result = run_case("TC_E_10_CS", wire=Rewriting(hides_and_breaks), variables={"TxCtrlr.TxStartPoint": "EVConnected"})
    assert result.verdict == "fail", explained(result)


def test_a_refused_download_is_not_waited_for():
    def refuses(name, frame):
        if name == "UpdateFirmwareResponse":
            frame[2]["status"] = "InvalidCertificate"
        return [] if name == "FirmwareStatusNotification" else None

    result = run_case("TC_L_01_CS", wire=Rewriting(refuses))
    assert any("did not come within 10 s" in each for each in messages(result))


def test_an_accepted_download_gets_its_time():
    result = run_case("TC_L_01_CS", wire=on("FirmwareStatusNotification", lambda _: []))
    assert "did not come within 310 s" in messages(result)[0]


@pytest.mark.parametrize("system", ["CS", "CSMS"])
def test_no_title_or_check_shows_a_template_or_a_null(system):
    steps = [step for result in run_cases(cases_of(system)).values() for step in result.steps]
    texts = {step.title for step in steps} | {check.subject for step in steps for check in step.checks}
    assert [text for text in texts if "{{" in text or "None" in text] == []


def test_a_title_has_the_values_of_its_step():
    titles = [step.title for step in run_case("TC_G_03_CS").steps]
    assert any(each.startswith("Expect the status of EVSE 1, connector 1: Unavailable") for each in titles), titles
