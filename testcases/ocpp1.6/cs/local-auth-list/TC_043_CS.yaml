id: TC_043_CS
name: Send Local Authorization List
purpose: A full and a differential local list are accepted.
source: {edition: "2024-04", page: 46}
profile: local-auth-list
configure:
  LocalAuthListEnabled: true
main:
  - step: 1-2
    send: SendLocalList
    with: {listVersion: 1, updateType: Full, localAuthorizationList: [{idTag: "{{ tags.valid }}", idTagInfo: {status: Accepted}}]}
    check:
      status: Accepted
  - step: 3-4
    send: SendLocalList
    with: {listVersion: 2, updateType: Differential, localAuthorizationList: [{idTag: "{{ tags.valid2 }}", idTagInfo: {status: Accepted}}]}
    check:
      status: Accepted
post:
  - send: GetLocalListVersion
    check:
      listVersion: 2
    requirement: OCPP 1.6, 5.15
