id: TC_073_CS
name: Update Charge Point Password for HTTP Basic Authentication
purpose: A charge point takes a key that is text and one that is binary, and reconnects with each.
source: {edition: "2026-02", page: 85}
profile: security
prerequisites:
  needs:
    - that: link.security_profile < 3
      says: the charge point is on security profile 1 or 2
    - that: authorization_key() != null
      says: station.password has 16 to 20 bytes, as text or in hexadecimal digits

main:
  - step: 1-2
    send: ChangeConfiguration
    with: {key: AuthorizationKey, value: 4F43415F4F4354545F61646D696E5F74657374}
    check:
      status: Accepted
  - step: 3
    use: BackAfterChange
    save: after
  - step: 3
    verify: after.back
    check:
      has_latest_password: {is: true, says: the new key, proved_by: keeps-old-key}
      password_in_hex: {present: false, says: the key's bytes and not its digits, proved_by: takes-key-as-text}
  - step: 4-5
    send: ChangeConfiguration
    with: {key: AuthorizationKey, value: "{{ new_password(40) }}"}
    check:
      status: Accepted
  - step: 6
    use: BackAfterChange
    save: after
  - step: 6
    verify: after.back
    check:
      has_latest_password: {is: true, says: the new key, proved_by: keeps-old-key}
      password_in_hex: {present: false, says: the key's bytes and not its digits, proved_by: takes-key-as-text}

post:
  # The rule `authorization-key` judges whether the key outlasts a reboot.
  - requirement: A01.FR.01
    steps:
      - use: Resetting
      - expect: BootNotification
        within: "{{ timeouts.connect }}"
      - use: StatusesAfterBoot
