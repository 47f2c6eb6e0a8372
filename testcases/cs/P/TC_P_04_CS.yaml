id: TC_P_04_CS
name: Able to receive customData - ChargingProfile
purpose: A station accepts a charging profile that carries custom data of a vendor that it does not know.
source: {edition: 2025-12-03, page: 574}
prerequisites:
  applies:
    - that: feature("SC")
      says: the station has smart charging

main:
  - let:
      custom: {vendorId: org.openchargealliance.octt, note: custom data}
  - step: 1-2
    send: SetChargingProfile
    with:
      evseId: "{{ connector.evse_id }}"
      chargingProfile:
        id: "{{ new_id() }}"
        stackLevel: 0
        chargingProfilePurpose: TxDefaultProfile
        chargingProfileKind: Relative
        customData: "{{ custom }}"
        chargingSchedule:
          - id: "{{ new_id() }}"
            duration: 300
            chargingRateUnit: "{{ rate_unit() }}"
            chargingSchedulePeriod:
              - startPeriod: 0
                limit: "{{ 6 if rate_unit() == 'A' else 6000 }}"
                numberPhases: "{{ number_phases() }}"
                customData: "{{ custom }}"
    check:
      status: Accepted
