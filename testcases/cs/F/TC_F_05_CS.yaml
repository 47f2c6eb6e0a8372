id: TC_F_05_CS
name: Remote unlock Connector - With ongoing transaction
purpose: A station refuses to unlock the cable of an authorized transaction.
source: {edition: 2025-12-03, page: 234}
use_cases: [F05]
requirements: [F05.FR.01, F05.FR.02]
certification:
  profile: core
  when: feature("HFS-1") and feature("AQ-18")
prerequisites:
  applies:
    - that: feature("AQ-18")
      says: the station has a connector lock

before:
  - use: EnergyTransferStarted

main:
  - step: 1-2
    send: UnlockConnector
    with: {evseId: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
    check:
      status: OngoingAuthorizedTransaction

post:
  - use: StillCharging
