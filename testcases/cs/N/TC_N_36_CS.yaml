id: TC_N_36_CS
name: Retrieve Log Information - Second Request
purpose: A station drops a running log upload for a newer request, and uploads that one.
source: {edition: 2025-12-03, page: 505}
use_cases: [N01]
requirements: [N01.FR.01, N01.FR.02, N01.FR.03, N01.FR.07, N01.FR.08, N01.FR.09, N01.FR.12, N01.FR.13]
certification:
  profile: core
  when: feature("C-57")
prerequisites:
  applies:
    - that: feature("C-57")
      says: the station can cancel a log upload

main:
  - let: {first: "{{ new_id() }}", second: "{{ new_id() }}"}
  - step: 1-2
    send: GetLog
    with: {logType: "{{ values.log_type }}", requestId: "{{ first }}", log: {remoteLocation: "{{ log_url('slow') }}"}}
    check:
      status: Accepted
  - step: 3-4
    expect: LogStatusNotification
    within: "{{ values.transfer_time }}"
    check:
      status: Uploading
      requestId: "{{ first }}"
  - step: 5-6
    send: GetLog
    with: {logType: "{{ values.log_type }}", requestId: "{{ second }}", log: {remoteLocation: "{{ log_url() }}"}}
    check:
      status: AcceptedCanceled
    save: answer
  - step: 7-8
    expect: LogStatusNotification
    check:
      status: AcceptedCanceled
      requestId: "{{ first }}"
  - step: 9-10
    expect: LogStatusNotification
    within: "{{ values.transfer_time }}"
    check:
      status: Uploading
      requestId: "{{ second }}"
  - step: 11-12
    use: LogUploaded
    with: {request_id: "{{ second }}", filename: "{{ answer.filename }}"}

post:
  - absent: LogStatusNotification
    requirement: N01.FR.12
    during: "{{ values.follow_up_wait }}"
