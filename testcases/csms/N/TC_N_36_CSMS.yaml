id: TC_N_36_CSMS
name: Retrieve Log Information - Second Request
purpose: A CSMS replaces a running log upload by a new one.
source: {edition: 2025-12-03, page: 870}
use_cases: [N01]
certification: {profile: core}

main:
  - request: GetLog
    with: {logType: "{{ values.log_type }}", requestId: "{{ new_id() }}", log: {remoteLocation: "{{ log_url() }}"}}
  - step: 1-2
    expect: GetLog
    reply: {status: Accepted, filename: station.log}
    save: asked
  - step: 3-4
    send: LogStatusNotification
    with: {status: Uploading, requestId: "{{ asked.requestId }}"}
  - request: GetLog
    with: {logType: "{{ values.log_type }}", requestId: "{{ new_id() }}", log: {remoteLocation: "{{ log_url() }}"}}
  - step: 5-6
    expect: GetLog
    reply: {status: AcceptedCanceled, filename: station.log}
    save: second
  - step: 7-8
    send: LogStatusNotification
    with: {status: AcceptedCanceled, requestId: "{{ asked.requestId }}"}
  - step: 9-10
    send: LogStatusNotification
    with: {status: Uploading, requestId: "{{ second.requestId }}"}
  - step: 11-12
    send: LogStatusNotification
    with: {status: Uploaded, requestId: "{{ second.requestId }}"}
