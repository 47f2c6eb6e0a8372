id: TC_M_13_CS
name: Retrieve certificates from Charging Station - ManufacturerRootCertificate
purpose: A station lists its manufacturer root.
source: {edition: 2025-12-03, page: 439}
use_cases: [M03]
requirements: [M03.FR.01, M03.FR.03, M03.FR.04]
certification: {profile: core}
prerequisites:
  applies:
    - that: values.supports_signed_firmware
      says: the station supports signed firmware updates

before:
  - use: CertificateInstalled
    with: {type: ManufacturerRootCertificate}

main:
  - step: 1
    use: GetInstalledCertificates
    with:
      roots: [{type: ManufacturerRootCertificate, name: manufacturer-root}]
