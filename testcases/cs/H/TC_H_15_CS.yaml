id: TC_H_15_CS
name: Reserve a connector with a specific type - Success
purpose: A reservation of a connector type is accepted, and its token charges at such a connector.
source: {edition: 2025-12-03, page: 295}
use_cases: [H01, H03]
requirements: [H01.FR.06, H01.FR.09, H01.FR.15, H03.FR.02]
certification:
  profile: core
  when: feature("R-0") and feature("R-1")
prerequisites:
  applies:
    - that: not connector_type() or is_reservable_type(connector_type())
      says: the type of the connector under test is in ConnectorEnumType
  needs:
    - that: connector_type() != ""
      says: the station reports Connector.ConnectorType

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}
  # H01.FR.06 holds only with this.
  ReservationCtrlr.NonEvseSpecific: {value: true, if: writable}

main:
  - let: {reservation_id: "{{ new_id() }}"}
  - let: {of_type: "{{ connectors_with_type(connector_type()) }}"}
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ reservation_id }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken }}"
      connectorType: "{{ connector_type() }}"
    check:
      status: Accepted
  # Part 6 has the EVSE's connectors of another type Unavailable, and H01.FR.24 has them Reserved.
  - step: 3-4
    when: len(unique([each.evse_id for each in of_type])) == 1
    steps:
      - {absent: ReservationStatusUpdate, requirement: H01.FR.09}
      - expect_status: {of: "{{ of_type }}", is: Reserved}
      - expect_status:
          of: "{{ [each for each in connectors_of('evse') if each not in of_type] }}"
          is: [Reserved, Unavailable]
  - {step: 5, use: ReservationUsed}
  - {step: 6, use: EnergyTransferStarted}

post:
  - use: ReservationNamed
    since: 5
    requirement: H01.FR.15
    with: {reservation_id: "{{ reservation_id }}"}
