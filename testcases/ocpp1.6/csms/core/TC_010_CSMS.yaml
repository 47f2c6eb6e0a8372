id: TC_010_CSMS
name: Remote Start Charging Session - Cable Plugged in First
purpose: The central system starts a transaction on a cable that is plugged in, and accepts its own tag.
source: {edition: "2024-04", page: 105}
profile: core
main:
  - step: 1-2
    report_status: {is: Preparing}
  - request: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}"}
  - step: 3-4
    expect: RemoteStartTransaction
    reply: {status: Accepted}
    save: order
  - step: 5-6
    send: Authorize
    with: {idTag: "{{ order.idTag }}"}
    check:
      idTagInfo.status: Accepted
  - step: 7-8
    send: StartTransaction
    with: {idTag: "{{ order.idTag }}"}
    check:
      idTagInfo.status: Accepted
  - step: 9-10
    report_status: {is: Charging}
