id: TC_M_20_CS
name: Delete a certificate from a Charging Station - Success
purpose: A station deletes a CSMS root, and no longer lists it.
source: {edition: 2025-12-03, page: 446}
use_cases: [M04]
requirements: [M04.FR.01, M04.FR.02]
certification: {profile: core}
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the station supports security profile 2 or 3
  needs:
    # Such a station has room for one root, and may refuse to delete its last (M04.FR.03).
    - that: not replaces_root() or allows_irreversible() and feature("AQ-1")
      says: under AdditionalRootCertificateCheck, the last root can be deleted (AQ-1) and the run has --allow-irreversible

before:
  # Where there is room for it, a second root is deleted instead of the one that the connection rests on.
  - let: {doomed: "{{ csms_root() if replaces_root() else 'other-csms-root' }}"}
  - when: not was_installed(csms_root())
    use: CertificateInstalled
  - when: not replaces_root()
    use: CertificateInstalled
    with: {name: "{{ doomed }}"}

main:
  - step: 1
    use: GetInstalledCertificates
    with:
      roots: [{type: CSMSRootCertificate, name: "{{ doomed }}"}]
    save: first
  - step: 2-3
    send: DeleteCertificate
    with:
      certificateHashData: "{{ hash_data_in(first.listed.certificateHashDataChain, doomed) }}"
    check:
      status: Accepted
  - step: 4
    send: GetInstalledCertificateIds
    with: {certificateType: [CSMSRootCertificate]}
    check:
      status: "{{ 'NotFound' if len(first.listed.certificateHashDataChain) == 1 else 'Accepted' }}"
      certificateHashDataChain:
        holds: not lists(value, doomed)
        says: no entry for the deleted root
        proved_by: keeps-deleted-root

post:
  - when: link.security_profile > 1 and doomed != csms_root()
    use: RootDistrusted
    requirement: M04.FR.02
    with: {root: "{{ doomed }}"}
