"""A message says what to do next, in the standard's words."""

import json
import re
import tomllib
from xml.etree import ElementTree

import pytest
from simulated import catalogue, run_case, run_cases
from wires import on

from octt.campaign.embedded import Embedded, Simulation
from octt.config.systems import VariableFacts
from octt.engine.session import Session
from octt.support.text import shown


def first_message(result):
    return next(each.message for each in result.findings if each.severity != "warning")


def configured(monkeypatch, change):
    """The embedded simulator, with its configuration changed and taken for a real device's."""
    original, open_session = Embedded.configuration, Session.open

    async def configuration(self):
        return change(await original(self))

    async def open_as_real(self):
        await open_session(self)
        self.is_embedded = False

    monkeypatch.setattr(Embedded, "configuration", configuration)
    monkeypatch.setattr(Session, "open", open_as_real)


def test_what_did_not_come_is_told_from_others_of_its_action(own_case):
    result = own_case("""
        main:
          - expect: SecurityEventNotification
            where: {type: "{{ 'InvalidFirmware' + 'Signature' }}", techInfo: {holds: value != null}}
        """)
    assert "did not come within 10 s (awaited: type InvalidFirmwareSignature)." in first_message(result)


@pytest.mark.parametrize("value", ["782874201", "true", "null", "-1.5", "", " Accepted"])
def test_a_string_that_could_be_misread_is_in_quotes(value):
    assert shown(value) == json.dumps(value)


def test_an_absent_value_is_named_without_the_expression(own_case):
    result = own_case("""
        main:
          - wait: "{{ var('vendor:AcmeCtrlr.Delay') + 1 }}"
          - {send: ClearCache, check: {status: Accepted}}
        """)
    message = first_message(result)
    assert result.verdict == "inconclusive"
    assert not re.search(r"`|var\(", message)
    assert 'add "AcmeCtrlr.Delay" = { value' in message


def test_a_gap_in_the_report_comes_with_a_line_that_can_be_pasted(own_case):
    def without_lists(frame):
        for element in frame[3]["reportData"]:
            element.get("variableCharacteristics", {}).pop("valuesList", None)

    steps = "main:\n  - {assert: \"supports('TxCtrlr.TxStartPoint', 'DataSigned')\", says: it can}"
    message = first_message(own_case(steps, wire=on("NotifyReport", without_lists)))
    line = message.partition("under [station.variables], add ")[2]
    assert VariableFacts(**tomllib.loads(line)["TxCtrlr.TxStartPoint"]).allowed


def test_an_exclusion_says_what_is_needed_and_what_is_there(own_case):
    steps = "certification: {profile: core, when: len(evse_ids) > 1}\nmain:\n  - send: ClearCache"
    reason = own_case(steps, simulator="minimal").reason
    assert "the case needs more than one EVSE, and the station has EVSE 1, connector 1" in reason


def test_an_evse_that_stays_inoperative_is_named_in_words(own_case):
    result = own_case(
        "main:\n  - {send: ChangeAvailability, with: {operationalStatus: Inoperative, evse: {id: 1}}}",
        wire=on("ChangeAvailabilityResponse", lambda frame: frame[2].update(status="Rejected"), nth=2),
    )
    assert any(each.message.startswith("EVSE 1 could not be made operative") for each in result.findings)


def test_an_unmet_prerequisite_names_the_way_round_it():
    results = run_cases(["TC_B_02_CS"], Simulation(faults=("report-lacks-variables",)), prerequisites=True)
    assert "--no-prerequisites" in first_message(results["TC_B_02_CS"])


@pytest.mark.parametrize("name", ["TC_A_01_CSMS", "TC_F_24_CSMS", "TC_001_CSMS"])
def test_a_password_that_has_never_worked_is_inconclusive(monkeypatch, tmp_path, name):
    monkeypatch.chdir(tmp_path)
    wrong = {"password": "not-the-right-password"}
    configured(monkeypatch, lambda config: config.model_copy(update={"csms": config.csms.model_copy(update=wrong)}))
    result = run_case(name)
    assert result.verdict == "inconclusive"
    assert "HTTP 401" in first_message(result)
    assert "with the password under [csms]" in first_message(result)


@pytest.mark.parametrize(("declared", "verdict", "warnings"), [(False, "not_applicable", 1), (True, "pass", 0)])
def test_a_declaration_against_the_device_is_a_warning(own_case, monkeypatch, tmp_path, declared, verdict, warnings):
    monkeypatch.chdir(tmp_path)
    configured(monkeypatch, lambda config: config.model_copy(update={"features": {"C-51": declared}}))
    result = own_case("""
        certification: {profile: core, when: "feature('C-51')"}
        main:
          - {send: ClearCache, check: {status: Accepted}}
        """)
    assert (result.verdict, len(result.findings)) == (verdict, warnings)
    for finding in result.findings:
        assert "C-51 (Configurable TxStartPoint) is declared false, and the station tells otherwise" in finding.message


def test_show_prints_the_script_and_a_path_that_opens(octt, tmp_path):
    file = catalogue().case("TC_B_02_CS")
    assert octt("show", "TC_B_02_CS", "--yaml").output == file.text
    assert str(file.path) in octt("show", "TC_B_02_CS").output


def test_junit_and_diff_say_that_a_run_was_simulated(octt, tmp_path):
    octt("run", "TC_B_06_CS", "--fast", "--report-dir", "out")
    assert "embedded simulator" in ElementTree.parse(tmp_path / "out/junit.xml").getroot().get("name")
    assert "out is a run against the embedded simulator" in octt("diff", "out", "out").stderr
