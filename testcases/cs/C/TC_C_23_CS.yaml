id: TC_C_23_CS
name: Offline authorization through local authorization list - Blocked
purpose: A token that the local list has as Blocked authorizes nothing while the station is offline.
source: {edition: 2025-12-03, page: 147}
use_cases: [C13]
requirements: [C13.FR.02]
certification:
  profile: core
  when: feature("LA-0") and (feature("C-30") or feature("C-31") or feature("C-32"))
prerequisites:
  needs:
    - that: values.valid_idtoken.type not in ["NoAuthorization"]
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: {value: true, if: writable}
  AuthCtrlr.OfflineTxForUnknownIdEnabled: {value: false, if: implemented}
  AuthCtrlr.LocalAuthorizeOffline: true
  OCPPCommCtrlr.OfflineThreshold: "{{ values.retry_backoff_wait_minimum + 60 }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0

before:
  - use: AuthorizationStartsTransaction
  - use: CacheCleared
  - use: IdTokenLocalAuthList
    with: {token: "{{ values.blocked_idtoken }}", info: {status: Blocked}}

main:
  - step: 1
    link: offline
  - wait: "{{ values.reaction_time }}"
  - step: 2
    when: starts_at("ParkingBayOccupancy") or stops_at("ParkingBayOccupancy")
    manual: drive_in
  - reached: ParkingBayOccupied
  - step: 3
    manual: present_token
    with: {token: "{{ values.blocked_idtoken }}"}
  - wait: "{{ values.reaction_time }}"
  - step: 4
    link: online
  - step: 5-6
    when: starts_at("ParkingBayOccupancy")
    expect: TransactionEvent
    queue: true
    check:
      offline: true
      triggerReason: EVDetected
  - step: 5
    absent: TransactionEvent
    since: 1
    where: {triggerReason: {not: EVDetected}}

post:
  - {use: TokenHadNoEffect, requirement: C13.FR.02, since: 1, with: {token: "{{ values.blocked_idtoken }}"}}
