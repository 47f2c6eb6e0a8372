id: TC_073_CSMS
name: Update Charge Point Password for HTTP Basic Authentication
purpose: The central system changes the key, and lets the charge point in with the new one.
source: {edition: "2026-02", page: 158}
profile: security
prerequisites:
  needs:
    - that: has_station("password")
      says: a charge point with a password is configured on security profile 1 or 2

before:
  - use: Admitted
    with: {how: {station: password}}
  - use: Registered

main:
  - request: ChangeConfiguration
    with: {key: AuthorizationKey, value: "{{ new_password(40) }}"}
  - step: 1-2
    expect: ChangeConfiguration
    where: {key: AuthorizationKey}
    reply: {status: "{{ 'Accepted' if is_authorization_key(message.value) else 'Rejected' }}"}
    check:
      value: {holds: is_authorization_key(value), says: 16 to 20 bytes in hexadecimal digits}
  - step: 3
    use: Admitted

post:
  - when: password_to_restore() != null
    steps:
      - use: ConnectionTried
        with: {how: {password: "{{ password_to_restore() }}"}}
        save: old
      - assert: not old.attempt.accepted
        says: the central system no longer accepts the old key
        requirement: A01.FR.03
        proved_by: keeps-both-keys
      - use: Admitted

cleanup:
  - when: link.connected and is_authorization_key(key_to_restore())
    steps:
      - request: ChangeConfiguration
        with: {key: AuthorizationKey, value: "{{ key_to_restore() }}"}
      - expect: ChangeConfiguration
        where: {key: AuthorizationKey}
        reply: {status: "{{ 'Accepted' if is_authorization_key(message.value) else 'Rejected' }}"}
