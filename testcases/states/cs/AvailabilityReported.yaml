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
          eventData:
            some: {component.name: {one_of: "{{ parents }}"}, variable.name: AvailabilityState}
        check:
          eventData:
            where: {component.name: {one_of: "{{ parents }}"}, variable.name: AvailabilityState}
            each:
              trigger: Delta
              actualValue: "{{ status }}"
              component.evse.id: {is: "{{ connector.evse_id }}", when: level == "evse"}
