id: TC_N_25_CS
name: Retrieve Log Information - Diagnostics Log - Success
purpose: A station uploads its diagnostics log, and reports the start and the end of the upload.
source: {edition: 2025-12-03, page: 489}
use_cases: [N01]
requirements: [N01.FR.01, N01.FR.02, N01.FR.04, N01.FR.07, N01.FR.08, N01.FR.09, N01.FR.13]
certification: {profile: core}

main:
  - let: {request_id: "{{ new_id() }}"}
  - step: 1-2
    send: GetLog
    with: {logType: DiagnosticsLog, requestId: "{{ request_id }}", log: {remoteLocation: "{{ log_url() }}"}}
    check:
      status: Accepted
      filename: {matches: "(?s).+", says: not empty}
    save: answer
  - step: 3-4
    expect: LogStatusNotification
    within: "{{ values.transfer_time }}"
    check:
      status: Uploading
      requestId: "{{ request_id }}"
  - step: 5-6
    use: LogUploaded
    with: {request_id: "{{ request_id }}", filename: "{{ answer.filename }}"}

post:
  - assert: len(unique(uploads())) <= 1
    requirement: N01.FR.02
    says: the log is a single file
    proved_by: log-in-two-files
