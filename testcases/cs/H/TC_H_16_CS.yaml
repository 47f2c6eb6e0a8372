id: TC_H_16_CS
name: Reserve a connector with a specific type - Amount of available connectors of a type equals the amount of reservations
purpose: With every EVSE reserved, a reservation of a connector type is refused.
source: {edition: 2025-12-03, page: 297}
use_cases: [H01]
requirements: [H01.FR.11]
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

before:
  - for_each: one_connector_per_evse()
    steps:
      - {use: Reserved, at: "{{ item }}", with: {token: "{{ spare_token(item) }}"}}

main:
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ new_id() }}"
      expiryDateTime: "{{ now() + 900 }}"
      idToken: "{{ values.valid_idtoken }}"
      connectorType: "{{ connector_type() }}"
    check:
      status: Occupied

post:
  - {use: StillReserved, requirement: H01.FR.23, with: {of: "{{ connectors }}"}}
