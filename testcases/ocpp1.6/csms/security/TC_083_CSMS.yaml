id: TC_083_CSMS
name: Upgrade Charge Point Security Profile - Accepted
purpose: The central system moves a charge point up one security profile, and no longer lets it in on the old.
source: {edition: "2026-02", page: 167}
profile: security
prerequisites:
  needs:
    - that: has_station("upgrade")
      says: a charge point on security profile 1 or 2 has an upgrade_url
irreversible: the central system keeps the charge point on the higher security profile

before:
  - use: Admitted
    with: {how: {station: upgrade}}
  - use: Registered
  - let: {old: "{{ played().security_profile }}"}
  - when: old == 1
    use: CertificateInstalled
  - when: old == 2
    use: RenewChargePointCertificate

main:
  - request: ChangeConfiguration
    with: {key: SecurityProfile, value: "{{ old + 1 }}"}
  - step: 1-2
    expect: ChangeConfiguration
    where: {key: SecurityProfile}
    reply: {status: Accepted}
    check:
      value: "{{ old + 1 }}"
  - request: Reset
    with: {type: Hard}
  - step: 3-4
    expect: Reset
    since: 1
    reply: {status: Accepted}
    check:
      type: Hard
  - step: 5-6
    use: Admitted
    with: {how: {security_profile: "{{ old + 1 }}"}}
  - step: 7-10
    use: Registered
  - step: 11
    use: ConnectionTried
    with: {how: {security_profile: "{{ old }}"}}
    save: lower
  - step: 12
    assert: not lower.attempt.accepted
    says: the central system refuses the old security profile
    proved_by: allows-lower-profile
  - step: 13-14
    use: Admitted

post:
  - send: Heartbeat  # shows that the two are connected
