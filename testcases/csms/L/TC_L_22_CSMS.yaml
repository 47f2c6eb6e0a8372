id: TC_L_22_CSMS
name: Unpublish Firmware - NoFirmware
purpose: A CSMS copes when the firmware that it wants unpublished is not there.
source: {edition: 2025-12-03, page: 824}
use_cases: [L04]

main:
  - request: UnpublishFirmware
    with: {checksum: "{{ firmware_checksum() }}"}
  - step: 1-2
    expect: UnpublishFirmware
    reply: {status: NoFirmware}
