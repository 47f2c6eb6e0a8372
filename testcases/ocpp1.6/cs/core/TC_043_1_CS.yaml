id: TC_043_1_CS
name: Send Local Authorization List - NotSupported
purpose: Without the profile, a local list is not supported.
source: {edition: "2024-04", page: 47}
profile: core  # it is for a charge point that lacks the other profile
prerequisites:
  applies:
    - that: not feature("LocalAuthListManagement")
      says: it has no local list
main:
  - step: 1-2
    send: SendLocalList
    with: {listVersion: 1, updateType: Full, localAuthorizationList: [{idTag: "{{ tags.valid }}", idTagInfo: {status: Accepted}}]}
    check:
      status: NotSupported
    or_error: NotSupported
