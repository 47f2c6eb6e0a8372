id: TC_E_26_CS
name: Disconnect cable on EV-side - Suspend transaction
purpose: A transaction outlasts an EV-side disconnect, and charging resumes when the cable is back.
source: {edition: 2025-12-03, page: 207}
use_cases: [E10]
requirements: [E10.FR.01, E10.FR.03]
certification:
  profile: core
  when: >-
    (feature("C-10.2") or feature("C-10.5")) and (feature("C-52") or not (feature("C-10.1") or feature("C-10.3") or
    feature("C-10.4"))) and feature("C-06.1") and feature("C-12.2") and not (feature("HFS-4") or (feature("ISO") and
    not feature("AQ-9"))) and not feature("MODE-1-2")
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "Authorized") or supports("TxCtrlr.TxStopPoint", "ParkingBayOccupancy")
      says: TxStopPoint supports Authorized or ParkingBayOccupancy
    - that: >-
        writable("TxCtrlr.TxStopPoint") or not stops_at("EnergyTransfer", "PowerPathClosed", "DataSigned",
        "EVConnected")
      says: TxStopPoint can be without an earlier stop point

configure:
  TxCtrlr.TxStopPoint: {contains: [Authorized, ParkingBayOccupancy]}
  OCPPCommCtrlr.UnlockOnEVSideDisconnect: false
  TxCtrlr.StopTxOnEVSideDisconnect: false

before:
  - use: EnergyTransferSuspended

main:
  - manual: unplug_ev_side
  - step: 1-2
    expect: TransactionEvent
    check:
      eventType: Updated
      triggerReason: EVCommunicationLost
      transactionInfo.chargingState: Idle
  - step: 3-4
    when: feature("HFS-2")
    expect_status: {is: Available}
  - step: 2
    when: feature("HFS-1") and feature_is("AQ-18", true)
    observe: connector_locked
    requirement: E10.FR.01
    is: true
  - manual: plug_in_ev_side
  - step: 5-6
    expect: TransactionEvent
    check:
      eventType: Updated
      triggerReason: CablePluggedIn
      transactionInfo.chargingState: EVConnected
  - step: 7-8
    expect: TransactionEvent
    # As in EnergyTransferStarted, a suspended state may come before Charging.
    until: message.transactionInfo.chargingState not in ["SuspendedEVSE", "SuspendedEV"]
    check:
      eventType: Updated
      triggerReason: ChargingStateChanged
      transactionInfo.chargingState: {one_of: [Charging, SuspendedEVSE, SuspendedEV]}

post:
  - use: StillCharging
