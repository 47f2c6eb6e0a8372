id: TC_N_49_CSMS
name: Alert Event - LowerThreshold/UpperThreshold cleared after reboot
purpose: A CSMS acknowledges that a value is back within its threshold.
source: {edition: 2025-12-03, page: 876}
use_cases: [N07]
certification:
  profile: core
  when: feature("DM-0")

main:
  - step: 1-2
    send: NotifyEvent
    with:
      eventData:
        - trigger: Alerting
          actualValue: "0"
          eventNotificationType: HardWiredMonitor
          variableMonitoringId: 1
          cleared: true
          component: {name: ChargingStation}
          variable: {name: Power}
