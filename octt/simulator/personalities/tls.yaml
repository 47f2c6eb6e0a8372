description: An AC station on security profile 2, with TLS 1.2 and the RSA cipher suites only.
like: ac
variables:
  EVSE.SupplyPhases: {value: "1"}
  Connector.SupplyPhases: {value: "1"}
  SmartChargingCtrlr.RateUnit: {value: A}
  ReservationCtrlr.Available: null
  ReservationCtrlr.Enabled: null
  ReservationCtrlr.NonEvseSpecific: null
  SecurityCtrlr.SecurityProfile: {value: "2"}
  SecurityCtrlr.AllowCSMSTLSWildcards: {value: "true", type: boolean}
  SecurityCtrlr.CertSigningWaitMinimum: null
  SecurityCtrlr.CertSigningRepeatTimes: null
  DisplayMessageCtrlr.SupportedFormats: {value: "URI"}
  DisplayMessageCtrlr.SupportedPriorities: {value: "AlwaysFront"}
features: {AQ-1: false, C-47: false, C-61: false}
traits: {tls: rsa, hash_algorithm: SHA512, password_needs_reboot: true, reboots_for_priority: true}
