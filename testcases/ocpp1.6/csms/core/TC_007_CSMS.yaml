id: TC_007_CSMS
name: Regular Start Charging Session - Cached Id
purpose: The central system accepts a transaction that no Authorize went before.
source: {edition: "2024-04", page: 103}
profile: core
main:
  - step: 1-2
    report_status: {is: Preparing}
  - step: 3-4
    send: StartTransaction
    with: {idTag: "{{ tags.valid }}"}
    check:
      idTagInfo.status: Accepted
  - step: 5-6
    report_status: {is: Charging}
