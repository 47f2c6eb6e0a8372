id: TC_042_1_CSMS
name: Get Local List Version (not supported)
purpose: The central system copes with a charge point that has no local list.
source: {edition: "2026-02", page: 135}
profile: local-auth-list
main:
  - request: GetLocalListVersion
  - step: 1-2
    expect: GetLocalListVersion
    reply: {listVersion: -1}
post:
  - send: Heartbeat
