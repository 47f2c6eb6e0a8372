state: ChargingProfilesReported
purpose: The played station has reported one charging profile for each of some EVSEs.
params:
  request: null  # the GetChargingProfilesRequest
  of: "{{ [connector.evse_id] }}"
  profile_purpose: TxDefaultProfile
  limit_source: CSO

main:
  # Its id and level are not those that other cases set, so a CSMS that keeps it finds no conflict there (K01.FR.06).
  - for_each: of
    steps:
      - send: ReportChargingProfiles
        with:
          requestId: "{{ request.requestId }}"
          chargingLimitSource: "{{ limit_source }}"
          evseId: "{{ item }}"
          tbc: "{{ item != of[-1] }}"
          chargingProfile: ["{{ charging_profile(profile_purpose, 6, 10 + item, stackLevel=stack_level(1)) }}"]
