id: TC_N_21_CSMS
name: Alert Event - HardWiredMonitor
purpose: A CSMS acknowledges an event of a hard-wired monitor.
source: {edition: 2025-12-03, page: 857}
use_cases: [N07]
requirements: [N07.FR.03]
certification:
  profile: core
  when: feature("DM-0")

main:
  # The schema keeps the answer empty, but for the customData that any message may have.
  - step: 1-2
    send: NotifyEvent
    with:
      eventData:
        - trigger: Alerting
          actualValue: "23000"
          eventNotificationType: HardWiredMonitor
          variableMonitoringId: 1
          component: {name: ChargingStation}
          variable: {name: Power}

cleanup:
  - send: NotifyEvent
    with:
      eventData:
        - trigger: Alerting
          actualValue: "0"
          eventNotificationType: HardWiredMonitor
          variableMonitoringId: 1
          cleared: true
          component: {name: ChargingStation}
          variable: {name: Power}
