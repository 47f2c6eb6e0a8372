id: TC_G_20_CS
name: Connector status Notification - Lock Failure
purpose: A station that cannot lock the plug says so, and does not charge.
source: {edition: 2025-12-03, page: 278}
use_cases: [G05]
requirements: [G05.FR.01, G05.FR.02]
prerequisites:
  applies:
    - that: feature("HFS-1") and has_component("ConnectorPlugRetentionLock")
      says: the connector has a lock that the device model shows

before:
  # EVConnectedPreSession, with a plug that cannot be locked.
  - use: ParkingBayOccupied
  - manual: plug_in_halfway
  - expect_status: {is: Occupied}
  - when: tx.ongoing or starts_at("EVConnected")
    expect: TransactionEvent
  - reached: EVConnectedPreSession

main:
  - step: 1
    use: Authorized
  - step: 2-3
    expect: NotifyEvent
    since: 1
    where:
      eventData: {some: {component.name: ConnectorPlugRetentionLock, variable.name: Problem}}
    check:
      eventData:
        where: {component.name: ConnectorPlugRetentionLock, variable.name: Problem}
        each: {trigger: Delta, actualValue: "true"}

post:
  - absent: TransactionEvent
    since: 1
    where: {transactionInfo.chargingState: Charging}
    during: "{{ timeouts.message }}"
  # Also in an event that step 1 has taken.
  - when: tx.events
    verify: tx.events
    none:
      transactionInfo.chargingState: Charging
