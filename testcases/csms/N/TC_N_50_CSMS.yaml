id: TC_N_50_CSMS
name: Alert Event - Periodic Triggered
purpose: A CSMS acknowledges a periodic event.
source: {edition: 2025-12-03, page: 877}
use_cases: [N07]
certification:
  profile: core
  when: feature("DM-0")

main:
  - step: 1-2
    send: NotifyEvent
    with:
      eventData:
        - trigger: Periodic
          actualValue: "0"
          eventNotificationType: PreconfiguredMonitor
          component: {name: ChargingStation}
          variable: {name: Power}
