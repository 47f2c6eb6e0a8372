id: TC_011_1_CS
name: Remote Start Charging Session - Remote Start First
purpose: A remote start begins a transaction once the cable is plugged in.
source: {edition: "2026-02", page: 16}
profile: core
main:
  - step: 1-2
    send: GetConfiguration
    with: {key: [AuthorizeRemoteTxRequests]}
    check:
      configurationKey: {some: {key: AuthorizeRemoteTxRequests}}
  - step: 3-4
    send: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}"}
    check:
      status: Accepted
  - any_order:
      - step: 5-6
        expect: Authorize
        when: var("AuthorizeRemoteTxRequests")
        check:
          idTag: "{{ tags.valid }}"
      - step: 7-8
        expect_status: {is: Preparing}
  - manual: plug_in
  - step: 9-10
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 11-12
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysCharging
