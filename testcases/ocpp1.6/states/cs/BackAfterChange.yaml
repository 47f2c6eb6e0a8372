state: BackAfterChange
purpose: The charge point has connected again, and has had the time to boot. `back` is the connection.

main:
  - expect: Connection
    where: {accepted: true}
    within: "{{ values.long_operation_timeout }}"
    save: back
  - expect: BootNotification
    optional: true
    within: "{{ values.self_reboot_wait }}"
