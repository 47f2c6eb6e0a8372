state: MeterLocationsJudged
purpose: No meter value of the case claims to be measured at the EV, except the state of charge.
source: {edition: 2023-06-30, page: 217, errata: [6.2.58]}

main:
  - verify: with_meter_values()
    check:
      meterValue[*].sampledValue:
        none: {location: EV, measurand: {not: SoC}}
        says: no value with the location EV, except SoC
