id: TC_E_02_CS
name: Start transaction options - EnergyTransfer
purpose: With the start point EnergyTransfer, the transaction starts only when energy flows.
source: {edition: 2025-12-03, page: 174}
use_cases: [E01(S6)]
requirements: [E01.FR.06, E01.FR.07, E01.FR.10, E01.FR.15, E01.FR.16]
certification:
  profile: core
  when: >-
    feature("C-09.5") and (feature("C-51") or not (feature("C-09.1") or feature("C-09.2") or feature("C-09.3") or
    feature("C-09.4") or feature("C-09.6")))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStartPoint", "EnergyTransfer")
      says: TxStartPoint supports EnergyTransfer
    - that: >-
        writable("TxCtrlr.TxStartPoint") or not starts_at("ParkingBayOccupancy", "EVConnected", "Authorized",
        "DataSigned", "PowerPathClosed")
      says: TxStartPoint can be without an earlier start point

configure:
  TxCtrlr.TxStartPoint: {contains: EnergyTransfer}

before:
  - use: Authorized

main:
  - manual: plug_in
  - step: 1-2
    expect_status: {is: Occupied}
  - step: 3-4
    expect: TransactionEvent
    check:
      eventType: Started
      triggerReason:
        - {one_of: [ChargingStateChanged, Authorized], when: values.authorization == "local"}
        - {is: RemoteStart, when: values.authorization == "remote"}
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
      evse: present
      evse.connectorId: present
      transactionInfo.chargingState: Charging

post:
  - use: StillCharging
