id: TC_044_2_CSMS
name: Firmware Update - Download Failed
purpose: The central system copes with a download that fails.
source: {edition: "2026-02", page: 139}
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
    with: {status: DownloadFailed}
