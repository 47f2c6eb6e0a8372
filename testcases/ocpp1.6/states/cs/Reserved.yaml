state: Reserved
purpose: The connector is reserved.
source: {edition: "2026-02", page: 105}
params:
  tag: "{{ tags.valid }}"
  parent: null
  id: "{{ new_id() }}"
  lasts: 3600
main:
  - step: 1-2
    send: ReserveNow
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tag }}", parentIdTag: "{{ parent }}", reservationId: "{{ id }}", expiryDate: "{{ now() + lasts }}"}
    check:
      status: Accepted
  - step: 3-4
    expect_status: {is: Reserved}
