id: TC_075_1_CS
name: Install a certificate on the Charge Point - ManufacturerRootCertificate
purpose: A charge point installs a manufacturer's root, and lists it.
source: {edition: "2026-02", page: 87}
profile: security
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the charge point supports security profile 2 or 3

main:
  - step: 1-4
    use: RootAdded
    with: {type: ManufacturerRootCertificate, name: other-manufacturer-root}
