id: TC_L_08_CS
name: Secure Firmware Update - InstallVerificationFailed or InstallationFailed
purpose: A station reports that it cannot install an image that is rightly signed but broken.
source: {edition: 2025-12-03, page: 403}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.10, L01.FR.12, L01.FR.20]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_firmware("broken")
      says: files.broken_firmware names an image, with files.broken_signature or files.signing_key
irreversible: it has the station install a broken image

main:
  - let: {update: "{{ new_id() }}"}
  - step: 1-2
    send: UpdateFirmware
    with: {requestId: "{{ update }}", firmware: "{{ firmware('broken') }}"}
    check:
      status: Accepted
  - step: 3-4
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [Downloading]}
  - step: 5-6
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [Downloaded], after: [Downloading, DownloadPaused]}
  - step: 7-8
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [SignatureVerified]}
  # Steps 9-10 and 14-15 are optional: the station need not block its connectors, and may stay out of service.
  - step: 11-13
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [Installing, InstallRebooting]}
    save: began
  # Whether the station reboots is known once it reports the outcome.
  - any_order:
      - step: 16-17
        use: FirmwareStatus
        with:
          update: "{{ update }}"
          status: [InstallVerificationFailed, InstallationFailed]
          after: [Installing, InstallRebooting]
          within: "{{ values.install_time }}"
      - step: 11
        use: FirmwareRebooted
        with: {announced: "{{ began.reports[0].status == 'InstallRebooting' }}"}

post:
  # It may reboot to fall back on its old firmware.
  - use: UpdateStopped
    requirement: L01.FR.29
    with: {may_reboot: true}
