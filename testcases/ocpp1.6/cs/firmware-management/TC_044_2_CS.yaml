id: TC_044_2_CS
name: Firmware Update - Download Failed
purpose: A charge point reports that it cannot download an image, and stays in service.
source: {edition: "2026-02", page: 56}
profile: firmware-management
prerequisites:
  applies:
    - that: feature("UnsignedFirmware")
      says: the charge point takes UpdateFirmware
  needs:
    - that: has_image()
      says: files.firmware names an image

main:
  - step: 1-2
    send: UpdateFirmware
    with: {location: "{{ firmware_url('missing') }}", retrieveDate: "{{ now() - timeouts.tolerance }}", retries: 0}
  # Steps 3-4, Downloading, are optional.
  - step: 5-6
    use: FirmwareStatus
    with: {status: DownloadFailed, after: [Downloading]}

post:
  - use: BackInService
