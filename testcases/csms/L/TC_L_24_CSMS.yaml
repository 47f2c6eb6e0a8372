id: TC_L_24_CSMS
name: Publish Firmware - Download failed
purpose: A CSMS takes the news that firmware to be published could not be downloaded.
source: {edition: 2025-12-03, page: 820}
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
    with: {status: DownloadFailed, requestId: "{{ asked.requestId }}"}
