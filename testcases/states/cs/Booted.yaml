state: Booted
purpose: The station has booted, is accepted, and is idle.
source: {edition: 2025-12-03, page: 585, errata: ["2026-04"]}
params:
  by: null  # power_cycle or reset; null when the caller has set off the reboot
  boot_seen: false  # the caller has taken the BootNotification
  status: Available
  of: "{{ connectors }}"  # the connectors that have this status; the others are Available

main:
  - when: by == "power_cycle"
    manual: reboot
  - step: 1-2
    when: by == "reset"
    send: Reset
    with: {type: Immediate}
    check:
      status: Accepted
  - step: 3-4
    when: not boot_seen
    expect: BootNotification
    reply: {status: Accepted}
    save: notification
  - any_order:
      - step: 5-6
        # Use case B01 (step 4) lets a station report every connector Unavailable first.
        expect_status: {of: "{{ of }}", is: "{{ status }}", others: Available, ids_not_zero: true, past: Unavailable}
      - step: 7-8
        expect: SecurityEventNotification
        where:
          type: {one_of: [StartupOfTheDevice, ResetOrReboot]}
