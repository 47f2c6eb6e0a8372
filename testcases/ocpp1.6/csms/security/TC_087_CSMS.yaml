id: TC_087_CSMS
name: TLS - Client-side certificate - valid certificate
purpose: The central system lets a charge point in by its client certificate, and offers the required cipher suites.
source: {edition: "2026-02", page: 171}
profile: security
prerequisites:
  needs:
    - that: has_station("client_certificate")
      says: a charge point is configured on security profile 3

main:
  - step: 1-4
    use: SuitesTried
    with: {station: client_certificate}
  - step: 5-6
    use: Admitted
  - step: 7-10
    use: Registered
