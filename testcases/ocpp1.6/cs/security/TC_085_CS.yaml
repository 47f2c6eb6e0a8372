id: TC_085_CS
name: Basic Authentication - Valid username/password combination
purpose: A charge point presents its identity and the bytes of its key when it connects.
source: {edition: "2026-02", page: 97}
profile: security
prerequisites:
  needs:
    - that: link.security_profile < 3
      says: the charge point is on security profile 1 or 2
    - that: authorization_key() != null
      says: station.password has 16 to 20 bytes, as text or in hexadecimal digits

before:
  - use: Resetting

main:
  # The endpoint takes only Basic with the identity of the URL and the configured password.
  - step: 1-2
    expect: Connection
    where: {credentials: present}  # it got as far as HTTP
    within: "{{ timeouts.connect }}"
    check:
      credentials: {is: configured, proved_by: forgets-password-after-reset}
    save: attempt
  - step: 1
    assert: attempt.accepted and not attempt.password_in_hex
    says: "the header has its identity and the password itself, not its hexadecimal digits. {{ attempt.reason or '' }}"
    proved_by: forgets-password-after-reset
  - step: 3-4
    expect: BootNotification
  - step: 5-6
    use: StatusesAfterBoot
