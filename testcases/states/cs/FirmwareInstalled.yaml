state: FirmwareInstalled
purpose: The station has installed and activated a verified image, and is back in service.
# The steps that end every successful update in block L, under their numbers in TC_L_01_CS.
# Steps 9-10, the connectors going Unavailable, are optional.
params:
  update: null  # the requestId
  installing: false  # the station has reported Installing already
  after: []  # a status that it may repeat before it begins

main:
  - step: 11-13
    when: not installing
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [Installing, InstallRebooting], after: "{{ after }}"}
    save: began
  # Whether the station reboots, and how often, is known once it reports the outcome.
  - any_order:
      - step: 18-19
        use: FirmwareStatus
        with:
          update: "{{ update }}"
          status: [Installed]
          after: [Installing, InstallRebooting]
          within: "{{ values.install_time }}"
        save: ended
      - steps:
          - step: 15
            expect: Connection
            where: {accepted: true}
            within: "{{ values.install_time }}"
            proved_by: firmware-without-reconnect
            save: reconnection
          - let: {is_active: "{{ arrived(ended.reports[-1]) >= arrived(reconnection) }}"}
          # L01.FR.32 allows the other order, which Part 6 does not provide for.
          - step: 15
            assert: is_active
            says: the station reconnects before it reports Installed
            warn: true
            proved_by: firmware-installed-before-reboot
          - step: 14
            use: FirmwareRebooted
            with:
              announced: "{{ 'InstallRebooting' in (began.reports.status or []) + ended.reports.status }}"
              within: "{{ 0 if is_active else timeouts.message }}"
          - step: 16-17
            expect_status:
              of: "{{ [each for each in connectors if status_of(each) != 'Available'] }}"
              is: Available
              past: [Unavailable, Occupied]
      - step: 20-21
        expect: SecurityEventNotification
        where: {type: FirmwareUpdated}
  # The general rules judge what more it says of the update.
  - absent: FirmwareStatusNotification
    requirement: L01.FR.28
    where: {requestId: "{{ update }}", status: {not: Installed}}
    during: "{{ values.follow_up_wait }}"
