id: TC_L_10_CS
name: Secure Firmware Update - AcceptedCanceled
purpose: A station drops a running download for a newer update, and installs that one.
source: {edition: 2025-12-03, page: 406}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.10, L01.FR.20, L01.FR.24]
certification:
  profile: core
  when: feature("C-60")
prerequisites:
  applies:
    - that: feature("C-60")
      says: the station can cancel a firmware update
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
      status: AcceptedCanceled
  # The cancelled update may report its failure, before or after the answer. A repeated Downloading may cross step 5.
  - any_order:
      - step: 7-8
        expect: FirmwareStatusNotification
        where: {requestId: {not: "{{ first }}"}}
        within: "{{ values.transfer_time }}"
        check:
          status: Downloading
          requestId: "{{ second }}"
      - step: 6
        expect: FirmwareStatusNotification
        where: {requestId: "{{ first }}"}
        optional: true
        during: "{{ timeouts.tolerance }}"
        check:
          status: {one_of: [DownloadFailed, InstallationFailed, Downloading]}
  - step: 9-10
    use: FirmwareStatus
    with: {update: "{{ second }}", status: [Downloaded], after: [Downloading, DownloadPaused]}
  - step: 11-12
    use: FirmwareStatus
    with: {update: "{{ second }}", status: [SignatureVerified]}
  - step: 13-25
    use: FirmwareInstalled
    with: {update: "{{ second }}"}
