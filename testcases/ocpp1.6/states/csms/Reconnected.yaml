state: Reconnected
purpose: The played charge point has a new connection.
main:
  - link: connect
  - expect: Connection
    save: attempt
  - give_up: The central system did not let the charge point connect again.
    when: not attempt.accepted
