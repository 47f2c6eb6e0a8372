id: TC_004_2_CS
name: Regular Charging Session - Identification First - ConnectionTimeOut
purpose: An authorization that no cable follows runs out after ConnectionTimeOut.
source: {edition: "2026-02", page: 7}
profile: core
configure:
  ConnectionTimeOut: "{{ values.ev_connection_timeout }}"
main:
  - step: 1
    use: Authorized
  - step: 2-3
    expect: StatusNotification
    where: {connectorId: "{{ connector_id }}", status: {not: Preparing}}
    within: "{{ values.ev_connection_timeout }}"
    timing: {since: 1, min: "{{ values.ev_connection_timeout }}", proved_by: gives-up-early}
    check:
      status: Available
post:
  - use: StaysIdle
    with: {status: [Available]}
