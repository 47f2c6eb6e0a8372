state: RootDistrusted
purpose: The station has hung up on a server certificate of a root that it must not have, and is back.
params:
  root: null
  trusted: "{{ csms_root() }}"

before:
  # After the failed attempt, the station could otherwise move on to a CSMS that is not the harness.
  - use: SingleNetworkProfile

main:
  - link: accept
    with: {root: "{{ root }}"}
  - link: drop
  - expect: Connection
    within: "{{ values.long_operation_timeout }}"
    check:
      accepted: {is: false, says: "it hangs up on a certificate of {{ root }}", proved_by: accepts-any-certificate}
    save: attempt
  - link: accept
    with: {root: "{{ trusted }}"}
  - when: not attempt.accepted
    expect: Connection
    where: {accepted: true}
    within: "{{ values.long_operation_timeout }}"
