id: TC_C_04_CS
name: Local Stop Transaction - Different idToken
purpose: A valid token that has nothing to do with a transaction does not stop it.
source: {edition: 2025-12-03, page: 93}
use_cases: [C01, C04, E07]
requirements: [C01.FR.02, C01.FR.03]
certification:
  profile: core
  when: feature("C-70") or feature("C-71") or feature("C-72")
prerequisites:
  applies:
    - that: not values.shared_token_reader or len(evse_ids) == 1
      says: no token reader serves several EVSEs
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}

before:
  - use: CacheCleared
  - use: EnergyTransferStarted

main:
  - manual: present_token
    with: {token: "{{ values.valid_idtoken2 }}"}
  - step: 1-2
    expect: Authorize
  # Meter values may go on naming the token that started the transaction, and no other.
  - step: 2
    absent: TransactionEvent
    where: {idToken: present, triggerReason: {none_of: [MeterValuePeriodic, MeterValueClock]}}
    during: "{{ timeouts.message }}"
    proved_by: any-token-stops
  - step: 2
    absent: TransactionEvent
    where: {idToken.idToken: "{{ values.valid_idtoken2.idToken }}", idToken.type: "{{ values.valid_idtoken2.type }}"}

post:
  - use: StillCharging
  # With a late stop point, a session that was stopped has no Ended event yet.
  - absent: TransactionEvent
    where: {triggerReason: StopAuthorized}
