id: TC_L_07_CSMS
name: Secure Firmware Update - DownloadFailed
purpose: A CSMS copes with a firmware download that fails.
source: {edition: 2025-12-03, page: 809}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.11]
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
  - step: 5-6
    send: FirmwareStatusNotification
    with: {status: DownloadFailed, requestId: "{{ update.requestId }}"}
