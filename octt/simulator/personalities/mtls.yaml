description: An AC station on security profile 3, with the ECDSA cipher suites and the additional root certificate check.
like: ac
evses: [[sType2], [sType2, sType3]]
variables:
  SmartChargingCtrlr.Enabled: {value: "false"}
  SmartChargingCtrlr.RateUnit: {value: W}
  SecurityCtrlr.SecurityProfile: {value: "3"}
  SecurityCtrlr.AdditionalRootCertificateCheck: {value: "true", type: boolean, mutability: ReadOnly}
traits: {hash_algorithm: SHA384}
