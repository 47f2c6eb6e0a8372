id: TC_L_05_CS
name: Secure Firmware Update - InvalidCertificate
purpose: A station refuses an update whose signing certificate it cannot trust, and raises a security event.
source: {edition: 2025-12-03, page: 398}
use_cases: [L01]
requirements: [L01.FR.01, L01.FR.02, L01.FR.10, L01.FR.20, L01.FR.21, L01.FR.22]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_firmware()
      says: files.firmware names an image, with files.signature or files.signing_key

main:
  # Part 6 calls the invalid certificate a trusted one. By L01.FR.22 it is invalid when no installed root issued it.
  - step: 1-2
    send: UpdateFirmware
    with:
      requestId: "{{ new_id() }}"
      firmware: "{{ firmware(signingCertificate=firmware_certificate('untrusted')) }}"
    check:
      status: {one_of: [InvalidCertificate, RevokedCertificate]}
  - step: 3-4
    expect: SecurityEventNotification
    where: {type: InvalidFirmwareSigningCertificate}

post:
  - use: UpdateStopped
    requirement: L01.FR.21
  - assert: not file_server_was_reached()
    requirement: L01.FR.21
    says: the station does not fetch the image of an update that it has refused
    proved_by: firmware-refused-and-fetched
