id: TC_G_13_CS
name: Change Availability Charging Station - Inoperative to inoperative
purpose: An inoperative station accepts the order to be inoperative, and stays Unavailable.
source: {edition: 2025-12-03, page: 268}
use_cases: [G04]
requirements: [G04.FR.01, G04.FR.02, G04.FR.03, G04.FR.04, G04.FR.05]
certification: {profile: core}

before:
  - use: Unavailable
    with: {level: station}

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Inoperative}
    check:
      status: Accepted
  # No status is due: G04.FR.05, and 6.1.22 of the errata of 2023-12. Edition 3 still prints the step, so what comes is judged.
  - step: 3-4
    any_order:
      - expect: StatusNotification
        optional: true
        during: "{{ timeouts.message }}"
        check:
          connectorStatus: Unavailable
      - expect: NotifyEvent
        optional: true
        during: "{{ timeouts.settle }}"
        where:
          eventData: {some: {variable.name: AvailabilityState}}
        check:
          eventData:
            where: {variable.name: AvailabilityState}
            each: {trigger: Delta, actualValue: Unavailable}

post:
  - use: StatusKept
    with: {level: station, status: Unavailable}
