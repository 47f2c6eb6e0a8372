id: TC_076_CS
name: Delete a specific certificate from the Charge Point
purpose: A charge point deletes a central system's root, and no longer lists it.
source: {edition: "2026-02", page: 88}
profile: security
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the charge point supports security profile 2 or 3
    - that: var("AdditionalRootCertificateCheck") != true
      says: the charge point can hold a second root, as it may refuse to delete its last (M04.FR.03)

before:
  - use: CertificateInstalled
  # This one is deleted, as the connection may rest on the first.
  - use: CertificateInstalled
    with: {name: other-csms-root}

main:
  - step: 1-2
    send: GetInstalledCertificateIds
    with: {certificateType: CentralSystemRootCertificate}
    save: listed
  - step: 3-4
    send: DeleteCertificate
    with:
      certificateHashData: "{{ hash_data('other-csms-root', listed.certificateHashData[0].hashAlgorithm) }}"
    check:
      status: Accepted
  - step: 5-6
    send: GetInstalledCertificateIds
    with: {certificateType: CentralSystemRootCertificate}
    check:
      certificateHashData:
        - holds: entry_for(value, "other-csms-root") == null
          says: no entry for the deleted root
          proved_by: keeps-deleted-root
        - holds: entry_for(value, csms_root()) != null
          says: still an entry for the root that was not deleted
          requirement: M04.FR.02
