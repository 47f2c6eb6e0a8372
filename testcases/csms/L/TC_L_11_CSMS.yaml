id: TC_L_11_CSMS
name: Secure Firmware Update - Unable to cancel
purpose: A CSMS follows the first firmware update when the station rejects a second.
source: {edition: 2025-12-03, page: 815}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.11, L01.FR.27]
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
    reply: {status: Rejected}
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
