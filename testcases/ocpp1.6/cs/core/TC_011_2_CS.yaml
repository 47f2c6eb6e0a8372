id: TC_011_2_CS
name: Remote Start Charging Session - Time Out
purpose: A remote start that no cable follows runs out after ConnectionTimeOut.
source: {edition: "2024-04", page: 15}
profile: core
configure:
  ConnectionTimeOut: "{{ values.ev_connection_timeout }}"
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
  - let: {waiting_since: "{{ now() }}"}
  - step: 9-10
    expect: StatusNotification
    where: {connectorId: "{{ connector_id }}", status: {not: Preparing}}
    within: "{{ values.ev_connection_timeout }}"
    timing: {since: 3, min: "{{ values.ev_connection_timeout }}", proved_by: gives-up-early}
    check:
      status: Available
    save: released
  - assert: arrived(released) - waiting_since <= values.ev_connection_timeout + 2 * timeouts.tolerance
    says: the connector is released once ConnectionTimeOut has passed
    requirement: OCPP 1.6, 9.1.6
    proved_by: gives-up-late
post:
  - use: StaysIdle
    with: {status: [Available]}
