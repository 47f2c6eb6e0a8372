id: TC_M_23_CS
name: Delete a certificate from a Charging Station - Unable to delete the Charging Station Certificate
purpose: A station does not delete its own certificate.
source: {edition: 2025-12-03, page: 448}
use_cases: [M04]
requirements: [M04.FR.01, M04.FR.06]
certification: {profile: advanced-security}
prerequisites:
  needs:
    - that: link.security_profile == 3
      says: the station is on security profile 3
    - that: allows_irreversible() or not keeps_own_certificate()
      says: the run has --allow-irreversible, as the certificate from trusted_roots is replaced for good

before:
  - use: RenewChargingStationCertificate
    save: renewal

main:
  - step: 1
    use: GetInstalledCertificates
    with: {of_any_type: true}
    save: first
  - step: 2-3
    send: DeleteCertificate
    with:
      certificateHashData: "{{ hash_data(renewal.issued, first.listed.certificateHashDataChain[0].certificateHashData.hashAlgorithm) }}"
    check:
      status: {one_of: [NotFound, Failed]}
    save: deletion
  # The rule `security-profile` judges whether it still has its certificate.
  - when: deletion.status != "Accepted"
    use: Reconnected
    requirement: M04.FR.06
  # A station that has failed is not left without a certificate.
  - when: deletion.status == "Accepted"
    use: RenewChargingStationCertificate
