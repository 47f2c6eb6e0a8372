id: TC_B_57_CS
name: Network Reconnection - After connection loss
purpose: A station waits before it reconnects, and twice as long after a refusal.
source: {edition: 2025-12-03, page: 90}
certification: {profile: core}

configure:
  OCPPCommCtrlr.NetworkProfileConnectionAttempts: 3
  OCPPCommCtrlr.RetryBackOffRepeatTimes: 2
  OCPPCommCtrlr.RetryBackOffRandomRange: 0
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum }}"

main:
  - step: 1
    link: drop
  - let: {dropped: "{{ now() }}"}
  - step: 2-3
    expect: Connection
    within: "{{ values.retry_backoff_wait_minimum }}"
    timing: {since: 1, min: "{{ values.retry_backoff_wait_minimum }}", proved_by: no-back-off}
    save: first
  - link: refuse
    attempts: 1
  - step: 4
    link: drop
  - step: 5-6
    expect: Connection
    within: "{{ values.retry_backoff_wait_minimum }}"
    # The wait starts afresh after each connection (Part 4, 5.4).
    timing: {since: 4, min: "{{ values.retry_backoff_wait_minimum }}", proved_by: no-back-off}
  - step: 7-8
    expect: Connection
    within: "{{ 2 * values.retry_backoff_wait_minimum }}"
    timing: {since: 5, min: "{{ 2 * (arrived(first) - dropped) }}", proved_by: back-off-never-doubles}
