id: TC_N_26_CS
name: Retrieve Log Information - Diagnostics Log - Upload failed
purpose: A station tries four times to upload a log to a path that does not exist, and reports the failure.
source: {edition: 2025-12-03, page: 490}
use_cases: [N01]
requirements: [N01.FR.01, N01.FR.02, N01.FR.04, N01.FR.07, N01.FR.08, N01.FR.10, N01.FR.13]
certification: {profile: core}
prerequisites:
  needs:
    - that: 3 * values.retry_interval > timeouts.tolerance
      says: three times values.retry_interval is more than timeouts.tolerance

main:
  - let:
      request_id: "{{ new_id() }}"
      interval: "{{ values.retry_interval }}"
      allowed: [Uploading, UploadFailure, BadMessage, PermissionDenied, NotSupportedOperation]
  - step: 1-2
    send: GetLog
    with:
      logType: DiagnosticsLog
      requestId: "{{ request_id }}"
      retries: 3
      retryInterval: "{{ interval }}"
      log: {remoteLocation: "{{ log_url('missing') }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: LogStatusNotification
    within: "{{ values.transfer_time }}"
    check:
      status: Uploading
      requestId: "{{ request_id }}"
    save: began
  # Each of the two statuses comes once, or once an attempt.
  - step: 5-6
    expect: LogStatusNotification
    until: message.status != "Uploading"
    within: "{{ values.transfer_time }}"
    check:
      status: {one_of: "{{ allowed }}"}
      requestId: "{{ request_id }}"
    save: early
  - step: 5-6
    expect: LogStatusNotification
    optional: true
    since: 3
    during: "{{ 4 * interval + 2 * timeouts.tolerance }}"
    check:
      status: {one_of: "{{ allowed }}"}
      requestId: "{{ request_id }}"
    save: late
  - let:
      failures: "{{ [each for each in early + late if each.status != 'Uploading'] }}"
      starts: "{{ 1 + len(early + late) - len(failures) }}"
      took: "{{ round(arrived(failures[-1]) - arrived(began), 1) }}"
  - step: 3
    assert: starts in [1, 4]
    says: "Uploading is reported once or four times; it came {{ starts }} times"
    proved_by: log-statuses-for-retries-only
  - step: 5
    assert: len(failures) in [1, 4]
    says: "the failure is reported once or four times; it came {{ len(failures) }} times"
    proved_by: log-statuses-for-retries-only
  - step: 5
    assert: took >= 3 * interval - timeouts.tolerance
    says: the last failure comes three retry intervals after the first Uploading
    proved_by: log-upload-is-not-retried
  # The attempts take time too. One more interval is allowed for them.
  - step: 5
    assert: took <= 4 * interval + timeouts.tolerance
    says: the last failure comes three retry intervals after the first Uploading
    proved_by: log-retries-are-late
