id: TC_043_4_CSMS
name: Send Local Authorization List - Full
purpose: The central system can send a full local list.
source: {edition: "2026-02", page: 136}
profile: local-auth-list
main:
  - request: SendLocalList
    with: {listVersion: 1, updateType: Full, localAuthorizationList: [{idTag: "{{ tags.valid }}", idTagInfo: {status: Accepted}}]}
  - step: 1-2
    expect: SendLocalList
    reply: {status: Accepted}
    check:
      updateType: Full
      localAuthorizationList[*].idTagInfo: present
