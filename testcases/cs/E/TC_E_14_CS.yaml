id: TC_E_14_CS
name: Stop transaction options - EVDisconnected - Charging Station side
purpose: With the stop point EVConnected, unplugging after the session ends the transaction.
source: {edition: 2025-12-03, page: 198}
use_cases: [E06(S2)]
requirements: [E06.FR.02, E06.FR.15]
certification:
  profile: core
  when: >-
    feature("HFS-1") and feature("C-10.1") and (feature("C-52") or not (feature("C-10.2") or feature("C-10.3") or
    feature("C-10.4")))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "EVConnected")
      says: TxStopPoint supports EVConnected
    - that: >-
        writable("TxCtrlr.TxStopPoint") or not stops_at("EnergyTransfer", "PowerPathClosed", "DataSigned",
        "Authorized")
      says: TxStopPoint can be without an earlier stop point

configure:
  TxCtrlr.TxStopPoint: {contains: EVConnected}

before:
  - use: EVConnectedPostSession

main:
  - manual: unplug
  - step: 1-2
    expect_status: {is: Available}
  - step: 3-4
    expect: TransactionEvent
    check:
      eventType: Ended
      triggerReason: EVCommunicationLost
      transactionInfo.chargingState: Idle
      transactionInfo.stoppedReason:
        - {one_of: [Local, EVDisconnected], when: values.authorization == "local"}
        - {one_of: [Remote, EVDisconnected], when: values.authorization == "remote"}

post:
  - use: StillStopped
