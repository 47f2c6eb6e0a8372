id: TC_L_14_CS
name: >-
  Secure Firmware Update - Unable to install and activate firmware with ongoing transaction -
  AllowNewSessionsPendingFirmwareUpdate is true
purpose: A station lets a second transaction start while an image waits, and activates it when both have ended.
source: {edition: 2025-12-03, page: 418}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.06, L01.FR.07, L01.FR.10, L01.FR.20]
certification:
  profile: core
  when: feature("C-20") and not feature("C-43") and feature("AQ-7") and len(evse_ids) > 1
prerequisites:
  applies:
    - that: second_connector != null
      says: the station can run two transactions at a time
    - that: not feature("C-43") and feature("AQ-7")
      says: the station can download firmware during a transaction, but not activate it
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
  - step: 11
    at: "{{ second_connector }}"
    steps:
      - use: Authorized
        with: {token: "{{ values.valid_idtoken2 }}"}
      - use: EnergyTransferStarted
  - step: 11a
    when: installing
    wait: "{{ values.install_wait }}"
  - step: 12
    use: ParkingBayUnoccupied
  - let: {waiting: "{{ ['InstallScheduled', 'Installing'] if installing else ['InstallScheduled'] }}"}
  - step: 13
    since: 1
    use: UpdateWaits
    with: {allowed: "{{ waiting }}", during: "{{ values.follow_up_wait }}"}
  - step: 13
    at: "{{ second_connector }}"
    use: SessionLeft
    with: {update_may_report: "{{ waiting }}", token: "{{ values.valid_idtoken2 }}"}
  # The update may get ahead of the operator, who is still unplugging.
  - since: 1
    steps:
      - step: 14-26
        use: FirmwareInstalled
        with: {update: "{{ update }}", installing: "{{ installing }}", after: [InstallScheduled]}
