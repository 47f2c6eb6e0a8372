description: One fixed cable with no local list, backup supply or security white paper. It resumes a transaction after a power failure.
like: ac
evses: [[cType2]]
variables:
  UnlockConnectorOnEVSideDisconnect: {value: "false", readonly: true}
  MinimumStatusDuration: null
features: {FixedCable: true, PowerBackup: false, UnsignedFirmware: true}
traits:
  without: [LocalAuthListManagement, Security]
  errs_on_bad_profile: true
  repeats_schedule_start: true
  needs_reboot: [LocalPreAuthorize]
  reports_all_on_reconnect: true
  resumes_transactions: true
  skips_heartbeats: true
