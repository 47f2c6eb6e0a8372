description: An AC charge point with two sockets, a cache, a local list and a backup supply, on security profile 1.
evses: [[sType2], [sType2]]
features: {FixedCable: false, PowerBackup: true, UnsignedFirmware: false}
traits:
  values: {ev_connection_timeout: 10, reaction_time: 0.2, install_time: 6}
