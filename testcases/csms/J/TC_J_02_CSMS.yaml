id: TC_J_02_CSMS
name: Clock-aligned Meter Values - Transaction ongoing
purpose: A CSMS takes clock-aligned meter values during a transaction.
source: {edition: 2025-12-03, page: 755}
use_cases: [J01]
requirements: [J01.FR.18]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - let: {first: "{{ next_aligned(values.played_meter_interval) }}"}
  - for_each: range(max(values.transaction_duration // values.played_meter_interval, 1))
    steps:
      - let: {due: "{{ first + item * values.played_meter_interval }}"}
      - wait: "{{ due - now() }}"
      - for_each: "[0] + [each for each in evse_ids if each != connector.evse_id]"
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
      - step: 3-4
        send: TransactionEvent
        with:
          eventType: Updated
          triggerReason: MeterValueClock
          timestamp: "{{ due }}"
          meterValue: [{sampledValue: [{context: Sample.Clock}]}]
