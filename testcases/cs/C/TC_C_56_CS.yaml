id: TC_C_56_CS
name: Local start transaction - Authorization Unknown
purpose: A token that the CSMS calls Unknown starts nothing.
source: {edition: 2025-12-03, page: 160}
use_cases: [C01]
requirements: [C01.FR.02]
certification:
  profile: core
  when: (feature("C-30") or feature("C-31") or feature("C-32")) and not feature("AQ-2")
prerequisites:
  applies:
    - that: not feature("AQ-2")
      says: the EV can be connected before authorization
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}

before:
  - use: CacheCleared
  - use: EVConnectedPreSession

main:
  - manual: present_token
    with: {token: "{{ values.invalid_idtoken }}"}
  - step: 1-2
    expect: Authorize
    check:
      idToken.idToken: "{{ values.invalid_idtoken.idToken }}"
      idToken.type: "{{ values.invalid_idtoken.type }}"
    reply: {idTokenInfo: {status: Unknown}}
  - step: 2
    absent: TransactionEvent
    during: "{{ timeouts.message }}"
