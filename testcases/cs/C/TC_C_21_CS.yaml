id: TC_C_21_CS
name: Offline authorization through local authorization list - Accepted
purpose: A token that the local list accepts starts a transaction while the station is offline.
source: {edition: 2025-12-03, page: 145}
use_cases: [C13]
requirements: [C13.FR.02]
certification:
  profile: core
  when: >-
    feature("LA-0") and ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71")) or
    (feature("C-32") and feature("C-72")))
prerequisites:
  needs:
    - that: values.valid_idtoken.type not in ["NoAuthorization"]
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: {value: true, if: writable}
  AuthCtrlr.OfflineTxForUnknownIdEnabled: {value: false, if: implemented}
  AuthCtrlr.LocalAuthorizeOffline: true

before:
  - use: CacheCleared
  - use: IdTokenLocalAuthList
  - use: StartOfflineTransaction

main:
  # The queue is taken before the driver stops, so that it holds just the events "before the StopAuthorize".
  - step: 1-2
    expect: TransactionEvent
    queue: true
    check:
      offline: true
    save: queued
  - step: 1
    verify: queued
    requirement: C13.FR.02
    some:
      - {idToken.idToken: "{{ values.valid_idtoken.idToken }}", idToken.type: "{{ values.valid_idtoken.type }}"}
      - {transactionInfo.chargingState: Charging}
  - step: 1
    absent: TransactionEvent
    where: {triggerReason: StopAuthorized}
    during: "{{ values.transaction_duration }}"
  - manual: present_token
  - step: 1-2
    expect: TransactionEvent
    check:
      triggerReason: StopAuthorized
  - reached: StopAuthorized
  - {step: 1-2, use: EVConnectedPostSession}
  - {step: 1-2, use: EVDisconnected}
  - {step: 3, use: ParkingBayUnoccupied, with: {how: local}}
