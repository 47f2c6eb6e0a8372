id: TC_M_22_CS
name: Delete a certificate from a Charging Station - No matching certificate found
purpose: A station says so when it is to delete a certificate that it does not have.
source: {edition: 2025-12-03, page: 447}
use_cases: [M04]
requirements: [M04.FR.01, M04.FR.04]
certification: {profile: core}
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the station supports security profile 2 or 3

before:
  # Step 1 takes a root.
  - when: link.security_profile == 1 and not was_installed(csms_root())
    use: CertificateInstalled

main:
  - step: 1
    use: GetInstalledCertificates
    save: first
  - step: 2-3
    send: DeleteCertificate
    with:
      # By the station's own algorithm (M04.FR.07).
      certificateHashData: "{{ hash_data('unknown-root', first.listed.certificateHashDataChain[0].certificateHashData.hashAlgorithm) }}"
    check:
      status: NotFound
