id: TC_079_CS
name: Get Security Log
purpose: A charge point uploads its security log, and reports the start and the end.
source: {edition: "2026-02", page: 91}
profile: security

main:
  - let: {request_id: "{{ new_id() }}"}
  - step: 1-2
    send: GetLog
    with: {logType: SecurityLog, requestId: "{{ request_id }}", log: {remoteLocation: "{{ log_url() }}"}}
    check:
      status: Accepted
  - step: 3-4
    expect: LogStatusNotification
    within: "{{ values.transfer_time }}"
    check:
      status: Uploading
      requestId: "{{ request_id }}"
  - step: 5-6
    expect: LogStatusNotification
    until: message.status != "Uploading"
    within: "{{ values.transfer_time }}"
    check:
      status: {is: Uploaded, when: message.status != "Uploading"}
      requestId: "{{ request_id }}"

post:
  - assert: len(uploads()) > 0
    says: the file has reached the file server
    proved_by: log-is-not-uploaded
  - assert: not uploads_disclose_password()
    requirement: A01.FR.12
    says: the log does not hold the charge point's password
    proved_by: logs-password
