id: TC_N_25_CSMS
name: Retrieve Log Information - Diagnostics Log - Success
purpose: A CSMS asks for the diagnostics log, and follows its upload.
source: {edition: 2025-12-03, page: 859}
use_cases: [N01]
certification: {profile: core}

main:
  - request: GetLog
    with: {logType: DiagnosticsLog, requestId: "{{ new_id() }}", log: {remoteLocation: "{{ log_url() }}"}}
  - step: 1-2
    expect: GetLog
    check:
      logType: DiagnosticsLog
    reply: {status: Accepted, filename: station.log}
    save: asked
  - step: 3-4
    send: LogStatusNotification
    with: {status: Uploading, requestId: "{{ asked.requestId }}"}
  - step: 5-6
    send: LogStatusNotification
    with: {status: Uploaded, requestId: "{{ asked.requestId }}"}
