id: TC_L_19_CSMS
name: Publish Firmware - Invalid Checksum
purpose: A CSMS takes the news that firmware to be published has a wrong checksum.
source: {edition: 2025-12-03, page: 821}
use_cases: [L03]

main:
  - let: {location: "{{ firmware_url() }}"}
  - request: PublishFirmware
    with: {requestId: "{{ new_id() }}", location: "{{ location }}", checksum: "{{ firmware_checksum() }}"}
  - step: 1-2
    expect: PublishFirmware
    check:
      location: "{{ location }}"
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    send: PublishFirmwareStatusNotification
    with: {status: Downloading, requestId: "{{ asked.requestId }}"}
  - step: 5-6
    send: PublishFirmwareStatusNotification
    with: {status: Downloaded, requestId: "{{ asked.requestId }}"}
  - step: 7-8
    send: PublishFirmwareStatusNotification
    with: {status: InvalidChecksum, requestId: "{{ asked.requestId }}"}
