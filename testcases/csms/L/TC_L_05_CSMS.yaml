id: TC_L_05_CSMS
name: Secure Firmware Update - InvalidCertificate
purpose: A CSMS copes with a firmware certificate that the station finds invalid.
source: {edition: 2025-12-03, page: 807}
use_cases: [L01]
requirements: [L01.FR.01]
certification: {profile: core}

main:
  - let: {offer: "{{ firmware(installDateTime=null) }}"}
  - request: UpdateFirmware
    with: {requestId: "{{ new_id() }}", firmware: "{{ offer }}"}
  - step: 1-2
    expect: UpdateFirmware
    reply: {status: InvalidCertificate}
  - step: 3-4
    send: SecurityEventNotification
    with: {type: InvalidFirmwareSigningCertificate}
