id: TC_E_52_CS
name: Local start transaction - Authorization first - DisableRemoteAuthorization
purpose: A station that is told never to ask the CSMS refuses a token that it does not know.
source: {edition: 2025-12-03, page: 191}
use_cases: [E03, C01]
requirements: [C01.FR.02, C01.FR.05]
certification:
  profile: core
  when: >-
    feature("C-58") and (feature("C-30") or feature("C-31") or feature("C-32")) and (feature("C-49") or
    feature("LA-0"))
prerequisites:
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.DisableRemoteAuthorization: true

before:
  - use: CacheCleared
  - use: ParkingBayOccupied

main:
  - manual: present_token
  - step: 1
    absent: Authorize
    during: "{{ timeouts.message }}"
  - step: 1
    absent: TransactionEvent
    where: {triggerReason: Authorized}
  - {step: 2, use: EVConnectedPreSession}
  - {step: 3, use: StillRefused, with: {during: "{{ timeouts.message }}"}}
  - {step: 1, absent: Authorize, since: 2}
