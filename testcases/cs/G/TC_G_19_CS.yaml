id: TC_G_19_CS
name: Change Availability Connector - state persists across reboot
purpose: A connector that was made inoperative is still so after a reboot.
source: {edition: 2025-12-03, page: 277}
use_cases: [G03]
requirements: [G03.FR.08]
certification: {profile: core}

before:
  - use: Unavailable
    with: {level: connector}

main:
  - step: 1
    use: Booting
  - step: 2-3
    expect: BootNotification
  - any_order:
      - step: 4-5
        # Use case B01 (step 4) allows Unavailable first.
        expect_status: {is: Unavailable, others: Available, ids_not_zero: true, past: Unavailable}
      - step: 6-7
        expect: SecurityEventNotification
        where:
          type: {one_of: [StartupOfTheDevice, ResetOrReboot]}
  # Any station may report Unavailable first after a boot, so only what follows shows that the order has lasted.
  - step: 4
    use: StatusKept
    with: {level: connector, status: Unavailable, during: "{{ timeouts.message }}"}
  - step: 4
    use: StillUnavailable
    with: {level: connector}
