id: TC_L_10_CSMS
name: Secure Firmware Update - AcceptedCanceled
purpose: A CSMS replaces a running firmware update by a new one.
source: {edition: 2025-12-03, page: 813}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.11, L01.FR.24]
certification: {profile: core}

main:
  - let: {offer: "{{ firmware(installDateTime=null) }}"}
  - request: UpdateFirmware
    with: {requestId: "{{ new_id() }}", firmware: "{{ offer }}"}
  - step: 1-2
    expect: UpdateFirmware
    reply: {status: Accepted}
    save: update
  - step: 3-4
    send: FirmwareStatusNotification
    with: {status: Downloading, requestId: "{{ update.requestId }}"}
  - request: UpdateFirmware
    with: {requestId: "{{ new_id() }}", firmware: "{{ offer }}"}
  - step: 5-6
    expect: UpdateFirmware
    reply: {status: AcceptedCanceled}
    save: second
  - step: 7-8
    send: FirmwareStatusNotification
    with: {status: Downloading, requestId: "{{ second.requestId }}"}
  - step: 9-10
    send: FirmwareStatusNotification
    with: {status: Downloaded, requestId: "{{ second.requestId }}"}
  - step: 11-12
    send: FirmwareStatusNotification
    with: {status: SignatureVerified, requestId: "{{ second.requestId }}"}
  - step: 13-14
    send: FirmwareStatusNotification
    with: {status: Installing, requestId: "{{ second.requestId }}"}
  - step: 15-16
    send: FirmwareStatusNotification
    with: {status: InstallRebooting, requestId: "{{ second.requestId }}"}
  - step: 17
    use: Connected
  - step: 17-18
    send: BootNotification
    with: {reason: FirmwareUpdate}
    check:
      status: Accepted
  - step: 19-20
    report_status: {of: all_connectors, is: Available}
  - step: 21-22
    send: FirmwareStatusNotification
    with: {status: Installed, requestId: "{{ second.requestId }}"}
