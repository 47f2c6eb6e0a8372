id: TC_043_5_CSMS
name: Send Local Authorization List - Differential
purpose: The central system can add one tag to a local list, under a higher version.
source: {edition: "2026-02", page: 137}
profile: local-auth-list
before:
  - request: SendLocalList
    with: {listVersion: 1, updateType: Full, localAuthorizationList: [{idTag: "{{ tags.valid }}", idTagInfo: {status: Accepted}}]}
  - expect: SendLocalList
    where: {updateType: Full}
    reply: {status: Accepted}
    save: first
main:
  - request: SendLocalList
    with: {listVersion: "{{ first.listVersion + 1 }}", updateType: Differential, localAuthorizationList: [{idTag: "{{ tags.valid2 }}", idTagInfo: {status: Accepted}}]}
  - step: 3-4
    expect: SendLocalList
    reply: {status: Accepted}
    check:
      updateType: Differential
      listVersion: {min: "{{ first.listVersion + 1 }}"}
      localAuthorizationList: {count: 1}
      localAuthorizationList[*].idTag: "{{ tags.valid2 }}"
      localAuthorizationList[*].idTagInfo: present
