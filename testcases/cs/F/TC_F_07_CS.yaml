id: TC_F_07_CS
name: Remote unlock Connector - Without ongoing transaction - No cable connected
purpose: A station works the lock and reports success even when no cable is in the connector.
source: {edition: 2025-12-03, page: 236}
use_cases: [F05]
requirements: [F05.FR.01, F05.FR.06]
certification:
  profile: core
  when: feature("HFS-1") and feature("AQ-18")
prerequisites:
  applies:
    - that: feature("AQ-18")
      says: the station has a connector lock

# An idle station, which every case starts from, has no cable connected.
main:
  - step: 1-2
    send: UnlockConnector
    with: {evseId: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
    check:
      status: Unlocked
