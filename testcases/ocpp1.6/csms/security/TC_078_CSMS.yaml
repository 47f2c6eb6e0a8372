id: TC_078_CSMS
name: Invalid CentralSystemCertificate Security Event
purpose: The central system copes with a charge point that rejects a root.
source: {edition: "2026-02", page: 163}
profile: security

main:
  - step: 1-2
    use: CertificateInstalled
    with: {status: Rejected}
  - step: 3-4
    send: SecurityEventNotification
    with: {type: InvalidCentralSystemCertificate}
