id: TC_E_24_CS
name: Disconnect cable on EV-side - Deauthorize transaction - UnlockOnEVSideDisconnect is true
purpose: When the cable is pulled from the EV, a station that is set to do so releases its own end too.
source: {edition: 2025-12-03, page: 204}
use_cases: [E09]
requirements: [E09.FR.01, E09.FR.02, E09.FR.04]
certification:
  profile: core
  when: >-
    feature("HFS-1") and feature("C-06.2") and feature("C-12.1") and feature("AQ-18") and not (feature("HFS-4") or
    (feature("ISO") and not feature("AQ-9")))
prerequisites:
  applies:
    - that: feature("HFS-1")
      says: the cable is detachable

configure:
  TxCtrlr.StopTxOnEVSideDisconnect: true
  OCPPCommCtrlr.UnlockOnEVSideDisconnect: true

before:
  - use: EnergyTransferSuspended

main:
  - let: {was_ongoing: "{{ tx.ongoing }}"}  # the stop point EnergyTransfer has ended it already
  - manual: unplug_ev_side
  - step: 1-2
    when: was_ongoing
    expect: TransactionEvent
    check:
      triggerReason: EVCommunicationLost
      transactionInfo.chargingState: Idle
  - step: 2
    observe: connector_locked
    requirement: E09.FR.02
    is: false
  - manual: unplug
  - step: 3-4
    expect_status: {is: Available}

post:
  - use: StillStopped
