state: AvailabilityReported
purpose: Every connector of a level has reported its new status, and what its EVSE or the station adds agrees with it.
params:
  level: station  # or evse, or connector
  status: Available

main:
  - let:
      parents: "{{ ['ChargingStation', 'EVSE'] if level == 'station' else ['EVSE'] }}"
  - any_order:
      - expect_status: {of: "{{ connectors_of(level) }}", is: "{{ status }}"}
      - when: level != "connector"
        expect: NotifyEvent
        optional: true
        during: "{{ timeouts.settle }}"
        where:
          eventData[0].component.name: {one_of: "{{ parents }}"}
          eventData[0].variable.name: AvailabilityState
        check:
          eventData[0].trigger: Delta
          eventData[0].actualValue: "{{ status }}"
          eventData[0].component.evse.id: {is: "{{ connector.evse_id }}", when: level == "evse"}
