id: TC_E_40_CS
name: Offline Behaviour - Connection loss during transaction
purpose: The meter values of an outage are queued, and delivered as offline events afterwards.
source: {edition: 2025-12-03, page: 221}
use_cases: [E11]
requirements: [E11.FR.01, E11.FR.02, E11.FR.06]
certification: {profile: core}
prerequisites:
  needs:
    - that: values.retry_backoff_wait_minimum > values.tx_updated_interval
      says: values.retry_backoff_wait_minimum is greater than values.tx_updated_interval

configure:
  SampledDataCtrlr.TxUpdatedMeasurands: "{{ values.tx_updated_measurands }}"
  SampledDataCtrlr.TxUpdatedInterval: "{{ values.tx_updated_interval }}"
  SampledDataCtrlr.Enabled: {value: true, if: implemented}
  OCPPCommCtrlr.OfflineThreshold: "{{ values.retry_backoff_wait_minimum + 60 }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0

before:
  - use: EnergyTransferStarted

main:
  - step: 1
    link: offline
  - step: 2
    link: online
    after: "{{ values.retry_backoff_wait_minimum }}"
  - step: 3-4
    expect: TransactionEvent
    queue: true
    check:
      eventType: Updated
      meterValue: present  # Part 6 writes meterValues
      offline: true

post:
  - use: StillCharging
