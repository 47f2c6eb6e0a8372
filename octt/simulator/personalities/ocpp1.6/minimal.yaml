description: One socket, the Core profile, and none of its optional keys.
like: ac
evses: [[sType2]]
variables:
  AllowOfflineTxForUnknownId: null
  AuthorizationCacheEnabled: null
  AuthorizationKey: null
  AuthorizeRemoteTxRequests: {value: "false", readonly: true}
  MinimumStatusDuration: null
  StopTransactionOnEVSideDisconnect: {readonly: true}
features: {PowerBackup: false}
traits:
  without: [FirmwareManagement, LocalAuthListManagement, RemoteTrigger, Reservation, Security, SmartCharging]
  errs_on_bad_value: true
  soft_reset_is_silent: true
  stops_after_hard_reset: true
