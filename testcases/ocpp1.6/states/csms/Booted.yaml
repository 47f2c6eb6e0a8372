state: Booted
purpose: The played charge point has booted, and has reported its connectors.
source: {edition: "2024-04", page: 158}
main:
  - link: connect
  - expect: Connection
    save: attempt
  - when: password_in_doubt(attempt)
    give_up: >-
      The central system answers {{ played().id }} with HTTP 401, and has not let it in yet.
      Check that it knows this charge point, with the password under [csms].
  - verify: attempt
    check:
      accepted: {is: true, proved_by: turns-stations-away}
  - step: 1-2
    send: BootNotification
    check:
      status: Accepted
    save: registered
  - step: 3-4
    report_status: {is: Available, of: "{{ charge_point }}"}
  - step: 3-4
    report_status: {is: Available, others: Available}
