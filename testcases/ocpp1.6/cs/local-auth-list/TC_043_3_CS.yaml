id: TC_043_3_CS
name: Send Local Authorization List - Failed
purpose: A local list that cannot be stored is answered Failed.
source: {edition: "2024-04", page: 48}
profile: local-auth-list
configure:
  LocalAuthListEnabled: true
before:
  - manual: block_local_list
main:
  - step: 1-2
    send: SendLocalList
    with: {listVersion: 2, updateType: Full, localAuthorizationList: [{idTag: "{{ tags.valid }}", idTagInfo: {status: Accepted}}]}
    check:
      status: Failed
