id: TC_011_1_CSMS
name: Remote Start Charging Session - Remote Start First
purpose: The central system starts a transaction before the cable is plugged in, and accepts its own tag.
source: {edition: "2024-04", page: 105}
profile: core
main:
  - request: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}"}
  - step: 1-2
    expect: RemoteStartTransaction
    reply: {status: Accepted}
    save: order
  - step: 3-4
    send: Authorize
    with: {idTag: "{{ order.idTag }}"}
    check:
      idTagInfo.status: Accepted
  - step: 5-6
    report_status: {is: Preparing}
  - step: 7-8
    send: StartTransaction
    with: {idTag: "{{ order.idTag }}"}
    check:
      idTagInfo.status: Accepted
  - step: 9-10
    report_status: {is: Charging}
