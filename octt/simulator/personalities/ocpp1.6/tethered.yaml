description: One fixed cable with no local list and no backup supply. It resumes a transaction after a power failure.
like: ac
evses: [[cType2]]
variables:
  UnlockConnectorOnEVSideDisconnect: {value: "false", readonly: true}
  MinimumStatusDuration: null
features: {FixedCable: true, PowerBackup: false}
traits:
  without: [LocalAuthListManagement]
  needs_reboot: [LocalPreAuthorize]
  reports_all_on_reconnect: true
  resumes_transactions: true
  skips_heartbeats: true
