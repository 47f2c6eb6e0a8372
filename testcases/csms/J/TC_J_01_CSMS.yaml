id: TC_J_01_CSMS
name: Clock-aligned Meter Values - No transaction ongoing
purpose: A CSMS takes clock-aligned meter values of an idle station.
source: {edition: 2025-12-03, page: 754}
use_cases: [J01]
requirements: [J01.FR.18]
certification: {profile: core}

main:
  - let: {first: "{{ next_aligned(values.played_meter_interval) }}"}
  - for_each: range(3)
    steps:
      - let: {due: "{{ first + item * values.played_meter_interval }}"}
      - wait: "{{ due - now() }}"
      - for_each: "[0] + evse_ids"
        steps:
          - step: 1-2
            send: MeterValues
            with:
              evseId: "{{ item }}"
              meterValue: [{timestamp: "{{ due }}", sampledValue: [{context: Sample.Clock}]}]
          - step: 1-2
            send: NotifyEvent
            with:
              eventData:
                - timestamp: "{{ due }}"
                  trigger: Periodic
                  actualValue: "{{ energy(item, due) }}"
                  component: {name: FiscalMetering, evse: "{{ {'id': item} if item else null }}"}
                  variable: {name: EnergyImportRegister}
