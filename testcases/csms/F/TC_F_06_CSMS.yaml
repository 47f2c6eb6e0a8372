id: TC_F_06_CSMS
name: Remote unlock Connector - Without ongoing transaction - Accepted
purpose: A CSMS has a connector unlocked.
source: {edition: 2025-12-03, page: 715}
use_cases: [F05]
certification:
  profile: core
  when: feature("C-11")

main:
  - request: UnlockConnector
    with:
      evseId: "{{ connector.evse_id }}"
      connectorId: "{{ connector.connector_id }}"
  - step: 1-2
    expect: UnlockConnector
    check:
      evseId: "{{ connector.evse_id }}"
      connectorId: "{{ connector.connector_id }}"
    reply: {status: Unlocked}
