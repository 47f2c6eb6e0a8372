id: TC_N_48_CSMS
name: Alert Event - Variable monitoring on write only
purpose: A CSMS acknowledges an event without a value, of a write-only variable.
source: {edition: 2025-12-03, page: 875}
use_cases: [N07]

main:
  # A variable of the vendor's own: a CSMS may store the empty value, which for BasicAuthPassword locks the station out.
  - step: 1-2
    send: NotifyEvent
    with:
      eventData:
        - trigger: Delta
          actualValue: ""
          eventNotificationType: PreconfiguredMonitor
          component: {name: ChargingStation}
          variable: {name: ServicePin}
