id: TC_L_02_CS
name: Secure Firmware Update - InstallScheduled
purpose: A station downloads an image at once, and installs it no sooner than the time that it is given.
source: {edition: 2025-12-03, page: 392}
use_cases: [L01]
requirements:
  [L01.FR.01, L01.FR.04, L01.FR.05, L01.FR.09, L01.FR.10, L01.FR.12, L01.FR.15, L01.FR.16,
   L01.FR.20, L01.FR.21, L01.FR.23]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key
irreversible: it installs firmware

main:
  - let: {update: "{{ new_id() }}", due: "{{ now() + values.install_offset }}"}
  - step: 1-2
    send: UpdateFirmware
    with: {requestId: "{{ update }}", firmware: "{{ firmware(installDateTime=due) }}"}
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
  - when: now() > due - timeouts.tolerance
    give_up: The download lasted until the installation was due. Raise values.install_offset.
  - step: 9-10
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [InstallScheduled]}
  - step: 14
    absent: FirmwareStatusNotification
    where: {status: {not: InstallScheduled}}
    during: "{{ due - now() - timeouts.tolerance }}"
  - step: 11-23
    use: FirmwareInstalled
    with: {update: "{{ update }}", after: [InstallScheduled]}
