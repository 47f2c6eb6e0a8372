id: TC_L_03_CS
name: Secure Firmware Update - DownloadScheduled
purpose: A station starts a download no sooner than the time that it is given, and then installs the image.
source: {edition: 2025-12-03, page: 395}
use_cases: [L01]
requirements:
  [L01.FR.01, L01.FR.04, L01.FR.05, L01.FR.09, L01.FR.10, L01.FR.12, L01.FR.13, L01.FR.15,
   L01.FR.20, L01.FR.21, L01.FR.23]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key
    - that: values.download_offset > timeouts.tolerance
      says: values.download_offset is greater than timeouts.tolerance
irreversible: it installs firmware

main:
  - let: {update: "{{ new_id() }}", due: "{{ now() + values.download_offset }}"}
  - step: 1-2
    send: UpdateFirmware
    with: {requestId: "{{ update }}", firmware: "{{ firmware(retrieveDateTime=due) }}"}
    check:
      status: Accepted
  - step: 3-4
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [DownloadScheduled]}
  - step: 5
    absent: FirmwareStatusNotification
    where: {status: {not: DownloadScheduled}}
    during: "{{ due - now() - timeouts.tolerance }}"
  - step: 5
    assert: not file_server_was_reached() or now() > due - timeouts.tolerance + 1
    requirement: L01.FR.13
    says: the station does not fetch the image before retrieveDateTime
    proved_by: firmware-dates-ignored
  - step: 5-6
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [Downloading], after: [DownloadScheduled]}
  - step: 7-8
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [Downloaded], after: [Downloading, DownloadPaused]}
  - step: 9-10
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [SignatureVerified]}
  - step: 11-23
    use: FirmwareInstalled
    with: {update: "{{ update }}"}
