id: TC_N_24_CSMS
name: Set Variable Monitoring - Periodic event
purpose: A CSMS acknowledges each event of a periodic monitor.
source: {edition: 2025-12-03, page: 858}
use_cases: [N08]
requirements: [N08.FR.02]
certification:
  profile: core
  when: feature("DM-0")

main:
  # The schema keeps the answer empty, but for the customData that any message may have.
  - for_each: range(3)
    steps:
      - wait: "{{ values.played_meter_interval if item else 0 }}"
      - step: 1-2
        send: NotifyEvent
        with:
          eventData:
            - trigger: Periodic
              actualValue: "0"
              eventNotificationType: PreconfiguredMonitor
              component: {name: ChargingStation}
              variable: {name: Power}
