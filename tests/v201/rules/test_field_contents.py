"""Fields that no printed validation reads are held to the settings, and to what the conversation has shown."""

import pytest
from simulated import explained, run_case
from wires import on, setting

from octt.simulator.habits import STATUS_CHANNELS, Habits

MTLS, ISO15118 = {"simulator": "mtls"}, {"simulator": "iso15118"}
DC = {"evMaxCurrent": 100, "evMaxVoltage": 400}
KEY = "-----BEGIN PRIVATE KEY-----\nAAAA\n-----END PRIVATE KEY-----\n"


def samples(frame):
    return [sample for value in frame[3].get("meterValue", ()) for sample in value["sampledValue"]]


def lowers_the_beginning(frame):
    for sample in samples(frame) if frame[3]["eventType"] == "Ended" else ():
        if sample["context"] == "Transaction.Begin" and sample["measurand"].endswith(".Register"):
            sample["value"] -= 500


def signs_nothing(frame):
    for sample in samples(frame):
        sample.get("signedMeterValue", {})["signedMeterData"] = ""


def repeating_old_values():
    periodic = []

    def change(frame):
        if frame[3]["triggerReason"] == "MeterValuePeriodic":
            periodic.append(frame[3]["meterValue"][0])
            if len(periodic) == 3:
                frame[3]["meterValue"].append(periodic[0])

    return on("TransactionEvent", change)


def adds_dc(frame):
    frame[3]["chargingNeeds"]["dcChargingParameters"] = DC


def adds_an_end(frame):
    frame[3]["messageInfo"][0]["endDateTime"] = "2099-01-01T00:00:00Z"


def adds_a_key(frame):
    frame[3]["certificateChain"] += KEY


def installs_bare_base64(frame):
    bare = "".join(frame[3]["certificate"].splitlines()[1:-1])
    return [frame, [2, "second", frame[2], {"certificateType": "V2GRootCertificate", "certificate": bare}]]


@pytest.mark.parametrize(
    ("name", "simulation", "wire", "reference"),
    [
        ("TC_A_11_CS", MTLS, setting("SignCertificate", certificateType="V2GCertificate"), "A02.FR.13"),
        ("TC_J_09_CS", {}, repeating_old_values(), "J02.FR.10"),
        ("TC_J_10_CS", {}, on("TransactionEvent", lowers_the_beginning), "J02.FR.18"),
        ("TC_J_11_CS", {}, on("TransactionEvent", signs_nothing), "J02.FR.21"),
        ("TC_K_53_CS", ISO15118, on("NotifyEVChargingNeeds", adds_dc), "K15.FR.06"),
        ("TC_O_13_CS", {}, on("NotifyDisplayMessages", adds_an_end), "O06.FR.01"),
        ("TC_A_11_CSMS", {}, on("CertificateSigned", adds_a_key), "A00.FR.507"),
        ("TC_M_01_CSMS", {}, on("InstallCertificate", installs_bare_base64), "A00.FR.507"),
        ("TC_N_27_CSMS", {}, setting("CustomerInformation", customerIdentifier="7"), "N09.FR.04"),
    ],
)
def test_the_field_fails_a_case_that_passes_without_it(name, simulation, wire, reference):
    control, result = run_case(name, **simulation), run_case(name, wire=wire, **simulation)
    assert (control.verdict, control.findings, control.run_findings) == ("pass", [], []), explained(control)
    assert result.verdict == "fail", explained(result)
    assert reference in [each.reference for each in result.findings if each.severity == "fail"], explained(result)


@pytest.mark.parametrize(
    ("name", "fault", "rule"),
    [
        ("TC_I_02_CS", "ended-lacks-values", "transaction-values"),
        ("TC_J_10_CS", "ended-lacks-values", "transaction-values"),
        ("TC_B_13_CS", "reports-connectors-occupied", "reported-status"),
    ],
)
def test_the_fault_breaks_its_rule(name, fault, rule):
    control, result = run_case(name), run_case(name, faults=(fault,))
    assert (control.verdict, control.findings, control.run_findings) == ("pass", [], []), explained(control)
    assert ("fail", rule) in [(each.severity, each.rule) for each in result.findings], explained(result)


@pytest.mark.parametrize("channels", STATUS_CHANNELS[2:])
def test_a_status_that_is_told_twice_still_binds_the_report(channels):
    result = run_case("TC_B_13_CS", habits=Habits(status_channels=channels), faults=("reports-connectors-occupied",))
    assert [each.rule for each in result.findings] == ["reported-status"], explained(result)
