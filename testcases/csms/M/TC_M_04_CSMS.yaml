id: TC_M_04_CSMS
name: Install CA certificate - MORootCertificate
purpose: A CSMS installs an MO root certificate.
source: {edition: 2025-12-03, page: 829}
use_cases: [M05]
requirements: [M05.FR.01]
certification: {profile: iso-15118}

main:
  - step: 1
    use: CertificateInstalled
    with: {type: MORootCertificate, root: "{{ iso15118_root('MORootCertificate') }}"}
