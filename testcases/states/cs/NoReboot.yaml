state: NoReboot
purpose: The station has not rebooted since the last stimulus. One that hangs up is watched until it could be back.
params:
  during: "{{ timeouts.message }}"

main:
  - expect: Disconnection
    optional: true
    within: "{{ during }}"
    save: left
  - absent: BootNotification
    during: "{{ timeouts.connect if left else timeouts.settle }}"
