id: TC_G_20_CSMS
name: Connector status Notification - Lock Failure
purpose: A CSMS takes the report of a failed cable lock.
source: {edition: 2025-12-03, page: 736}
use_cases: [G05]
requirements: [G05.FR.03]
certification: {profile: core}

main:
  - step: 1-2
    send: NotifyEvent
    with:
      eventData:
        - trigger: Delta
          actualValue: "true"
          component:
            name: ConnectorPlugRetentionLock
            evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
          variable: {name: Problem}

cleanup:
  - send: NotifyEvent
    with:
      eventData:
        - trigger: Delta
          actualValue: "false"
          cleared: true
          component:
            name: ConnectorPlugRetentionLock
            evse: {id: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
          variable: {name: Problem}
