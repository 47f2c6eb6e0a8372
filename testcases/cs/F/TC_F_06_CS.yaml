id: TC_F_06_CS
name: Remote unlock Connector - Without ongoing transaction - Accepted
purpose: A station unlocks a connector that has no transaction.
source: {edition: 2025-12-03, page: 235}
use_cases: [F05]
requirements: [F05.FR.01, F05.FR.04]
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
    with: {evseId: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
    check:
      status: Unlocked
