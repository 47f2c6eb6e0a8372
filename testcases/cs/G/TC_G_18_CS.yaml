id: TC_G_18_CS
name: Change Availability EVSE - state persists across reboot
purpose: An EVSE that was made inoperative is still so after a reboot.
source: {edition: 2025-12-03, page: 275}
use_cases: [G03]
requirements: [G03.FR.08, G01.FR.01]
certification: {profile: core}

# Part 6 also prepares the state Unavailable. Steps 1 to 4 are that state, and would see no change after it.
main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Inoperative, evse: "{{ evse_field('evse') }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {of: evse, is: Unavailable, ids_not_zero: true}
  # The other EVSEs do not change, so they need not report before the boot (G03.FR.04).
  - let:
      other_evses: "{{ [each for each in evse_ids if each != connector.evse_id] }}"
      not_available: [Unavailable, Occupied, Reserved, Faulted]
  - step: 3
    when: other_evses
    steps:
      - absent: StatusNotification
        where:
          evseId: {one_of: "{{ other_evses }}"}
          connectorStatus: {one_of: "{{ not_available }}"}
      - absent: NotifyEvent
        where:
          eventData:
            some:
              component.evse.id: {one_of: "{{ other_evses }}"}
              variable.name: AvailabilityState
              actualValue: {one_of: "{{ not_available }}"}
  - step: 5
    use: Booted
    with: {by: reset, status: Unavailable, of: "{{ connectors_of('evse') }}"}
  # Any station may report Unavailable first after a boot, so only what follows shows that the order has lasted.
  - step: 5
    use: StatusKept
    with: {level: evse, status: Unavailable, during: "{{ timeouts.message }}"}
  - step: 5
    use: StillUnavailable
    with: {level: evse}
