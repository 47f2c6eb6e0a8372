id: TC_H_22_CS
name: Reserve a specific EVSE - Configured to Reject
purpose: A station whose reservations are disabled rejects one.
source: {edition: 2025-12-03, page: 304}
use_cases: [H01]
requirements: [H01.FR.01]
certification:
  profile: core
  when: feature("R-0") and feature("R-3")

# Part 6's prerequisite has Available false, where Part 5's condition means Enabled.
configure:
  ReservationCtrlr.Enabled: false

main:
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken }}"
      evseId: "{{ connector.evse_id }}"
    check:
      status: Rejected

post:
  - {use: NothingReserved, requirement: H01.FR.01}
