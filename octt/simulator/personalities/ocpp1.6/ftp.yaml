description: As tethered, but it transfers files by FTP only, and installs firmware without a reboot.
like: tethered
variables:
  SupportedFileTransferProtocols: null
traits: {updates_without_reboot: true}
