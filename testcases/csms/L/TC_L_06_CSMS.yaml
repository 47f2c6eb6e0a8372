id: TC_L_06_CSMS
name: Secure Firmware Update - InvalidSignature
purpose: A CSMS copes with firmware whose signature the station finds invalid.
source: {edition: 2025-12-03, page: 808}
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
    with: {status: Downloaded, requestId: "{{ update.requestId }}"}
  - step: 7-8
    send: FirmwareStatusNotification
    with: {status: InvalidSignature, requestId: "{{ update.requestId }}"}
  - step: 9-10
    send: SecurityEventNotification
    with: {type: InvalidFirmwareSignature}
