id: TC_L_21_CSMS
name: Unpublish Firmware - Unpublished
purpose: A CSMS has a local controller stop publishing firmware.
source: {edition: 2025-12-03, page: 823}
use_cases: [L04]

main:
  - request: UnpublishFirmware
    with: {checksum: "{{ firmware_checksum() }}"}
  - step: 1-2
    expect: UnpublishFirmware
    reply: {status: Unpublished}
