id: TC_J_08_CS
name: Sampled Meter Values - Context Transaction.Begin - EVSE not known
purpose: A transaction that starts before the cable is in has its first reading as soon as the EVSE is known.
source: {edition: 2025-12-03, page: 322}
use_cases: [J02, E01, E02, E03, E09, E04, E05]
requirements: [J02.FR.01, J02.FR.02, J02.FR.03, J02.FR.04, J02.FR.10, E01.FR.16, E01.FR.17, E03.FR.11, E04.FR.11,
  E05.FR.08]
certification:
  profile: core
  when: feature("C-40") and not feature("AQ-8") and (feature("C-09.2") or feature("C-09.6"))
prerequisites:
  applies:
    - that: feature("C-40")
      says: the station has an energy meter
    - that: supports("TxCtrlr.TxStartPoint", "Authorized") or supports("TxCtrlr.TxStartPoint", "ParkingBayOccupancy")
      says: TxStartPoint supports Authorized or ParkingBayOccupancy

configure:
  TxCtrlr.TxStartPoint: {contains: [Authorized, ParkingBayOccupancy]}
  # Part 6 takes for granted that the controller is on and has measurands.
  SampledDataCtrlr.Enabled: {value: true, if: writable}
  SampledDataCtrlr.TxStartedMeasurands:
    value: "{{ values.tx_updated_measurands }}"
    when: not var("SampledDataCtrlr.TxStartedMeasurands")

main:
  - step: 1
    use: EnergyTransferStarted

post:
  # Part 6 wants the reading in the first event with an EVSE, or in that of the plug-in. Only where the Started event
  # names no EVSE, E01.FR.17 allows the start of charging: that is a warning.
  - let:
      placed: "{{ [each for each in tx.events if each.evse][:1] + [each for each in tx.events if each.evse.connectorId][:1] }}"
      charging: "{{ [each for each in tx.events if each.transactionInfo.chargingState == 'Charging'][:1] }}"
      allowed: "{{ placed + ([] if tx.events[0].evse else charging) }}"
      with_reading: "{{ [each for each in allowed if 'Transaction.Begin' in (each.meterValue.sampledValue.context or [])] }}"
  - verify: (with_reading or allowed)[:1]
    check:
      meterValue[0].sampledValue[0].context: Transaction.Begin
      meterValue:
        - present: true
        - holds: not missing_measurands(message, "Transaction.Begin", var("SampledDataCtrlr.TxStartedMeasurands"))
          says: also {{ missing_measurands(message, "Transaction.Begin", var("SampledDataCtrlr.TxStartedMeasurands")) }}
          proved_by: measurand-never-sampled
  - when: with_reading or allowed[0].meterValue
    verify: placed
    some:
      meterValue[0].sampledValue[0].context: {is: Transaction.Begin, warn: true}
  - use: MeterLocationsJudged
