id: TC_079_CSMS
name: Get Security Log
purpose: The central system asks for the security log, and follows the upload.
source: {edition: "2026-02", page: 164}
profile: security

main:
  - request: GetLog
    with: {logType: SecurityLog, requestId: "{{ new_id() }}", log: {remoteLocation: "{{ log_url() }}"}}
  - step: 1-2
    expect: GetLog
    reply: {status: Accepted, filename: security.log}
    check:
      logType: SecurityLog
      log.remoteLocation: "{{ log_url() }}"
    save: order
  - step: 3-4
    send: LogStatusNotification
    with: {status: Uploading, requestId: "{{ order.requestId }}"}
  - step: 5-6
    send: LogStatusNotification
    with: {status: Uploaded, requestId: "{{ order.requestId }}"}
