id: TC_C_06_CS
name: Local start transaction - Authorization Blocked
purpose: A token that the CSMS calls Blocked starts nothing.
source: {edition: 2025-12-03, page: 94}
use_cases: [C01]
requirements: [C01.FR.02]
certification:
  profile: core
  when: not feature("AQ-2") and (feature("C-30") or feature("C-31") or feature("C-32"))
prerequisites:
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
    with: {token: "{{ values.blocked_idtoken }}"}
  - step: 1-2
    expect: Authorize
    check:
      idToken.idToken: "{{ values.blocked_idtoken.idToken }}"
      idToken.type: "{{ values.blocked_idtoken.type }}"
    reply: {idTokenInfo: {status: Blocked}}
  - step: 2
    absent: TransactionEvent
    during: "{{ timeouts.message }}"
