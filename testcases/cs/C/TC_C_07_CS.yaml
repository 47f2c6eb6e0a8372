id: TC_C_07_CS
name: Local start transaction - Authorization Expired
purpose: A token that the CSMS calls Expired starts nothing.
source: {edition: 2025-12-03, page: 95}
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
    with: {token: "{{ values.expired_idtoken }}"}
  - step: 1-2
    expect: Authorize
    check:
      idToken.idToken: "{{ values.expired_idtoken.idToken }}"
      idToken.type: "{{ values.expired_idtoken.type }}"
    reply: {idTokenInfo: {status: Expired}}
  - step: 2
    absent: TransactionEvent
    during: "{{ timeouts.message }}"
