state: SecureConnectionMade
purpose: After a reset, the charge point has connected over TLS with the required suites. `connection` tells how.

main:
  # The endpoint completes no handshake below TLS 1.2. The general rules judge the attempts that it turns away.
  - expect: Connection
    where: {accepted: true}
    within: "{{ timeouts.connect }}"
    check:
      offered_suites:
        holds: has_required_suites(value)
        says: AES_128_GCM_SHA256 and AES_256_GCM_SHA384, both with TLS_ECDHE_ECDSA or both with TLS_RSA
        proved_by: one-cipher-suite
    save: connection
