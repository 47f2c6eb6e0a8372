id: TC_083_CS
name: Upgrade security profile
purpose: A charge point moves up one security profile, and does not come down again.
source: {edition: "2026-02", page: 95}
profile: security
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the charge point supports security profile 2 or 3
  needs:
    - that: link.security_profile < 3
      says: the charge point is on security profile 1 or 2
irreversible: the charge point moves up one security profile

before:
  - let: {higher: "{{ link.security_profile + 1 }}"}
  - when: higher == 2
    use: CertificateInstalled
  - when: higher == 3
    steps:
      - use: RenewChargePointCertificate
      - use: ReturnAwaited

main:
  - step: 1-2
    send: ChangeConfiguration
    with: {key: SecurityProfile, value: "{{ higher }}"}
    check:
      status: {one_of: [Accepted, RebootRequired]}
  - use: ReturnAwaited  # A05.FR.06
  - step: 3-4
    use: Resetting
  - step: 5
    expect: Connection
    where: {accepted: true}
    within: "{{ values.long_operation_timeout }}"
    check:
      security_profile: {is: "{{ higher }}", proved_by: ignores-security-profile}
  - step: 5-6
    expect: BootNotification
    reply: {status: Accepted}
  - step: 7-8
    use: StatusesAfterBoot
  - when: higher == 2
    steps:
      - step: 15
        link: accept
        with: {security_profile: 1}
      - step: 15
        link: drop
      - step: 16
        absent: Connection
        where: {security_profile: 1}
        during: "{{ values.long_operation_timeout }}"
        proved_by: falls-back-to-plain
      - step: 17
        link: accept
        with: {security_profile: 2}
      - step: 18
        expect: Connection
        where: {accepted: true}
        within: "{{ 2 * values.long_operation_timeout }}"  # its back-off has been growing all the while
