description: An 11 kW charge point on security profile 2, with TLS 1.2, the RSA cipher suites, and limits in watts.
like: ac
variables:
  ChargingScheduleAllowedChargingRateUnit: {value: Power}
  SecurityProfile: {value: "2"}
  AllowCentralSystemTLSWildcards: {value: "true"}
traits: {rsa_suites: true, hash_algorithm: SHA512, rated_current: 16, needs_reboot: [SecurityProfile]}
