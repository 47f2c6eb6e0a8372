id: TC_004_2_CS
name: Regular Charging Session - Identification First - ConnectionTimeOut
purpose: An authorization that no cable follows runs out after ConnectionTimeOut.
source: {edition: "2026-02", page: 7}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
configure:
  ConnectionTimeOut: "{{ values.ev_connection_timeout }}"
main:
  - step: 1
    use: Authorized
  - let: {waiting_since: "{{ now() }}"}
  - step: 2-3
    expect: StatusNotification
    where: {connectorId: "{{ connector_id }}", status: {not: Preparing}}
    within: "{{ values.ev_connection_timeout }}"
    timing: {since: 1, min: "{{ values.ev_connection_timeout }}", proved_by: gives-up-early}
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
