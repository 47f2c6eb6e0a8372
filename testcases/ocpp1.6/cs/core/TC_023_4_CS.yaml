id: TC_023_4_CS
name: Start local Charging Session - Authorize invalid
purpose: A tag that is refused starts no transaction.
source: {edition: "2026-02", page: 33}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
configure:
  MinimumStatusDuration: {value: 10, if: writable}
  LocalPreAuthorize: true
main:
  - step: 1
    manual: present_token
    with: {token: "{{ values.invalid_idtoken }}"}
  - step: 1-2
    expect: Authorize
    check:
      idTag: "{{ tags.invalid }}"
  - manual: plug_in
  # It may have been Preparing since the tag came.
  - step: 3-4
    expect_status: {is: Preparing, past: [Available]}
    since: 1
    within: 10
post:
  - absent: StartTransaction
    since: 1
  - use: StaysIdle
    with: {status: [Preparing, Finishing]}
