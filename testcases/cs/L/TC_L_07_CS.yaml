id: TC_L_07_CS
name: Secure Firmware Update - DownloadFailed
purpose: A station reports that it cannot download an image that does not exist.
source: {edition: 2025-12-03, page: 401, errata: [2026-04]}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.10, L01.FR.20]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key

main:
  - let: {update: "{{ new_id() }}"}
  - step: 1-2
    send: UpdateFirmware
    with: {requestId: "{{ update }}", firmware: "{{ firmware(location=firmware_url('missing')) }}"}
    check:
      status: Accepted
  # Steps 3-4, Downloading, are optional, and may come again with each retry (L01.FR.30).
  - step: 5-6
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [DownloadFailed], after: [Downloading, DownloadPaused]}

post:
  - use: UpdateStopped
    requirement: L01.FR.30
