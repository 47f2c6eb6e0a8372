id: TC_017_1_CSMS
name: Unlock connector - no charging session running (Not fixed cable)
purpose: The central system can have an idle socket unlocked.
source: {edition: "2024-04", page: 111}
profile: core
main:
  - request: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
  - step: 1-2
    expect: UnlockConnector
    reply: {status: Unlocked}
