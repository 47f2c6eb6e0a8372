id: TC_043_2_CS
name: Send Local Authorization List - VersionMismatch
purpose: A differential update with an older version is refused, and changes nothing.
source: {edition: "2024-04", page: 47}
profile: local-auth-list
configure:
  LocalAuthListEnabled: true
main:
  - step: 1-2
    send: SendLocalList
    with: {listVersion: 2, updateType: Full, localAuthorizationList: [{idTag: "{{ tags.valid }}", idTagInfo: {status: Accepted}}]}
    check:
      status: Accepted
  - step: 3-4
    send: GetLocalListVersion
    check:
      listVersion: 2
  - step: 5-6
    send: SendLocalList
    with: {listVersion: 5, updateType: Differential, localAuthorizationList: [{idTag: "{{ tags.valid2 }}", idTagInfo: {status: Accepted}}]}
    check:
      status: Accepted
  - step: 7-8
    send: GetLocalListVersion
    check:
      listVersion: 5
  - step: 9-10
    send: SendLocalList
    with: {listVersion: 4, updateType: Differential, localAuthorizationList: [{idTag: "{{ tags.blocked }}", idTagInfo: {status: Accepted}}]}
    check:
      status: VersionMismatch
  - step: 11-12
    send: GetLocalListVersion
    check:
      listVersion: 5
