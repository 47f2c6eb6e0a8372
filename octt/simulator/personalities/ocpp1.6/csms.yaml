description: A small central system.
system: CSMS
traits:
  values: {judged_heartbeat_interval: 1, played_connection_timeout: 1, played_reconnect_wait: 0.1}
