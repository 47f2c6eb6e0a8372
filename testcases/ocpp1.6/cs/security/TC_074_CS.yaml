id: TC_074_CS
name: Update Charge Point Certificate by request of Central System
purpose: A charge point renews its certificate when asked, and reconnects with it.
source: {edition: "2026-02", page: 86}
profile: security
prerequisites:
  needs:
    - that: link.security_profile == 3
      says: the charge point is on security profile 3
    - that: allows_irreversible() or not keeps_own_certificate()
      says: the run has --allow-irreversible, as the certificate from trusted_roots may be replaced for good

main:
  - step: 1-6
    use: RenewChargePointCertificate
    save: renewal
  - step: 7
    use: BackAfterChange
    save: after
  - step: 7
    verify: after.back
    check:
      certificate:
        holds: same_certificate(value, renewal.issued)
        says: the new certificate
        proved_by: keeps-old-certificate
