description: A small CSMS, with stations on all three security profiles.
system: CSMS
traits:
  values:
    tx_updated_interval: 1
    played_meter_interval: 1
    played_connection_timeout: 1
    played_reconnect_wait: 0.1
    download_offset: 2
    install_offset: 2
