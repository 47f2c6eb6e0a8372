state: FirmwareRebooted
purpose: Every reboot of a firmware update has given its reason, and the connectors are reported after the last.
# Part 6 has two states, RebootBeforeFirmwareInstallation and RebootBeforeFirmwareActivation, with the same steps 3 to 6.
# Which of them a station needs shows only afterwards, so this one judges the boots of both.
params:
  announced: false  # the station has reported InstallRebooting
  within: 0  # seconds to wait for a boot that it has not announced

main:
  - step: 3-4
    expect: BootNotification
    optional: not announced
    within: "{{ within }}"
    check:
      reason: FirmwareUpdate
    save: first_boot
  - when: first_boot
    steps:
      - step: 3-4
        expect: BootNotification
        optional: true
        during: 0
        check:
          reason: FirmwareUpdate
      - step: 5-6
        expect_status: {of: all_connectors, is: [Available, Unavailable, Occupied, Faulted]}
