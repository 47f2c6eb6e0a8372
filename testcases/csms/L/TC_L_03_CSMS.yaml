id: TC_L_03_CSMS
name: Secure Firmware Update - DownloadScheduled
purpose: A CSMS schedules the download of firmware, and follows the update.
source: {edition: 2025-12-03, page: 804}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.11, L01.FR.15]
certification:
  profile: core
  when: feature("C-15")

main:
  - let: {offer: "{{ firmware(retrieveDateTime=now() + values.download_offset, installDateTime=null) }}"}
  - request: UpdateFirmware
    with: {requestId: "{{ new_id() }}", firmware: "{{ offer }}"}
  - step: 1-2
    expect: UpdateFirmware
    reply: {status: Accepted}
    save: update
  # An operator who is late may have chosen a later time.
  - when: >-
      arrived(update) >= offer.retrieveDateTime
      and not (update.firmware.retrieveDateTime and time(update.firmware.retrieveDateTime) > arrived(update))
    give_up: The request came after the time that the operator was to ask for. Raise values.download_offset.
  - step: 1
    verify: update
    check:
      firmware.retrieveDateTime: {holds: time(value) > arrived(update), says: a time in the future}
  - when: time(update.firmware.retrieveDateTime) - arrived(update) > values.download_offset + timeouts.operator
    give_up: The CSMS has set a much later time than the operator was to ask for, which the case would have to wait for.
  - step: 3-4
    send: FirmwareStatusNotification
    with: {status: DownloadScheduled, requestId: "{{ update.requestId }}"}
  - wait: "{{ time(update.firmware.retrieveDateTime) - now() }}"
  - step: 5-6
    send: FirmwareStatusNotification
    with: {status: Downloading, requestId: "{{ update.requestId }}"}
  - step: 7-8
    send: FirmwareStatusNotification
    with: {status: Downloaded, requestId: "{{ update.requestId }}"}
  - step: 9-10
    send: FirmwareStatusNotification
    with: {status: SignatureVerified, requestId: "{{ update.requestId }}"}
  - step: 11-12
    send: FirmwareStatusNotification
    with: {status: Installing, requestId: "{{ update.requestId }}"}
  - step: 13-14
    send: FirmwareStatusNotification
    with: {status: InstallRebooting, requestId: "{{ update.requestId }}"}
  - step: 15
    use: Connected
  - step: 15-16
    send: BootNotification
    with: {reason: FirmwareUpdate}
    check:
      status: Accepted
  - step: 17-18
    report_status: {of: all_connectors, is: Available}
  - step: 19-20
    send: FirmwareStatusNotification
    with: {status: Installed, requestId: "{{ update.requestId }}"}
