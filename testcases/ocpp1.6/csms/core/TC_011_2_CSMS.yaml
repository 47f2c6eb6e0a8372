id: TC_011_2_CSMS
name: Remote Start Charging Session - Time Out
purpose: The central system follows a remote start that runs out.
source: {edition: "2024-04", page: 106}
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
  - wait: "{{ values.played_connection_timeout }}"
  - step: 7-8
    report_status: {is: Available}
