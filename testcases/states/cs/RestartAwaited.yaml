state: RestartAwaited
purpose: A station that reconnects or reboots by itself after a change has done so, and is back.

main:
  - expect: Disconnection
    optional: true
    within: "{{ values.self_reboot_wait }}"
    save: left
  - when: left
    expect: Connection
    where: {accepted: true}
    optional: true
    within: "{{ timeouts.connect + values.long_operation_timeout }}"
    save: back
  - when: back
    expect: BootNotification
    optional: true
    within: "{{ values.self_reboot_wait }}"
    save: rebooted
  - when: rebooted
    expect: SecurityEventNotification
    optional: true
    within: "{{ values.self_reboot_wait }}"
