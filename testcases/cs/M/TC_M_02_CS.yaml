id: TC_M_02_CS
name: Install CA certificate - ManufacturerRootCertificate
purpose: A station installs a new manufacturer root, and lists it.
source: {edition: 2025-12-03, page: 430}
use_cases: [M05]
requirements: [M05.FR.01, M05.FR.02]
certification: {profile: core}
prerequisites:
  applies:
    - that: values.supports_signed_firmware
      says: the station supports signed firmware updates

main:
  - step: 1
    use: CertificateInstalled
    with: {type: ManufacturerRootCertificate, name: other-manufacturer-root}
  - step: 2
    use: GetInstalledCertificates
    with:
      roots: [{type: ManufacturerRootCertificate, name: other-manufacturer-root}]
