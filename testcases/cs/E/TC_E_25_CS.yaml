id: TC_E_25_CS
name: Disconnect cable on EV-side - Deauthorize transaction - UnlockOnEVSideDisconnect is false
purpose: When the cable is pulled from the EV, a station that is set to do so holds its own end until the token is shown.
source: {edition: 2025-12-03, page: 205}
use_cases: [E09]
requirements: [E09.FR.01, E09.FR.03, E09.FR.04]
certification:
  profile: core
  when: >-
    feature("C-06.2") and feature("C-12.2") and feature("AQ-18") and not (feature("HFS-4") or (feature("ISO") and not
    feature("AQ-9")))

configure:
  TxCtrlr.StopTxOnEVSideDisconnect: true
  OCPPCommCtrlr.UnlockOnEVSideDisconnect: false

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
  - when: feature("HFS-1")
    steps:
      - step: 2
        when: was_ongoing and feature("AQ-18")
        observe: connector_locked
        requirement: E09.FR.03
        is: true
      - when: was_ongoing
        manual: present_token
      - manual: unplug
  - step: 3-4
    expect_status: {is: Available}

post:
  - use: StillStopped
