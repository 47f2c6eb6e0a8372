id: TC_N_34_CSMS
name: Retrieve Log Information - Rejected
purpose: A CSMS copes with a station that rejects a request for a log.
source: {edition: 2025-12-03, page: 868}
use_cases: [N01]
certification: {profile: core}

main:
  - request: GetLog
    with: {logType: "{{ values.log_type }}", requestId: "{{ new_id() }}", log: {remoteLocation: "{{ log_url() }}"}}
  - step: 1-2
    expect: GetLog
    reply: {status: Rejected}
