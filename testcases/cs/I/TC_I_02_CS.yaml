id: TC_I_02_CS
name: Show EV Driver Final Total Cost After Charging
purpose: A station shows the total cost when the transaction has ended.
source: {edition: 2025-12-03, page: 311}
use_cases: [I03]
requirements: [I03.FR.01, I03.FR.03]
certification:
  profile: core
  when: feature("UI-0")
prerequisites:
  applies:
    - that: var("TariffCostCtrlr.Available[Cost]") != false
      says: the station can show a cost

configure:
  TariffCostCtrlr.Enabled[Cost]: {value: true, if: writable}

before:
  - use: EnergyTransferStarted

main:
  - let: {cost: 12.34}
  - answer: TransactionEvent
    where: {eventType: Ended}
    reply: {totalCost: "{{ cost }}"}
  - step: 1
    use: StopAuthorized
  - step: 1
    when: tx.ended
    use: CostShown
    with: {cost: "{{ cost }}"}
    unless_reached: true
  - step: 2
    use: EVConnectedPostSession
  - step: 2
    when: tx.ended
    use: CostShown
    with: {cost: "{{ cost }}"}
    unless_reached: true
  - step: 3
    use: EVDisconnected
  - step: 3
    when: tx.ended
    use: CostShown
    with: {cost: "{{ cost }}"}
    unless_reached: true
  # A driver who has left the bay is not shown the cost (I03.FR.05).
  - step: 4
    use: ParkingBayUnoccupied

post:
  - verify: tx.last
    requirement: I03.FR.01
    check:
      eventType: Ended
