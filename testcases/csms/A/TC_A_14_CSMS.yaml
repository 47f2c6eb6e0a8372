id: TC_A_14_CSMS
name: Update Charging Station Certificate by request of CSMS - Invalid certificate
purpose: A CSMS copes with a station that rejects its new certificate.
source: {edition: 2025-12-03, page: 626}
use_cases: [A02]
certification: {profile: advanced-security}
prerequisites:
  needs:
    - that: has_station("client_certificate")
      says: a station is configured on security profile 3

before:
  - use: Booted
    with: {station: client_certificate}

main:
  - let: {csr: "{{ new_csr(played().serial_number, values.operator_name) }}"}
  - request: TriggerMessage
    with: {requestedMessage: SignChargingStationCertificate}
  - step: 1-2
    expect: TriggerMessage
    where: {requestedMessage: SignChargingStationCertificate}
    reply: {status: Accepted}
  - step: 3-4
    send: SignCertificate
    with: {csr: "{{ csr }}", certificateType: ChargingStationCertificate}
    check:
      status: Accepted
  - step: 5-6
    expect: CertificateSigned
    reply: {status: Rejected}
  - step: 7-8
    send: SecurityEventNotification
    with: {type: InvalidChargingStationCertificate}
