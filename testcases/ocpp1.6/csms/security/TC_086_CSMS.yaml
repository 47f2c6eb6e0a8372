id: TC_086_CSMS
name: TLS - server-side certificate - Valid certificate
purpose: The central system offers the required cipher suites, each with a sound server certificate.
source: {edition: "2026-02", page: 170}
profile: security
prerequisites:
  needs:
    - that: has_station("tls")
      says: a charge point is configured on security profile 2 or 3

main:
  - step: 1-4
    use: SuitesTried
    with: {judges_certificate: true}
  - step: 5-6
    use: Admitted
  - step: 7-10
    use: Registered
