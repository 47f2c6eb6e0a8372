state: Reconnected
purpose: The harness has hung up, and the station is back. The general rules judge its credentials.

main:
  - link: drop
  - expect: Connection
    where: {accepted: true}
    within: "{{ values.long_operation_timeout }}"
    save: back
