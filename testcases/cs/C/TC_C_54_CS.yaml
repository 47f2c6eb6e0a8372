id: TC_C_54_CS
name: Authorization using Contract Certificates 15118 - Offline - ContractValidationOffline is true
purpose: Offline, a station validates a known contract by itself, and charges.
source: {edition: 2025-12-03, page: 156}
use_cases: [C07]
requirements: [C07.FR.08, C07.FR.09, C07.FR.10, C07.FR.11, C07.FR.12]
certification: {profile: iso-15118}
prerequisites:
  applies:
    - that: feature("C-49") or feature("LA-0")
      says: the station has an authorization cache or a local authorization list

configure:
  ISO15118Ctrlr.ContractValidationOffline: true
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

main:
  - step: 1-2
    use: ConnectedWhileOffline15118
  - step: 3-4
    expect_status: {is: Occupied}
  - step: 5-8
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
    verify: queued
    some:
      - {triggerReason: Authorized, idToken.type: eMAID}
  - reached: Authorized
  - step: 9
    use: EnergyTransferStarted
