state: Reported
purpose: The station has accepted a request for a custom report, and has sent all its parts. `reports` holds them.
params:
  criteria: null
  variables: null

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - step: 1-2
    send: GetReport
    with: {requestId: "{{ request_id }}", componentCriteria: "{{ criteria }}", componentVariable: "{{ variables }}"}
    check:
      status: Accepted
      statusInfo.reasonCode: {is: NoError, or_absent: true}
  # The general rule `report-content` fails an entry that was not asked for, or that lacks its characteristics.
  - step: 3-4
    expect: NotifyReport
    until: not message.tbc
    check:
      requestId: "{{ request_id }}"
      generatedAt: {min: "{{ asked_at }}", max: "{{ arrived(message) }}"}
      seqNo: "{{ index }}"
    save: reports
