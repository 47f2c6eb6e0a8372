id: TC_043_3_CSMS
name: Send Local Authorization List - Failed
purpose: The central system copes with a local list that is answered Failed.
source: {edition: "2026-02", page: 136}
profile: local-auth-list
main:
  - request: SendLocalList
    with: {listVersion: 1, updateType: Full, localAuthorizationList: [{idTag: "{{ tags.valid }}", idTagInfo: {status: Accepted}}]}
  - step: 1-2
    expect: SendLocalList
    reply: {status: Failed}
    check:
      updateType: Full
post:
  - send: Heartbeat
