id: TC_042_2_CSMS
name: Get Local List Version (empty)
purpose: The central system copes with a charge point that has an empty local list.
source: {edition: "2026-02", page: 135}
profile: local-auth-list
main:
  - request: GetLocalListVersion
  - step: 1-2
    expect: GetLocalListVersion
    reply: {listVersion: 0}
post:
  - send: Heartbeat
