id: TC_E_11_CS
name: Start transaction options - DataSigned
purpose: With the start point DataSigned, the transaction starts once the meter has signed its first reading.
source: {edition: 2025-12-03, page: 178}
use_cases: [E01(S4)]
requirements: [E01.FR.04, E01.FR.07, E01.FR.10, E01.FR.15, E01.FR.16]
certification:
  profile: core
  when: feature("C-09.3") and (feature("C-51") or not (feature("C-09.1") or feature("C-09.2") or feature("C-09.6")))
prerequisites:
  applies:
    - that: supports("TxCtrlr.TxStartPoint", "DataSigned")
      says: TxStartPoint supports DataSigned
    - that: writable("TxCtrlr.TxStartPoint") or not starts_at("ParkingBayOccupancy", "EVConnected", "Authorized")
      says: TxStartPoint can be without an earlier start point

configure:
  TxCtrlr.TxStartPoint: {contains: DataSigned}
  SampledDataCtrlr.SignReadings: true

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
        - {is: SignedDataReceived, when: values.authorization == "local"}
        - {one_of: [RemoteStart, SignedDataReceived], when: values.authorization == "remote"}
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
      evse: present
      evse.connectorId: present
      meterValue[*].sampledValue:
        some:
          context: Transaction.Begin
          signedMeterValue.encodingMethod: present
          signedMeterValue.publicKey: present
          signedMeterValue.signedMeterData: present
          signedMeterValue.signingMethod: present
  - step: 5-6
    expect: TransactionEvent
    # As in EnergyTransferStarted, a suspended state may come before Charging.
    until: message.transactionInfo.chargingState not in ["SuspendedEVSE", "SuspendedEV"]
    check:
      eventType: Updated
      triggerReason: ChargingStateChanged
      transactionInfo.chargingState: {one_of: [Charging, SuspendedEVSE, SuspendedEV]}

post:
  - use: StillCharging
