id: TC_C_25_CS
name: Offline authorization through local authorization list - Local Authorization List > Authorization Cache
purpose: Offline, the local list's Invalid goes before the cache's Accepted.
source: {edition: 2025-12-03, page: 149}
use_cases: [C13, C14]
requirements: [C13.FR.01, C14.FR.01]
certification:
  profile: core
  when: >-
    feature("LA-0") and feature("C-49") and (feature("C-30") or feature("C-31") or (feature("C-32") and
    feature("C-72")))
prerequisites:
  applies:
    - that: implemented("AuthCtrlr.OfflineTxForUnknownIdEnabled")
      says: the station has OfflineTxForUnknownIdEnabled
  needs:
    - that: values.valid_idtoken.type not in ["NoAuthorization"]
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: {value: true, if: writable}
  AuthCtrlr.OfflineTxForUnknownIdEnabled: true
  AuthCtrlr.LocalAuthorizeOffline: true
  TxCtrlr.StopTxOnInvalidId: false
  OCPPCommCtrlr.OfflineThreshold: "{{ values.retry_backoff_wait_minimum + 60 }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0

before:
  - use: AuthorizationStartsTransaction
  - {use: IdTokenCached, with: {how: local}}
  - {use: IdTokenLocalAuthList, with: {info: {status: Invalid}}}
  - use: ParkingBayOccupied
  # A cable lock may keep the EV from being connected first.
  - when: not feature_is("AQ-2", true)
    use: EVConnectedPreSession

main:
  - step: 1
    link: offline
  - wait: "{{ values.reaction_time }}"
  - manual: present_token
  - wait: "{{ values.transaction_duration }}"
  - step: 2
    link: online
  # The cable alone may have started a transaction before the outage.
  - {step: 3, use: TokenHadNoEffect, since: 1, with: {token: "{{ values.valid_idtoken }}"}}
  - {step: 3, absent: TransactionEvent, since: 1, where: {eventType: Started}}

post:
  # The cable is still in.
  - when: reached("EVConnectedPreSession")
    absent: StatusNotification
    since: 1
    where: {evseId: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}", connectorStatus: Available}
    requirement: G01.FR.03
