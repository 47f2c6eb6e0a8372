description: One fixed cable and no backup supply. It resumes a transaction after a power failure.
like: ac
evses: [[cType2]]
variables:
  UnlockConnectorOnEVSideDisconnect: {value: "false", readonly: true}
  MinimumStatusDuration: null
features: {FixedCable: true, PowerBackup: false}
traits: {resumes_transactions: true, skips_heartbeats: true, needs_reboot: [LocalPreAuthorize]}
