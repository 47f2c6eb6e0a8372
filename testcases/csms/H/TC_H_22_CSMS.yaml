id: TC_H_22_CSMS
name: Reserve a specific EVSE - Configured to Reject
purpose: A CSMS copes with a station that takes no reservations.
source: {edition: 2025-12-03, page: 749}
use_cases: [H01]
certification:
  profile: core
  when: feature("R-0")

main:
  - request: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + 3600 }}"
      idToken: "{{ values.valid_idtoken }}"
      evseId: "{{ connector.evse_id }}"
  - step: 1-2
    expect: ReserveNow
    reply: {status: Rejected}
