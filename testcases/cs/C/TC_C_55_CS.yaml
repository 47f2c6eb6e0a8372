id: TC_C_55_CS
name: Authorization using Contract Certificates 15118 - Offline - ContractValidationOffline is false
purpose: Offline, a station that is not to validate contracts does not charge.
source: {edition: 2025-12-03, page: 158}
use_cases: [C07]
requirements: [C07.FR.07]
certification: {profile: iso-15118}
prerequisites:
  applies:
    - that: feature("C-49") or feature("LA-0")
      says: the station has an authorization cache or a local authorization list

configure:
  ISO15118Ctrlr.ContractValidationOffline: false
  AuthCtrlr.LocalAuthorizeOffline: true  # C07.FR.09
  AuthCtrlr.OfflineTxForUnknownIdEnabled: {value: false, if: implemented}
  OCPPCommCtrlr.OfflineThreshold: "{{ values.retry_backoff_wait_minimum + 60 }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0

before:
  - use: PlugAndChargePrepared
  - when: feature("C-49")
    use: IdTokenCached15118
  - when: feature("LA-0")
    use: IdTokenLocalAuthList
    with: {token: {idToken: "{{ values.emaid }}", type: eMAID}}
  # Once it is online again the station may ask, and an Accepted would let it charge.
  - answer: Authorize
    reply: {idTokenInfo: {status: Invalid}, certificateStatus: ContractCancelled}

main:
  - step: 1-2
    use: ConnectedWhileOffline15118
  - step: 3-4
    expect_status: {is: Occupied}
  - step: 5-6
    when: starts_at("EVConnected", "ParkingBayOccupancy")
    expect: TransactionEvent
    queue: true
    check:
      offline: true
    save: queued
  - step: 5
    when: starts_at("EVConnected", "ParkingBayOccupancy")
    verify: queued
    some:
      - {triggerReason: CablePluggedIn, transactionInfo.chargingState: EVConnected}
  - step: 7
    absent: TransactionEvent
    since: 1-2
    where: {triggerReason: Authorized}
    during: "{{ timeouts.message }}"
  # Part 6 forbids every ChargingStateChanged event, but E02.FR.17 lets one report the cable.
  - step: 7
    absent: TransactionEvent
    since: 1-2
    where: {transactionInfo.chargingState: Charging}
