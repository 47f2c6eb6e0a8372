id: TC_044_3_CS
name: Firmware Update - Installation Failed
purpose: A charge point reports that it cannot install a bad image, and is back in service.
source: {edition: "2026-02", page: 57}
profile: firmware-management
prerequisites:
  applies:
    - that: feature("UnsignedFirmware")
      says: the charge point takes UpdateFirmware
  needs:
    - that: has_image(true)
      says: files.broken_firmware names an image

main:
  - step: 1-2
    send: UpdateFirmware
    with: {location: "{{ firmware_url(image='broken') }}", retrieveDate: "{{ now() - timeouts.tolerance }}"}
  - step: 3-4
    use: FirmwareStatus
    with: {status: Downloading}
  - step: 5-6
    use: FirmwareStatus
    with: {status: Downloaded, after: [Downloading]}
  # Installing (7-8) and a reboot (9-10) are optional.
  - step: 11-12
    use: FirmwareStatus
    with: {status: InstallationFailed, after: [Downloaded, Installing]}
  - step: 13-14
    use: BackInService
