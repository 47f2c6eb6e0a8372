id: TC_G_21_CS
name: Change Availability Charging Station - state persists across reboot
purpose: A station that was made inoperative is still so after a reboot.
source: {edition: 2025-12-03, page: 279}
use_cases: [G04]
requirements: [G04.FR.09]
certification: {profile: core}

before:
  - use: Unavailable
    with: {level: station}

main:
  - step: 1
    use: Booting
  - step: 2-3
    expect: BootNotification
  - any_order:
      - step: 4-5
        expect_status: {of: all_connectors, is: Unavailable, ids_not_zero: true}
      - step: 6-7
        expect: SecurityEventNotification
        where:
          type: {one_of: [StartupOfTheDevice, ResetOrReboot]}
  # Any station may report Unavailable first after a boot, so only what follows shows that the order has lasted.
  - step: 4
    use: StatusKept
    with: {level: station, status: Unavailable, during: "{{ timeouts.message }}"}
  - step: 4
    use: StillUnavailable
    with: {level: station}
