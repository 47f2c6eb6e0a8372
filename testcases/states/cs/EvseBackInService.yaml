state: EvseBackInService
purpose: An EVSE has had the time for its reset, and is in service again. The station has not rebooted.

main:
  - use: NoReboot
    with: {during: "{{ values.evse_reset_wait }}"}
  - when: status_of(connector) == "Unavailable"
    wait: "{{ timeouts.message }}"
  - assert: status_of(connector) != "Unavailable" and departures(connectors_outside("evse"), "Available") == []
    says: the EVSE is back in service, and no other has changed
    requirement: B11.FR.08
    proved_by: evse-stays-down-after-reset
