state: Charging
purpose: A transaction has been started remotely, and the EV is charging.
source: {edition: "2026-02", page: 101}
params:
  profile: null  # for the transaction
  tag: "{{ tags.valid }}"
  parent: null
  may_skip_authorize: false
main:
  - step: 1-2
    send: GetConfiguration
    with: {key: [AuthorizeRemoteTxRequests]}
  - step: 3-4
    send: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tag }}", chargingProfile: "{{ profile }}"}
    check:
      status: Accepted
  - any_order:
      - step: 5-6
        expect: Authorize
        optional: may_skip_authorize
        when: var("AuthorizeRemoteTxRequests")
        reply: {idTagInfo: {status: Accepted, parentIdTag: "{{ parent }}"}}
        check:
          idTag: "{{ tag }}"
      - step: 7-8
        expect_status: {is: Preparing}
  - manual: plug_in
  - step: 9-10
    expect: StartTransaction
    save: start
    reply: {idTagInfo: {status: Accepted, parentIdTag: "{{ parent }}"}}
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tag }}"
  - step: 11-12
    expect_status: {is: Charging, past: [SuspendedEV, SuspendedEVSE]}
