id: TC_E_17_CS
name: Stop transaction options - Deauthorized - EV side disconnect
purpose: With the stop point Authorized, pulling the cable from the EV withdraws the authorization and ends the transaction.
source: {edition: 2025-12-03, page: 183}
use_cases: [E06(S3)]
requirements: [E06.FR.04, E06.FR.15]
certification:
  profile: core
  when: >-
    feature("C-10.2") and feature("C-06.2") and feature("AQ-9") and not (not feature("C-52") and (feature("C-10.1") or
    feature("C-10.3") or feature("C-10.4")))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "Authorized")
      says: TxStopPoint supports Authorized
    - that: writable("TxCtrlr.TxStopPoint") or not stops_at("EVConnected", "PowerPathClosed", "EnergyTransfer")
      says: TxStopPoint can be without an earlier stop point

configure:
  TxCtrlr.TxStopPoint: {contains: Authorized}
  TxCtrlr.StopTxOnEVSideDisconnect: true
  OCPPCommCtrlr.UnlockOnEVSideDisconnect: {value: false, if: writable}
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}

before:
  - use: EnergyTransferSuspended

main:
  - manual: unplug_ev_side
  - step: 1-2
    expect: TransactionEvent
    check:
      eventType: Ended
      triggerReason: EVCommunicationLost
      transactionInfo.chargingState: Idle
      transactionInfo.stoppedReason: EVDisconnected
  - when: feature("HFS-1") and not var("OCPPCommCtrlr.UnlockOnEVSideDisconnect")
    manual: present_token
  - when: feature("HFS-1")
    manual: unplug
  - step: 3-4
    expect_status: {is: Available}

post:
  - use: StillStopped
