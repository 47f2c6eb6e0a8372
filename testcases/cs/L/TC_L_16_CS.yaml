id: TC_L_16_CS
name: Secure Firmware Update - Able to update firmware with ongoing transaction
purpose: A station installs and activates an image while a transaction goes on.
source: {edition: 2025-12-03, page: 426}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.06, L01.FR.10, L01.FR.20]
certification:
  profile: core
  when: feature("C-43")
prerequisites:
  applies:
    - that: feature("C-43")
      says: the station can update its firmware during a transaction
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key
irreversible: it installs firmware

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
    with: {update: "{{ update }}", status: [Installing]}
  # Part 6 frees the order of steps 12 to 15 in every other case of the block, and Part 2 sets none.
  - any_order:
      - step: 11
        expect: Connection
        where: {accepted: true}
        within: "{{ values.install_time }}"
        proved_by: firmware-without-reconnect
        save: reconnection
      - step: 12-13
        use: FirmwareStatus
        with: {update: "{{ update }}", status: [Installed], within: "{{ values.install_time }}"}
        save: ended
      - step: 14-15
        expect: SecurityEventNotification
        where: {type: FirmwareUpdated}
  # L01.FR.28 allows the other order, which Part 6 does not provide for.
  - step: 12
    assert: arrived(ended.reports[0]) >= arrived(reconnection)
    says: the station reconnects before it reports Installed
    warn: true
    proved_by: firmware-installed-before-reboot
  # The update may not end the transaction (L01.FR.06).
  - step: 12
    absent: TransactionEvent
    requirement: L01.FR.06
    since: 1
    where: {eventType: Ended}
    during: "{{ values.follow_up_wait }}"
