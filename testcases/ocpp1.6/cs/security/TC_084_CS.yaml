id: TC_084_CS
name: Downgrade security profile - Rejected
purpose: A charge point refuses a lower security profile, and keeps the one that it has.
source: {edition: "2026-02", page: 96}
profile: security
prerequisites:
  applies:
    - that: link.security_profile < 3 or var("AllowSecurityProfileDowngrade") != true
      says: the charge point is not set to allow the step from 3 to 2 (A05.FR.10)
  needs:
    - that: link.security_profile > 1
      says: the charge point is on security profile 2 or 3

main:
  - let: {in_use: "{{ link.security_profile }}"}
  - step: 1-2
    send: ChangeConfiguration
    with: {key: SecurityProfile, value: "{{ in_use - 1 }}"}
    check:
      status: Rejected

post:
  - requirement: A05.FR.01
    steps:
      - send: GetConfiguration
        with: {key: [SecurityProfile]}
        check:
          configurationKey[0].value: "{{ in_use }}"
      # The rule `security-profile` judges how it comes back.
      - link: drop
      - use: BackAfterChange
