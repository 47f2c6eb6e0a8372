id: TC_M_01_CSMS
name: Install CA certificate - CSMSRootCertificate
purpose: A CSMS installs a CSMS root certificate.
source: {edition: 2025-12-03, page: 826}
use_cases: [M05]
requirements: [M05.FR.01]
certification: {profile: core}

main:
  - step: 1
    use: CertificateInstalled
    with: {type: CSMSRootCertificate}
