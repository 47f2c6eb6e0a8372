id: TC_G_14_CSMS
name: Change Availability Charging Station - With ongoing transaction
purpose: A CSMS takes the station out of service once its transaction is over.
source: {edition: 2025-12-03, page: 734}
use_cases: [G04]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - request: ChangeAvailability
    with:
      operationalStatus: Inoperative
  - step: 1-2
    expect: ChangeAvailability
    check:
      operationalStatus: Inoperative
      evse: absent
    reply: {status: Scheduled}
  - for_each: "[each for each in connectors if each != connector]"
    steps:
      - step: 3-4
        send: StatusNotification
        with: {evseId: "{{ item.evse_id }}", connectorId: "{{ item.connector_id }}", connectorStatus: Unavailable}
  # StopAuthorized begins with the wait that Part 6 prescribes here.
  - step: 5
    use: StopAuthorized
  - step: 6
    use: EVConnectedPostSession
  - step: 7
    use: EVDisconnected
  - step: 8-9
    send: StatusNotification
    with: {connectorStatus: Unavailable}
