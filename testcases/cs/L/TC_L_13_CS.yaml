id: TC_L_13_CS
name: >-
  Secure Firmware Update - Unable to download/install firmware with ongoing transaction -
  AllowNewSessionsPendingFirmwareUpdate is false
purpose: A station blocks its free connectors while an update waits, and downloads when the transaction has ended.
source: {edition: 2025-12-03, page: 415}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.06, L01.FR.07, L01.FR.10, L01.FR.20]
certification:
  profile: core
  when: not feature("C-43") and not feature("AQ-7")
prerequisites:
  applies:
    - that: not feature("C-43") and not feature("AQ-7")
      says: the station cannot download firmware during a transaction
    - that: >-
        not implemented("ChargingStation.AllowNewSessionsPendingFirmwareUpdate")
        or supports("ChargingStation.AllowNewSessionsPendingFirmwareUpdate", false)
      says: AllowNewSessionsPendingFirmwareUpdate can be false, or is absent, which means the same (L01.FR.07)
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key
irreversible: it installs firmware

configure:
  ChargingStation.AllowNewSessionsPendingFirmwareUpdate: {value: false, if: implemented}

before:
  - use: EnergyTransferStarted

main:
  - let:
      update: "{{ new_id() }}"
      # L01.FR.07 is about the EVSEs that are not in use.
      free: "{{ [each for each in connectors if each.evse_id != connector.evse_id and status_of(each) == 'Available'] }}"
  - step: 1-2
    send: UpdateFirmware
    with: {requestId: "{{ update }}", firmware: "{{ firmware() }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: FirmwareStatusNotification
    optional: true
    during: "{{ values.transaction_duration }}"
    check:
      status: DownloadScheduled
      requestId: "{{ update }}"
  - step: 5-6
    since: 1
    expect_status: {of: "{{ free }}", is: Unavailable}
  - step: 7
    since: 1
    use: UpdateWaits
    with: {allowed: [DownloadScheduled], during: "{{ values.follow_up_wait }}"}
  - step: 5
    use: StillBlocked
    requirement: L01.FR.07
    with: {blocked: "{{ free }}"}
  - step: 7
    use: SessionLeft
    with: {update_may_report: [DownloadScheduled]}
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
