id: TC_039_CSMS
name: Offline Transaction
purpose: The central system accepts a transaction that began and ended offline.
source: {edition: "2024-04", page: 122}
profile: core
before:
  - use: Booted
main:
  - link: drop
  - let: {began: "{{ now() }}"}
  - wait: "{{ values.transaction_duration }}"
  - let: {ended: "{{ now() }}"}
  - use: Reconnected
  - step: 1-2
    send: StartTransaction
    with: {idTag: "{{ tags.valid }}", timestamp: "{{ began }}"}
    check:
      idTagInfo.status: Accepted
  - step: 3-4
    send: StopTransaction
    with: {reason: Local, idTag: "{{ tags.valid }}", timestamp: "{{ ended }}"}
