id: TC_L_23_CSMS
name: Unpublish Firmware - Download Ongoing
purpose: A CSMS copes when the firmware that it wants unpublished is being downloaded.
source: {edition: 2025-12-03, page: 825}
use_cases: [L04]

main:
  - request: UnpublishFirmware
    with: {checksum: "{{ firmware_checksum() }}"}
  - step: 1-2
    expect: UnpublishFirmware
    reply: {status: DownloadOngoing}
