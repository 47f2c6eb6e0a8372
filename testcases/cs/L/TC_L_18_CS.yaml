id: TC_L_18_CS
name: Secure Firmware Update - Missing firmware signing certificate and signature
purpose: A station refuses an update that is not signed.
source: {edition: 2025-12-03, page: 428}
use_cases: [L01]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key

main:
  - step: 1-2
    send: UpdateFirmware
    with: {requestId: "{{ new_id() }}", firmware: "{{ firmware(signingCertificate=null, signature=null) }}"}
    check:
      status: {one_of: [Rejected, InvalidCertificate]}

post:
  - use: UpdateStopped
    requirement: L01.FR.09
  - assert: not file_server_was_reached()
    requirement: L01.FR.09
    says: the station does not fetch the image of an update that it has refused
    proved_by: firmware-refused-and-fetched
