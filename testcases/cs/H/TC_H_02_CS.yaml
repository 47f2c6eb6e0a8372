id: TC_H_02_CS
name: Reserve a specific EVSE - Accepted - Different idToken
purpose: Another token than the reservation's cannot charge at the reserved EVSE.
source: {edition: 2025-12-03, page: 281}
use_cases: [H01, H03]
requirements: [H03.FR.01, F01.FR.22]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

before:
  - use: Reserved
  # The state wants Occupied, and G01.FR.09 wants no change.
  - {use: EVConnectedPreSession, with: {status: null}}

main:
  # The station may or may not ask about the token; the CSMS accepts it.
  - when: values.authorization == "local"
    manual: present_token
    with: {token: "{{ values.valid_idtoken2 }}"}
  - step: 1-2
    when: values.authorization == "remote"
    send: RequestStartTransaction
    with: {idToken: "{{ values.valid_idtoken2 }}", evseId: "{{ connector.evse_id }}"}
    check:
      status: Rejected
  - absent: TransactionEvent
    where: {transactionInfo.chargingState: {one_of: [Charging, SuspendedEV]}}
    during: "{{ timeouts.message }}"

post:
  - absent: ReservationStatusUpdate
    requirement: H03.FR.01
  - assert: status_of(connector) in ["Reserved", "Occupied"]
    says: the connector is not given free
    requirement: G01.FR.09
    proved_by: available-with-strangers-cable
  # Only a warning, as Part 6's state asks for Occupied.
  - assert: status_of(connector) != "Occupied"
    says: a cable without the reservation's token leaves the connector Reserved (G01.FR.09)
    warn: true
    requirement: G01.FR.09
    proved_by: cable-ends-reserved-status
