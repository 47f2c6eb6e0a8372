id: TC_017_2_CSMS
name: Unlock connector - no charging session running (Fixed cable)
purpose: The central system copes with a fixed cable, which cannot be unlocked.
source: {edition: "2024-04", page: 111}
profile: core
main:
  - request: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
  - step: 1-2
    expect: UnlockConnector
    reply: {status: NotSupported}
