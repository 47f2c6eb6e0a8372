id: TC_E_27_CS
name: Disconnect cable on EV-side - Suspend transaction - Fixed cable connection timeout
purpose: With a fixed cable, the authorization lapses when the EV is not reconnected in time.
source: {edition: 2025-12-03, page: 209}
use_cases: [E10]
requirements: [E10.FR.02, E10.FR.03]
certification:
  profile: core
  when: >-
    (feature("C-10.2") or feature("C-10.5")) and (feature("C-52") or not (feature("C-10.1") or feature("C-10.3") or
    feature("C-10.4"))) and feature("C-06.1") and feature("C-12.2") and feature("HFS-2") and not (feature("HFS-4") or
    (feature("ISO") and not feature("AQ-9"))) and not feature("MODE-1-2")
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "Authorized") or supports("TxCtrlr.TxStopPoint", "ParkingBayOccupancy")
      says: TxStopPoint supports Authorized or ParkingBayOccupancy
    - that: >-
        writable("TxCtrlr.TxStopPoint") or not stops_at("EnergyTransfer", "PowerPathClosed", "DataSigned",
        "EVConnected")
      says: TxStopPoint can be without an earlier stop point
    - that: feature("HFS-2")
      says: the cable is fixed

configure:
  TxCtrlr.TxStopPoint: {contains: [Authorized, ParkingBayOccupancy]}
  OCPPCommCtrlr.UnlockOnEVSideDisconnect: false
  TxCtrlr.StopTxOnEVSideDisconnect: false
  TxCtrlr.EVConnectionTimeOut: {value: "{{ values.ev_connection_timeout }}", if: writable}  # to keep the wait short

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
    expect_status: {is: Available}
  - {step: 5-6, use: EVConnectTimedOut}

post:
  - use: StillStopped
