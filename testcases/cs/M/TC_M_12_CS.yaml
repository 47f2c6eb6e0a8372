id: TC_M_12_CS
name: Retrieve certificates from Charging Station - CSMSRootCertificate
purpose: A station lists its CSMS root.
source: {edition: 2025-12-03, page: 438}
use_cases: [M03]
requirements: [M03.FR.01, M03.FR.03, M03.FR.04]
certification: {profile: core}
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the station supports security profile 2 or 3

before:
  # A station on TLS has the root, and under AdditionalRootCertificateCheck need not take it again.
  - when: link.security_profile == 1 and not was_installed(csms_root())
    use: CertificateInstalled

main:
  - step: 1
    use: GetInstalledCertificates
