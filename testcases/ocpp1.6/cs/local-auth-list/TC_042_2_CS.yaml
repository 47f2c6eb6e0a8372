id: TC_042_2_CS
name: Get Local List Version (empty)
purpose: The version of an empty local list is 0.
source: {edition: "2024-04", page: 46}
profile: local-auth-list
configure:
  LocalAuthListEnabled: true
main:
  - step: 1-2
    send: SendLocalList
    with: {listVersion: 1, updateType: Full}
    check:
      status: Accepted
  - step: 3-4
    send: GetLocalListVersion
    check:
      listVersion: 0
