id: TC_L_15_CS
name: >-
  Secure Firmware Update - Unable to install and activate firmware with ongoing transaction -
  AllowNewSessionsPendingFirmwareUpdate is false
purpose: A station blocks its free connectors while an image waits, and activates it when the transaction has ended.
source: {edition: 2025-12-03, page: 422}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.06, L01.FR.07, L01.FR.10, L01.FR.20]
certification:
  profile: core
  when: not feature("C-43") and feature("AQ-7")
prerequisites:
  applies:
    - that: not feature("C-43") and feature("AQ-7")
      says: the station can download firmware during a transaction, but not activate it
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
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [Downloading]}
  - step: 5-6
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [Downloaded], after: [Downloading, DownloadPaused]}
  - step: 7-8
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [SignatureVerified]}
  - step: 9-10
    use: FirmwareStatus
    with: {update: "{{ update }}", status: [InstallScheduled, Installing]}
    save: ninth
  - let: {installing: "{{ ninth.reports[0].status == 'Installing' }}"}
  - step: 11-12
    since: 1
    expect_status: {of: "{{ free }}", is: Unavailable}
    within: "{{ values.install_time if installing else 0 }}"  # by L01.FR.33, it may block them once it has installed
  - step: 12a
    when: installing
    wait: "{{ values.install_wait }}"
  - let: {waiting: "{{ ['InstallScheduled', 'Installing'] if installing else ['InstallScheduled'] }}"}
  - step: 13
    since: 1
    use: UpdateWaits
    with: {allowed: "{{ waiting }}", during: "{{ values.follow_up_wait }}"}
  - step: 11
    use: StillBlocked
    requirement: L01.FR.07
    with: {blocked: "{{ free }}"}
  - step: 13
    use: SessionLeft
    with: {update_may_report: "{{ waiting }}"}
  # The update may get ahead of the operator, who is still unplugging.
  - since: 1
    steps:
      - step: 14-26
        use: FirmwareInstalled
        with: {update: "{{ update }}", installing: "{{ installing }}", after: [InstallScheduled]}
