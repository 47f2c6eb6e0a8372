id: TC_L_11_CS
name: Secure Firmware Update - Unable to cancel
purpose: A station that cannot cancel an update rejects a second one, and finishes the first.
source: {edition: 2025-12-03, page: 409}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.10, L01.FR.20, L01.FR.27]
certification:
  profile: core
  when: not feature("C-60")
prerequisites:
  applies:
    - that: not feature("C-60")
      says: the station cannot cancel a firmware update
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key
irreversible: it installs firmware

main:
  - let: {first: "{{ new_id() }}", second: "{{ new_id() }}"}
  - step: 1-2
    send: UpdateFirmware
    with: {requestId: "{{ first }}", firmware: "{{ firmware(location=firmware_url('slow')) }}"}
    check:
      status: Accepted
  - step: 3-4
    use: FirmwareStatus
    with: {update: "{{ first }}", status: [Downloading]}
  - step: 5-6
    send: UpdateFirmware
    with: {requestId: "{{ second }}", firmware: "{{ firmware() }}"}
    check:
      status: Rejected
  - step: 7-8
    use: FirmwareStatus
    with: {update: "{{ first }}", status: [Downloaded], after: [Downloading, DownloadPaused]}
  - step: 9-10
    use: FirmwareStatus
    with: {update: "{{ first }}", status: [SignatureVerified]}
  - step: 11-23
    use: FirmwareInstalled
    with: {update: "{{ first }}"}
