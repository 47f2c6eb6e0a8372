id: TC_N_34_CS
name: Retrieve Log Information - Rejected
purpose: A station refuses a request for a log that it does not have.
source: {edition: 2025-12-03, page: 503}
use_cases: [N01]
requirements: [N01.FR.05]
prerequisites:
  applies:
    - that: values.log_can_be_empty
      says: the station can be without log information, and values.log_can_be_empty says so

main:
  # OCPP cannot empty a log, so the request is for a day before the station was made.
  - step: 1-2
    send: GetLog
    with:
      logType: "{{ values.log_type }}"
      requestId: "{{ new_id() }}"
      log:
        remoteLocation: "{{ log_url() }}"
        oldestTimestamp: "1990-01-01T00:00:00Z"
        latestTimestamp: "1990-01-02T00:00:00Z"
    check:
      status: Rejected

post:
  - absent: LogStatusNotification
    requirement: N01.FR.05
    during: "{{ values.follow_up_wait }}"
