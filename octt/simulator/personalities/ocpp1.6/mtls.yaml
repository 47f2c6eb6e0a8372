description: A charge point on security profile 3, with the additional root certificate check.
like: ac
variables:
  SecurityProfile: {value: "3"}
  AdditionalRootCertificateCheck: {value: "true"}
  AllowCentralSystemTLSWildcards: null
traits: {hash_algorithm: SHA384}
