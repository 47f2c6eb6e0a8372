id: TC_G_04_CSMS
name: Change Availability EVSE - Inoperative to operative
purpose: A CSMS puts an EVSE back into service.
source: {edition: 2025-12-03, page: 728}
use_cases: [G03]
certification: {profile: core}

before:
  - use: Unavailable

main:
  - request: ChangeAvailability
    with:
      operationalStatus: Operative
      evse: {id: "{{ connector.evse_id }}"}
  - step: 1-2
    expect: ChangeAvailability
    check:
      operationalStatus: Operative
      evse.id: "{{ connector.evse_id }}"
      evse.connectorId: absent
    reply: {status: Accepted}
  - step: 3-4
    report_status: {of: evse, is: Available}
