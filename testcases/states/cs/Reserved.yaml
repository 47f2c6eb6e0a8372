state: Reserved
purpose: The EVSE is reserved, and all its connectors say so. `reservation_id` names the reservation.
source: {edition: 2025-12-03, page: 586}
params:
  token: "{{ values.valid_idtoken }}"
  group: null
  lasts: 900  # seconds

main:
  - let: {reservation_id: "{{ new_id() }}", expiry: "{{ now() + lasts }}"}
  - step: 1-2
    send: ReserveNow
    with:
      id: "{{ reservation_id }}"
      expiryDateTime: "{{ expiry }}"
      evseId: "{{ connector.evse_id }}"
      idToken: "{{ token }}"
      groupIdToken: "{{ group }}"
    check:
      status: Accepted
  - step: 3-4
    use: AvailabilityReported
    with: {level: evse, status: Reserved}
