id: TC_L_12_CS
name: >-
  Secure Firmware Update - Unable to download/install firmware with ongoing transaction -
  AllowNewSessionsPendingFirmwareUpdate is true
purpose: A station lets a second transaction start while an update waits, and downloads when both have ended.
source: {edition: 2025-12-03, page: 412}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.06, L01.FR.07, L01.FR.10, L01.FR.20]
certification:
  profile: core
  when: feature("C-20") and not feature("C-43") and not feature("AQ-7") and len(evse_ids) > 1
prerequisites:
  applies:
    - that: second_connector != null
      says: the station can run two transactions at a time
    - that: not feature("C-43") and not feature("AQ-7")
      says: the station cannot download firmware during a transaction
    - that: feature("C-20")
      says: the station can allow new sessions while an update is pending
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key
irreversible: it installs firmware

configure:
  ChargingStation.AllowNewSessionsPendingFirmwareUpdate: {value: true, if: implemented}

before:
  - use: EnergyTransferStarted

main:
  - let: {update: "{{ new_id() }}"}
  - step: 1-2
    send: UpdateFirmware
    with: {requestId: "{{ update }}", firmware: "{{ firmware() }}"}
    check:
      status: Accepted
  - step: 3-4
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [DownloadScheduled]}
  - step: 5
    at: "{{ second_connector }}"
    steps:
      - use: Authorized
        with: {token: "{{ values.valid_idtoken2 }}"}
      - use: EnergyTransferStarted
  - step: 6
    use: ParkingBayUnoccupied
  - step: 7
    since: 1
    use: UpdateWaits
    with: {allowed: [DownloadScheduled], during: "{{ values.follow_up_wait }}"}
  - step: 7
    at: "{{ second_connector }}"
    use: SessionLeft
    with: {update_may_report: [DownloadScheduled], token: "{{ values.valid_idtoken2 }}"}
  # The update may get ahead of the operator, who is still unplugging.
  - since: 1
    steps:
      - step: 8-9
        use: FirmwareStatus
        with: {update: "{{ update }}", status: [Downloading], after: [DownloadScheduled]}
      - step: 10-11
        use: FirmwareStatus
        with: {update: "{{ update }}", status: [Downloaded], after: [Downloading, DownloadPaused]}
      - step: 12-13
        use: FirmwareStatus
        with: {update: "{{ update }}", status: [SignatureVerified]}
      - step: 14-26
        use: FirmwareInstalled
        with: {update: "{{ update }}"}
