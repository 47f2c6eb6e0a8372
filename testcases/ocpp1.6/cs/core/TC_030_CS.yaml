id: TC_030_CS
name: Unlock Connector - Unlock Failure
purpose: A lock that does not open is reported as UnlockFailed.
source: {edition: "2026-02", page: 38}
profile: core
prerequisites:
  applies:
    - that: not feature("FixedCable")
      says: the cable is not fixed
before:
  - manual: jam_lock
  - wait: "{{ values.reaction_time }}"
  - let: {current: "{{ status_of(connector) or 'Available' }}"}
  - let: {statuses: [Preparing, Available, Charging, SuspendedEV, SuspendedEVSE, Finishing, Reserved, Unavailable]}
main:
  - step: 1-2
    send: UnlockConnector
    with: {connectorId: "{{ connector_id }}"}
    check:
      status: UnlockFailed
  - step: 3-4
    absent: StatusNotification
    where: {connectorId: "{{ connector_id }}", status: {one_of: "{{ [each for each in statuses if each != current] }}"}}
    during: "{{ values.transaction_duration }}"
