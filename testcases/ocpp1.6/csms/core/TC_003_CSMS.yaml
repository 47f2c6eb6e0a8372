id: TC_003_CSMS
name: Regular Charging Session - Plugin First
purpose: The central system accepts a transaction for which the cable came first.
source: {edition: "2024-04", page: 100}
profile: core
main:
  - step: 1-2
    report_status: {is: Preparing}
  - step: 3-4
    send: Authorize
    with: {idTag: "{{ tags.valid }}"}
    check:
      idTagInfo.status: Accepted
  - step: 5-6
    send: StartTransaction
    with: {idTag: "{{ tags.valid }}"}
    check:
      idTagInfo.status: Accepted
  - step: 7-8
    report_status: {is: Charging}
