id: TC_M_03_CSMS
name: Install CA certificate - V2GRootCertificate
purpose: A CSMS installs a V2G root certificate.
source: {edition: 2025-12-03, page: 828}
use_cases: [M05]
requirements: [M05.FR.01]
certification: {profile: iso-15118}

main:
  - step: 1
    use: CertificateInstalled
    with: {type: V2GRootCertificate, root: "{{ iso15118_root('V2GRootCertificate') }}"}
