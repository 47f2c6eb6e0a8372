id: TC_086_CS
name: TLS - server-side certificate - Valid certificate
purpose: A charge point takes a valid server certificate, offers the required cipher suites, and boots over TLS.
source: {edition: "2024-04", page: 88}
profile: security
prerequisites:
  needs:
    - that: link.security_profile > 1
      says: the charge point is on security profile 2 or 3
    - that: link.security_profile == 3 or authorization_key() != null
      says: station.password has 16 to 20 bytes, as text or in hexadecimal digits

before:
  - use: Resetting

main:
  - step: 1-6
    use: SecureConnectionMade
  # Step 5: on security profile 2, the endpoint accepts only the identity of the URL with the configured password.
  - step: 7-8
    expect: BootNotification
  - step: 9-10
    use: StatusesAfterBoot
