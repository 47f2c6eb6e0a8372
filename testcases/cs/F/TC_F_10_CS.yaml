id: TC_F_10_CS
name: Remote unlock Connector - Without ongoing transaction - UnknownConnector
purpose: A station says that a connector which it is to unlock does not exist.
source: {edition: 2025-12-03, page: 239}
use_cases: [F05]
requirements: [F05.FR.03]
certification:
  profile: core
  when: feature("HFS-1") and feature("AQ-18")
prerequisites:
  applies:
    - that: feature("AQ-18")
      says: the station has a connector lock

main:
  - step: 1-2
    send: UnlockConnector
    with: {evseId: "{{ connector.evse_id }}", connectorId: 999}
    check:
      status: UnknownConnector
