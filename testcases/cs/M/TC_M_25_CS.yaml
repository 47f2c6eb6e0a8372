id: TC_M_25_CS
name: Get Charging Station Certificate status - Rejected
purpose: A station carries on when the CSMS cannot give it a certificate's status.
source: {edition: 2025-12-03, page: 450}
use_cases: [M06]
requirements: [M06.FR.04]
certification: {profile: iso-15118}

before:
  - use: Iso15118RootInstalled
  - use: Iso15118RootInstalled
    with: {type: MORootCertificate}
  - use: RenewV2GChargingStationCertificate
    with: {ocsp: false}

main:
  - step: 1-2
    expect: GetCertificateStatus
    since: before
    reply: {status: Failed}

post:
  - send: GetInstalledCertificateIds  # shows that it still answers
    with: {certificateType: [V2GCertificateChain]}
