id: TC_L_20_CSMS
name: Publish Firmware - PublishFailed
purpose: A CSMS takes the news that firmware could not be published.
source: {edition: 2025-12-03, page: 822}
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
    with: {status: ChecksumVerified, requestId: "{{ asked.requestId }}"}
  - step: 9-10
    send: PublishFirmwareStatusNotification
    with: {status: PublishFailed, requestId: "{{ asked.requestId }}"}
