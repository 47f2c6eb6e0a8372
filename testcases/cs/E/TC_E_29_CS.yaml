id: TC_E_29_CS
name: Check Transaction status - Transaction with id ongoing - with message in queue
purpose: Back from an outage, a station says that its transaction is running and has queued events, then sends them.
source: {edition: 2025-12-03, page: 212}
use_cases: [E14]
requirements: [E14.FR.02, E14.FR.04]
certification: {profile: core}
prerequisites:
  needs:
    - that: values.retry_backoff_wait_minimum > values.tx_updated_interval
      says: values.retry_backoff_wait_minimum is greater than values.tx_updated_interval

configure:
  SampledDataCtrlr.TxUpdatedMeasurands: "{{ values.tx_updated_measurands }}"
  SampledDataCtrlr.TxUpdatedInterval: "{{ values.tx_updated_interval }}"
  SampledDataCtrlr.Enabled: {value: true, if: writable}  # otherwise nothing is queued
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
    hold: TransactionEvent
  - step: 3-4
    send: GetTransactionStatus
    with: {transactionId: "{{ tx.id }}"}
    check:
      ongoingIndicator: true
    save: status
  - step: 5-6
    expect: TransactionEvent
    queue: true
    check:
      eventType: Updated
      meterValue: present  # Part 6 writes meterValues
      offline: true
    save: queued
  # A lone event is in flight by the time of the question, and a station need not count it as queued.
  - when: >-
      status.messagesInQueue == false and len(queued) == 1 and
      values.retry_backoff_wait_minimum <= 2 * values.tx_updated_interval
    give_up: >-
      The only queued event was already on its way. Raise values.retry_backoff_wait_minimum above twice
      values.tx_updated_interval.
  - step: 4
    when: status
    verify: status
    check:
      messagesInQueue: true

post:
  - use: StillCharging
