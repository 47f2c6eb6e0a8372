state: MeterLocationsJudged
purpose: No meter value of the case claims to be measured at the EV, except the state of charge.
source: {edition: 2025-12-03, page: 314}

main:
  - verify: with_meter_values()
    check:
      meterValue[*].sampledValue:
        none: {location: EV, measurand: {not: SoC}}
        says: no value with the location EV, except SoC
