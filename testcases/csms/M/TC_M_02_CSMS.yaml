id: TC_M_02_CSMS
name: Install CA certificate - ManufacturerRootCertificate
purpose: A CSMS installs a manufacturer root certificate.
source: {edition: 2025-12-03, page: 827}
use_cases: [M05]
requirements: [M05.FR.01]
certification: {profile: core}

main:
  - step: 1
    use: CertificateInstalled
    with: {type: ManufacturerRootCertificate}
