id: TC_075_2_CSMS
name: Install a certificate on the Charge Point - CentralSystemRootCertificate
purpose: The central system installs a second root of its own, and asks for the list.
source: {edition: "2026-02", page: 160}
profile: security

main:
  - step: 1-2
    use: CertificateInstalled
    with: {type: CentralSystemRootCertificate, name: other-csms-root}
  - step: 3-4
    use: InstalledCertificatesReceived
    with: {type: CentralSystemRootCertificate, name: other-csms-root}
