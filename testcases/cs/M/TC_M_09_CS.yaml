id: TC_M_09_CS
name: Install CA certificate - AdditionalRootCertificateCheck - Rejected
purpose: A station that checks new roots refuses one that its old root has not signed.
source: {edition: 2025-12-03, page: 434}
use_cases: [M05]
requirements: [M05.FR.10, M05.FR.11]
certification:
  profile: core
  when: feature("AS-2")
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the station supports security profile 2 or 3

before:
  - let: {was_checking: "{{ replaces_root() }}"}
  - configure:
      SecurityCtrlr.AdditionalRootCertificateCheck: true
  - when: not was_installed(csms_root())
    use: CertificateInstalled
  - use: GetInstalledCertificates
    save: at_first
  # Roots from before the check stay, and so does a fallback until there is a TLS connection (M05.FR.13).
  - when: (not was_checking or link.security_profile == 1) and len(at_first.listed.certificateHashDataChain) > 1
    give_up: The station has more than one CSMS root already. Delete the others.

main:
  - step: 1-2
    send: InstallCertificate
    with: {certificateType: CSMSRootCertificate, certificate: "{{ certificate('other-csms-root') }}"}
    check:
      status: Rejected
  - step: 3-4
    use: GetInstalledCertificates
    save: after
  - step: 4
    verify: after.listed
    check:
      certificateHashDataChain:
        count: 1
        says: the old root as the one entry
        proved_by: installs-refused-root

post:
  - when: link.security_profile > 1
    use: RootDistrusted
    requirement: M05.FR.11
    with: {root: other-csms-root}
