id: TC_G_11_CSMS
name: Change Availability EVSE - With ongoing transaction
purpose: A CSMS takes an EVSE out of service once its transaction is over.
source: {edition: 2025-12-03, page: 733}
use_cases: [G03]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - request: ChangeAvailability
    with:
      operationalStatus: Inoperative
      evse: {id: "{{ connector.evse_id }}"}
  - step: 1-2
    expect: ChangeAvailability
    check:
      operationalStatus: Inoperative
      evse.id: "{{ connector.evse_id }}"
      evse.connectorId: absent
    reply: {status: Scheduled}
  # StopAuthorized begins with the wait that Part 6 prescribes here.
  - step: 3
    use: StopAuthorized
  - step: 4
    use: EVConnectedPostSession
  - step: 5
    use: EVDisconnected
  - step: 6-7
    report_status: {of: evse, is: Unavailable}
