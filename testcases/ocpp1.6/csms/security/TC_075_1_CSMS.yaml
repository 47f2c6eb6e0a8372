id: TC_075_1_CSMS
name: Install a certificate on the Charge Point - ManufacturerRootCertificate
purpose: The central system installs a manufacturer's root, and asks for the list.
source: {edition: "2026-02", page: 160}
profile: security

main:
  - step: 1-2
    use: CertificateInstalled
    with: {type: ManufacturerRootCertificate, name: manufacturer-root}
  - step: 3-4
    use: InstalledCertificatesReceived
    with: {type: ManufacturerRootCertificate, name: manufacturer-root}
