id: TC_037_1_CSMS
name: Offline Start Transaction - Valid IdTag
purpose: The central system accepts a transaction that began offline.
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
    with: {idTag: "{{ tags.valid }}", timestamp: "{{ began }}"}
    check:
      idTagInfo.status: Accepted
  - step: 3-4
    report_status: {is: Charging}
