id: TC_081_CS
name: Secure Firmware Update - Invalid Signature
purpose: A charge point finds that an image does not match its signature, reports it, and installs nothing.
source: {edition: "2026-02", page: 94}
profile: security
prerequisites:
  applies:
    - that: feature("FirmwareManagement")
      says: the charge point has the feature profile FirmwareManagement
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key

main:
  - step: 1-2
    send: SignedUpdateFirmware
    with: {requestId: "{{ new_id() }}", firmware: "{{ firmware(signature=firmware_signature('invalid')) }}"}
    check:
      status: Accepted
  - step: 3-4
    use: SignedFirmwareStatus
    with: {status: Downloading, after: [DownloadScheduled]}
  - step: 5-6
    use: SignedFirmwareStatus
    with: {status: Downloaded, after: [Downloading, DownloadPaused]}
  - any_order:
      - step: 7-8
        use: SignedFirmwareStatus
        with: {status: InvalidSignature, after: [Downloaded]}
      - step: 9-10
        expect: SecurityEventNotification
        where: {type: InvalidFirmwareSignature}

post:
  - use: BackInService
  - absent: SecurityEventNotification
    since: 1
    where: {type: FirmwareUpdated}
