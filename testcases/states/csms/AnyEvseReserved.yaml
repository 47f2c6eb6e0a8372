state: AnyEvseReserved
purpose: The CSMS has made reservations that name no EVSE. Once they need every EVSE, all connectors are Reserved.
params:
  count: 1

main:
  - let: {ids: []}
  - for_each: range(count)
    steps:
      - request: ReserveNow
        with:
          id: "{{ new_id() }}"
          expiryDateTime: "{{ now() + 3600 }}"
          idToken: "{{ values.valid_idtoken }}"
      - step: 1-2
        expect: ReserveNow
        check:
          evseId: absent
          connectorType: absent
          idToken.idToken: "{{ values.valid_idtoken.idToken }}"
          idToken.type: "{{ values.valid_idtoken.type }}"
        reply: {status: Accepted}
        save: reservation
      - when: reservation.id in ids
        give_up: The CSMS used a reservation's id again, which replaces that reservation (H01.FR.02).
      - let: {ids: "{{ ids + [reservation.id] }}"}
  - step: 3-4
    when: count == len(evse_ids)
    report_status: {of: all_connectors, is: Reserved}
