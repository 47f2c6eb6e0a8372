id: TC_010_CS
name: Remote Start Charging Session - Cable Plugged in First
purpose: A remote start begins a transaction on a cable that is plugged in.
source: {edition: "2026-02", page: 15}
profile: core
main:
  - step: 1-2
    send: GetConfiguration
    with: {key: [AuthorizeRemoteTxRequests]}
  - manual: plug_in
  - step: 3-4
    expect_status: {is: Preparing}
  - absent: StartTransaction
    requirement: OCPP 1.6, 4.1
  - step: 5-6
    send: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}"}
    check:
      status: Accepted
  - step: 7-8
    expect: Authorize
    when: var("AuthorizeRemoteTxRequests")
    check:
      idTag: "{{ tags.valid }}"
  - step: 9-10
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 11-12
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
post:
  - absent: StatusNotification
    where: {connectorId: "{{ connector_id }}", status: Charging}
    since: 1
    before: 5
    requirement: OCPP 1.6, 4.1
  - use: StaysCharging
