id: TC_053_CSMS
name: Use a reserved Connector with parentIdTag
purpose: The central system reserves for a parent, and accepts the transaction of another of its tags.
source: {edition: "2026-02", page: 149}
profile: reservation
main:
  - request: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}", reservationId: "{{ new_id() }}", expiryDate: "{{ now() + 3600 }}", parentIdTag: "{{ tags.parent }}"}
  - step: 1-2
    expect: ReserveNow
    reply: {status: Accepted}
    save: reservation
    check:
      connectorId: {not: 0}
      parentIdTag: present
  - step: 3-4
    report_status: {is: Reserved}
  - step: 5
    use: Charging
    with: {tag: "{{ tags.valid2 }}", reservation: "{{ reservation.reservationId }}"}
