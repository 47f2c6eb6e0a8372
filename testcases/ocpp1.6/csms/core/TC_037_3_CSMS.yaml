id: TC_037_3_CSMS
name: Offline Start Transaction - Invalid IdTag - StopTransactionOnInvalidId = true
purpose: The central system refuses the tag of a transaction that began offline, and takes its end.
source: {edition: "2024-04", page: 121}
profile: core
before:
  - use: Booted
main:
  - link: drop
  - let: {began: "{{ now() }}"}
  - wait: "{{ values.transaction_duration }}"
  - use: Reconnected
  - step: 1-2
    send: StartTransaction
    with: {idTag: "{{ tags.invalid }}", timestamp: "{{ began }}"}
    check:
      idTagInfo.status: Invalid
  - step: 3-4
    report_status: {is: Charging}
  - step: 5-6
    send: StopTransaction
    with: {reason: DeAuthorized}
  - step: 7-8
    report_status: {is: Finishing}
