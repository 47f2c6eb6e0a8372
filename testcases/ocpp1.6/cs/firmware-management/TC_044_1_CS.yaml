id: TC_044_1_CS
name: Firmware Update - Download and Install
purpose: A charge point downloads and installs an image, and is back in service.
source: {edition: "2026-02", page: 55}
profile: firmware-management
prerequisites:
  applies:
    - that: feature("UnsignedFirmware")
      says: the charge point takes UpdateFirmware
  needs:
    - that: has_image()
      says: files.firmware names an image
irreversible: it installs firmware

main:
  - step: 1-2
    send: UpdateFirmware
    with: {location: "{{ firmware_url() }}", retrieveDate: "{{ now() - timeouts.tolerance }}"}
  - step: 3-4
    use: FirmwareStatus
    with: {status: Downloading}
  - step: 5-6
    use: FirmwareStatus
    with: {status: Downloaded, after: [Downloading]}
  - any_order:
      - step: 7-8
        use: FirmwareStatus
        with: {status: Installing, after: [Downloaded]}
      - steps:
          - step: 9-10
            expect: BootNotification
            optional: true
            within: "{{ values.install_time }}"
            save: rebooted
          - step: 11-12
            when: rebooted
            use: StatusesAfterBoot
      - step: 13-14
        expect: FirmwareStatusNotification
        where: {status: Installed}
        optional: true
        save: installed
  - step: 15-16
    when: not rebooted
    use: Resetting
  - any_order:
      - when: not rebooted
        steps:
          - step: 9-10
            expect: BootNotification
            within: "{{ timeouts.connect }}"
          - step: 11-12
            use: StatusesAfterBoot
      - step: 13-14
        when: not installed
        use: FirmwareStatus
        with: {status: Installed, after: [Installing]}

post:
  - use: BackInService
