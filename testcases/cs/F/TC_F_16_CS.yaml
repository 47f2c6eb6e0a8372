id: TC_F_16_CS
name: Trigger message - LogStatusNotification - Uploading
purpose: Asked for its log status during an upload, a station says Uploading.
source: {edition: 2025-12-03, page: 245}
use_cases: [F06]
requirements: [F06.FR.04, F06.FR.05, F06.FR.10, F06.FR.14]
certification:
  profile: core
  when: feature("C-29.3")
prerequisites:
  applies:
    - that: feature("C-29.3")
      says: LogStatusNotification can be triggered

main:
  - step: 1-2
    send: GetLog
    with:
      requestId: "{{ new_id() }}"
      logType: DiagnosticsLog
      log: {remoteLocation: "{{ log_url('slow') }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: LogStatusNotification
    within: "{{ values.transfer_time }}"
    check:
      status: Uploading
  - step: 5-6
    send: TriggerMessage
    with: {requestedMessage: LogStatusNotification}
    check:
      status: Accepted
  - step: 7-8
    expect: LogStatusNotification
    after_answer: true
    check:
      status: Uploading
