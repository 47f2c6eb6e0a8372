state: IdTokenKnownOffline
purpose: A token is in the cache and in the local list, as far as the station has them.
params:
  token: "{{ values.valid_idtoken }}"
  info: {status: Accepted}

configure:
  # Otherwise neither is of use offline.
  AuthCtrlr.LocalAuthorizeOffline: {value: true, if: writable}

main:
  - when: feature("C-49")
    use: IdTokenCached
    with: {how: local, token: "{{ token }}", info: "{{ info }}"}
  - when: feature("LA")
    use: IdTokenLocalAuthList
    with: {token: "{{ token }}", info: "{{ info }}"}
