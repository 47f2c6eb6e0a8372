state: Unavailable
purpose: The station, the EVSE or the connector is inoperative.
source: {edition: 2025-12-03, page: 587}
params:
  level: station  # or evse, or connector

main:
  - step: 1-2
    send: ChangeAvailability
    with: {operationalStatus: Inoperative, evse: "{{ evse_field(level) }}"}
    check:
      status: Accepted
  - step: 3-4
    use: AvailabilityReported
    with: {level: "{{ level }}", status: Unavailable}
  - step: 3
    when: level != "station"
    use: OthersUnaffected
    with:
      siblings: "{{ [each for each in connectors_of('evse') if each not in connectors_of(level)] }}"
