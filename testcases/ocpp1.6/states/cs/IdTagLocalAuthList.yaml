state: IdTagLocalAuthList
purpose: The tag is in the local list as Accepted.
source: {edition: "2024-04", page: 96}
params:
  tag: "{{ tags.valid }}"
configure:
  LocalAuthListEnabled: true
main:
  - step: 1-2
    send: SendLocalList
    with: {listVersion: 1, updateType: Full, localAuthorizationList: [{idTag: "{{ tag }}", idTagInfo: {status: Accepted}}]}
    check:
      status: Accepted
