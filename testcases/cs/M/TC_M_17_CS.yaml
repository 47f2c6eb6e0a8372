id: TC_M_17_CS
name: Retrieve certificates from Charging Station - CSMSRootCertificate & ManufacturerRootCertificate
purpose: A station lists the roots of two types that are asked for together.
source: {edition: 2025-12-03, page: 443}
use_cases: [M03]
requirements: [M03.FR.01, M03.FR.03, M03.FR.04]
certification: {profile: core}
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the station supports security profile 2 or 3
    - that: values.supports_signed_firmware
      says: the station supports signed firmware updates

before:
  # A station on TLS has the root, and under AdditionalRootCertificateCheck need not take it again.
  - when: link.security_profile == 1 and not was_installed(csms_root())
    use: CertificateInstalled
  - use: CertificateInstalled
    with: {type: ManufacturerRootCertificate}

main:
  - step: 1
    use: GetInstalledCertificates
    with:
      roots:
        - {type: CSMSRootCertificate, name: "{{ csms_root() }}"}
        - {type: ManufacturerRootCertificate, name: manufacturer-root}
