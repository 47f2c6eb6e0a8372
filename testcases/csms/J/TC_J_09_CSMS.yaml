id: TC_J_09_CSMS
name: Sampled Meter Values - EventType Updated
purpose: A CSMS takes periodic meter values during a transaction.
source: {edition: 2025-12-03, page: 761}
use_cases: [J02]
requirements: [J02.FR.19]
certification: {profile: core}

before:
  - use: EnergyTransferStarted

main:
  - let: {began: "{{ now() }}"}
  - for_each: range(1, 4)
    steps:
      - let: {due: "{{ began + item * values.tx_updated_interval }}"}
      - wait: "{{ due - now() }}"
      - step: 1-2
        send: TransactionEvent
        with:
          eventType: Updated
          triggerReason: MeterValuePeriodic
          timestamp: "{{ due }}"
          meterValue: [{sampledValue: [{context: Sample.Periodic}]}]
