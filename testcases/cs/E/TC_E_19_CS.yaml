id: TC_E_19_CS
name: Stop transaction options - ParkingBayUnoccupied
purpose: With the stop point ParkingBayOccupancy, the transaction ends only when the EV drives off.
source: {edition: 2025-12-03, page: 203}
use_cases: [E06(S1)]
requirements: [E06.FR.01, E06.FR.15]
certification:
  profile: core
  when: >-
    feature("C-10.5") and (feature("C-52") or not (feature("C-10.1") or feature("C-10.2") or feature("C-10.3") or
    feature("C-10.4")))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStopPoint", "ParkingBayOccupancy")
      says: TxStopPoint supports ParkingBayOccupancy
    - that: >-
        writable("TxCtrlr.TxStopPoint") or not stops_at("EnergyTransfer", "PowerPathClosed", "DataSigned",
        "Authorized", "EVConnected")
      says: TxStopPoint can be without an earlier stop point

configure:
  TxCtrlr.TxStopPoint: {contains: ParkingBayOccupancy}  # Part 6 writes ParkingBayOccupied

before:
  - use: EVDisconnected

main:
  - manual: drive_out
  - step: 1-2
    expect: TransactionEvent
    check:
      eventType: Ended
      triggerReason: EVDeparted
      transactionInfo.stoppedReason: "{{ 'Local' if values.authorization == 'local' else 'Remote' }}"

post:
  - use: StillStopped
