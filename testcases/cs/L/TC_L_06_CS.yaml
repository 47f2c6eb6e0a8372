id: TC_L_06_CS
name: Secure Firmware Update - InvalidSignature
purpose: A station finds that a downloaded image does not match its signature, and raises a security event.
source: {edition: 2025-12-03, page: 399, errata: ["2.12"]}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.03, L01.FR.04, L01.FR.10, L01.FR.20]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key

main:
  - let: {update: "{{ new_id() }}"}
  - step: 1-2
    send: UpdateFirmware
    with: {requestId: "{{ update }}", firmware: "{{ firmware(signature=firmware_signature('invalid')) }}"}
    check:
      status: Accepted
  - step: 3-4
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [Downloading]}
  - step: 5-6
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [Downloaded], after: [Downloading, DownloadPaused]}
  - any_order:
      - step: 7-8
        use: FirmwareStatus
        with: {update: "{{ update }}", status: [InvalidSignature]}
      - step: 9-10
        expect: SecurityEventNotification
        where: {type: InvalidFirmwareSignature}

post:
  - use: UpdateStopped
    requirement: L01.FR.12
