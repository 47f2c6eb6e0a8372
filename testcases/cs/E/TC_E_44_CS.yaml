id: TC_E_44_CS
name: Offline Behaviour - Stop transaction during offline period
purpose: The end of a transaction that was stopped during an outage is delivered afterwards.
source: {edition: 2025-12-03, page: 227}
use_cases: [E08]
requirements: [E08.FR.01, E08.FR.04, E08.FR.05, E08.FR.06, E08.FR.07, E08.FR.08]
certification:
  profile: core
  when: feature("C-70") or feature("C-71") or feature("C-72") or feature("C-75") or feature("ISO")

configure:
  OCPPCommCtrlr.OfflineThreshold: "{{ values.retry_backoff_wait_minimum + 60 }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0

before:
  - {use: Authorized, with: {how: local}}  # the same token is to be presented again
  - use: EnergyTransferStarted

main:
  - step: 1
    link: offline
  - use: StoppedWhileOffline
  - step: 2
    link: online
  - step: 3-4
    expect: TransactionEvent
    queue: true
    check:
      offline: true
    save: queued
  - step: 3
    verify: queued
    some: {eventType: Ended}
  # Unplugging can end the transaction too, so only this shows that the token was honoured.
  - step: 3
    requirement: E08.FR.01
    verify: queued
    some: {triggerReason: StopAuthorized}
