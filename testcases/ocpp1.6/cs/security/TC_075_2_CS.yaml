id: TC_075_2_CS
name: Install a certificate on the Charge Point - CentralSystemRootCertificate
purpose: A charge point installs a central system's root, and lists it.
source: {edition: "2026-02", page: 87}
profile: security
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the charge point supports security profile 2 or 3
  needs:
    - that: var("AdditionalRootCertificateCheck") != true or allows_irreversible()
      says: the run has --allow-irreversible, as under AdditionalRootCertificateCheck the new root replaces the old

before:
  - when: var("AdditionalRootCertificateCheck") == true
    use: CertificateInstalled

main:
  - step: 1-4
    use: RootAdded
    with: {type: CentralSystemRootCertificate, name: "{{ further_root() }}"}
