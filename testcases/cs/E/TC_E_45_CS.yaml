id: TC_E_45_CS
name: Offline Behaviour - Stop transaction during offline period - Same GroupId
purpose: During an outage, another token of the same group stops a transaction, and its end is delivered afterwards.
source: {edition: 2025-12-03, page: 228}
use_cases: [E08]
requirements: [E08.FR.02, E08.FR.04, E08.FR.05, E08.FR.06, E08.FR.07, E08.FR.08]
certification:
  profile: core
  when: (feature("C-70") or feature("C-71") or feature("C-72")) and (feature("LA-0") or feature("C-49"))
prerequisites:
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  OCPPCommCtrlr.OfflineThreshold: "{{ values.retry_backoff_wait_minimum + 60 }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0

before:
  - let: {in_group: {status: Accepted, groupIdToken: "{{ values.group_idtoken }}"}}
  - use: IdTokenKnownOffline
    with: {token: "{{ values.valid_idtoken2 }}", info: "{{ in_group }}"}
  - use: Authorized
    with: {how: local, info: "{{ in_group }}"}
  - use: EnergyTransferStarted

main:
  - step: 1
    link: offline
  - use: StoppedWhileOffline
    with: {token: "{{ values.valid_idtoken2 }}"}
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
    requirement: E08.FR.02
    verify: queued
    some: {triggerReason: StopAuthorized}
