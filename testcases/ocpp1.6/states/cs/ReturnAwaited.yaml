state: ReturnAwaited
purpose: A charge point that hangs up by itself after a change has done so, and is back.

main:
  - expect: Disconnection
    optional: true
    within: "{{ values.self_reboot_wait }}"
    save: left
  - when: left
    use: BackAfterChange
