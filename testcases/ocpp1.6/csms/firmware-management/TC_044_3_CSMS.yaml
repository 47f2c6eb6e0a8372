id: TC_044_3_CSMS
name: Firmware Update - Installation Failed
purpose: The central system copes with an installation that fails.
source: {edition: "2026-02", page: 140}
profile: firmware-management

main:
  - request: UpdateFirmware
    with: {location: "{{ firmware_url() }}", retrieveDate: "{{ now() }}"}
  - step: 1-2
    expect: UpdateFirmware
    reply: {}
  - step: 3-4
    send: FirmwareStatusNotification
    with: {status: Downloading}
  - step: 5-6
    send: FirmwareStatusNotification
    with: {status: Downloaded}
  - step: 7-8
    use: ConnectorsReported
    with: {status: Unavailable}
  - step: 9-10
    send: FirmwareStatusNotification
    with: {status: Installing}
  - use: Reconnected
  - step: 11-12
    send: BootNotification
    check:
      status: Accepted
  - step: 13-14
    use: ConnectorsReported
  - step: 15-16
    send: FirmwareStatusNotification
    with: {status: InstallationFailed}
