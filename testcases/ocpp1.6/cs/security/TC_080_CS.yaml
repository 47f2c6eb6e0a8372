id: TC_080_CS
name: Secure Firmware Update
purpose: A charge point downloads, verifies and installs a signed image, and is back in service.
source: {edition: "2026-02", page: 92}
profile: security
prerequisites:
  applies:
    - that: feature("FirmwareManagement")
      says: the charge point has the feature profile FirmwareManagement
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key
irreversible: it installs firmware

main:
  - step: 1-2
    send: SignedUpdateFirmware
    with: {requestId: "{{ new_id() }}", firmware: "{{ firmware() }}"}
    check:
      status: Accepted
  - step: 3-4
    use: SignedFirmwareStatus
    with: {status: Downloading, after: [DownloadScheduled]}
  - step: 5-6
    use: SignedFirmwareStatus
    with: {status: Downloaded, after: [Downloading, DownloadPaused]}
  - step: 7-8
    use: SignedFirmwareStatus
    with: {status: SignatureVerified, after: [Downloaded]}
  # It may reboot before it installs (L01.FR.15). The event of steps 13-14 is optional.
  - any_order:
      - steps:
          - step: 9-10
            use: SignedFirmwareStatus
            with: {status: Installing, after: [SignatureVerified, InstallScheduled, InstallRebooting]}
          - step: 17-18
            use: SignedFirmwareStatus
            with: {status: Installed, after: [Installing, InstallRebooting]}
      - steps:
          - step: 11-12
            expect: BootNotification
            within: "{{ values.install_time }}"
            reply: {status: Accepted}
          - step: 15-16
            use: StatusesAfterBoot

post:
  - use: BackInService
