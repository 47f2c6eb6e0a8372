"""The ISO 15118 cases, on faulty and on unusual simulators."""

import pytest
from simulated import explained, run_case, run_cases
from wires import on, setting

from octt.campaign.embedded import Simulation
from octt.common.functions.connection import allows_irreversible
from octt.simulator.habits import Habits
from octt.v201.as_csms.matching import EXTRA_EVENT

SESSIONS = ["TC_C_50_CS", "TC_C_51_CS", "TC_C_54_CS", "TC_C_55_CS", "TC_E_46_CS", "TC_N_63_CS"]
SESSIONS += [f"TC_K_{number}_CS" for number in (53, 54, 56, 57, 58)]
CERTIFICATES = ["TC_C_52_CS", "TC_M_15_CS", "TC_M_24_CS", "TC_M_26_CS", "TC_M_29_CS"]


def assert_all_pass(names, **simulation):
    for result in run_cases(names, Simulation("iso15118", **simulation)).values():
        findings = [each for each in result.findings if not each.message.startswith(EXTRA_EVENT)]
        assert (result.verdict, findings, result.run_findings) == ("pass", [], []), explained(result)


@pytest.mark.parametrize(
    ("fault", "case", "rule"),
    [
        ("v2g-key-is-rsa", "TC_A_12_CS", None),
        ("ocsp-for-leaf-only", "TC_M_24_CS", None),
        ("v2g-chain-lacks-sub-cas", "TC_M_15_CS", None),
        ("charges-on-refused-contract", "TC_C_51_CS", "contract-authorization"),
        ("validates-contract-offline", "TC_C_55_CS", "contract-authorization"),
        ("authorizes-bare-emaid", "TC_C_52_CS", "contract-authorization"),
        ("authorizes-without-contract", "TC_M_27_CS", None),
        ("needs-lack-parameters", "TC_K_53_CS", "charging-needs"),
        ("ev-schedule-exceeds-profile", "TC_K_53_CS", None),
        ("ev-schedule-exceeds-profile", "TC_K_56_CS", None),
        ("never-renegotiates", "TC_K_58_CS", None),
        ("ev-stop-is-local", "TC_E_46_CS", None),
        ("skips-ocsp", "TC_C_52_CSMS", None),
        ("accepts-revoked-contract", "TC_C_51_CSMS", "csms-contract-status"),
        ("accepts-any-ev-schedule", "TC_K_55_CSMS", None),
    ],
)
def test_a_planted_fault_fails_its_case(fault, case, rule):
    result = run_case(case, simulator="csms" if case.endswith("CSMS") else "iso15118", faults=(fault,))
    assert rule in [each.rule for each in result.findings if each.severity == "fail"], explained(result)


@pytest.mark.parametrize("seed", range(8))
def test_a_station_with_other_habits(seed):
    assert_all_pass(SESSIONS + CERTIFICATES, habits=Habits.seeded(seed))


@pytest.mark.parametrize(
    ("start", "stop"),
    [
        ("EVConnected", "EVConnected"),
        ("Authorized", "EnergyTransfer"),
        ("PowerPathClosed", "PowerPathClosed"),
        ("ParkingBayOccupancy", "ParkingBayOccupancy"),
        ("EnergyTransfer", "EVConnected"),
    ],
)
def test_other_start_and_stop_points(start, stop):
    assert_all_pass(SESSIONS, variables={"TxCtrlr.TxStartPoint": start, "TxCtrlr.TxStopPoint": stop})


def test_a_dc_station_that_counts_in_watts():
    variables = {"EVSE.SupplyPhases": "0", "SmartChargingCtrlr.RateUnit": "W"}
    assert_all_pass([name for name in SESSIONS if "_K_" in name], variables=variables)


def test_a_v2g_certificate_of_another_pki_is_not_replaced(monkeypatch):
    monkeypatch.setattr(allows_irreversible, "__code__", (lambda here: False).__code__)  # as on a real station
    data = {"hashAlgorithm": "SHA256", "issuerNameHash": "aa", "issuerKeyHash": "bb", "serialNumber": "1"}
    listed = [{"certificateType": "V2GCertificateChain", "certificateHashData": data}]
    wire = setting("GetInstalledCertificateIdsResponse", nth=2, status="Accepted", certificateHashDataChain=listed)
    simulation = Simulation("iso15118", wire=wire)
    result = run_cases(["TC_A_12_CS"], simulation)["TC_A_12_CS"]
    assert result.verdict == "inconclusive" and "--allow-irreversible" in explained(result)


def test_a_csms_that_says_nothing_of_the_certificate():
    result = run_case(
        "TC_C_50_CSMS", wire=on("AuthorizeResponse", lambda frame: frame[-1].__delitem__("certificateStatus"))
    )
    assert "csms-contract-status" in [each.rule for each in result.findings], explained(result)


def test_external_authorization_negotiates_too(tmp_path):
    (tmp_path / "TC_X_01_CS.yaml").write_text(
        """
id: TC_X_01_CS
name: External authorization
purpose: An EV without a contract states its needs once a token is accepted.
main:
  - {answer: NotifyEVChargingNeeds, reply: {status: Rejected}}
  - manual: ev_use_external
  - use: EVConnectedPreSession
  - use: Authorized
  - expect: NotifyEVChargingNeeds
  - use: EnergyTransferStarted
"""
    )
    result = run_cases(["TC_X_01_CS"], Simulation("iso15118"), scripts=tmp_path)["TC_X_01_CS"]
    assert (result.verdict, result.findings) == ("pass", []), explained(result)
    assert "ev_use_basic" in str(result.entries)


@pytest.mark.parametrize(("second", "verdict"), [(60, "fail"), (500, "pass")])
@pytest.mark.parametrize(("case", "nth"), [("TC_K_56_CS", 1), ("TC_K_57_CS", 2)])
def test_each_period_of_an_evs_schedule_is_held_to_the_profile_while_that_lasts(case, nth, second, verdict):
    def rise(frame):
        first = frame[3]["chargingSchedule"]["chargingSchedulePeriod"][0]
        later = first | {"startPeriod": second, "limit": first["limit"] * 2}
        frame[3]["chargingSchedule"]["chargingSchedulePeriod"] = [first, later]

    simulation = Simulation("iso15118", wire=on("NotifyEVChargingSchedule", rise, nth))
    result = run_cases([case], simulation)[case]
    assert result.verdict == verdict, explained(result)
