"""Each rule about the local list and reservations, broken by a planted fault or on the wire, with a control."""

import pytest
from simulated import explained, run_case
from wires import setting

REMOTE = {"values": {"authorization": "remote"}}


def broken(result, severity="fail"):
    return {each.rule for each in result.findings if each.severity == severity}


@pytest.mark.parametrize(
    ("case", "fault", "rule", "more"),
    [
        ("TC_D_02_CS", "differential-keeps-version", "local-list-version", {}),
        ("TC_D_10_CS", "list-version-while-disabled", "local-list-version", {}),
        ("TC_D_06_CS", "list-takes-old-version", "local-list-update", {}),
        ("TC_D_04_CS", "full-update-appends", "local-list-entries", {}),
        ("TC_D_03_CS", "list-keeps-removed-token", "local-list-entries", {}),
        ("TC_C_27_CS", "asks-about-listed-token", "listed-token-asked", {}),
        ("TC_C_25_CS", "cache-overrides-list", "listed-token-refused", {}),
        ("TC_C_23_CS", "list-status-ignored", "listed-token-refused", {}),
        ("TC_C_23_CS", "list-status-ignored", "listed-token-refused", {"simulator": "dc"}),
        ("TC_H_03_CS", "reserves-twice", "reservation-answer", {}),
        ("TC_H_17_CS", "refuses-to-cancel", "reservation-cancel", {}),
        ("TC_H_07_CS", "early-reservation-expiry", "reservation-update", {}),
        ("TC_H_17_CS", "reserved-again-after-cancel", "reservation-status", {}),
        ("TC_H_01_CS", "no-reservation-id", "reservation-id", {}),
        ("TC_H_02_CS", "reservation-admits-anyone", "reserved-for-another", {}),
        ("TC_H_02_CS", "reservation-admits-anyone", "reserved-for-another", REMOTE),
    ],
)
def test_a_fault_breaks_its_rule(case, fault, rule, more):
    faulty, control = run_case(case, faults=(fault,), **more), run_case(case, **more)
    assert (faulty.verdict, rule in broken(faulty)) == ("fail", True), explained(faulty)
    assert (control.verdict, control.findings) == ("pass", []), explained(control)


def test_a_list_that_is_lost_at_boot_misses_a_should_and_fails_its_case():
    result = run_case("TC_D_07_CS", faults=("list-lost-at-boot",))
    assert (result.verdict, "local-list-version" in broken(result, "warning")) == ("fail", True), explained(result)


@pytest.mark.parametrize(
    ("case", "fault"), [("TC_H_18_CS", "cancels-unknown-reservation"), ("TC_H_03_CS", "reservation-dropped")]
)
def test_a_fault_fails_its_case(case, fault):
    assert run_case(case, faults=(fault,)).verdict == "fail"


def test_a_full_update_cannot_mismatch():
    result = run_case("TC_D_01_CS", wire=setting("SendLocalListResponse", 1, status="VersionMismatch"))
    assert "local-list-update" in broken(result)


def test_a_removed_reservation_is_not_reported_as_expired():
    wire = setting("ReservationStatusUpdate", reservationUpdateStatus="Expired")
    assert run_case("TC_H_21_CS", wire=wire).verdict == "fail"


def test_a_stranger_does_not_get_the_last_evse(own_case):
    body = """
        main:
          - send: ReserveNow
            with: {id: 7, expiryDateTime: "{{ now() + 900 }}", idToken: "{{ values.valid_idtoken }}"}
          - expect_status: {is: Reserved}
          - {manual: present_token, with: {token: "{{ values.valid_idtoken2 }}"}}
          - wait: 1
          - manual: plug_in
          - wait: 1
    """
    assert "reserved-for-another" in broken(own_case(body, simulator="minimal", faults=("reservation-admits-anyone",)))
    assert not broken(own_case(body, simulator="minimal"))
