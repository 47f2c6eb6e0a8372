state: Registered
purpose: On the connection that it has, the played charge point has booted and has reported its connectors.

main:
  - send: BootNotification
    check:
      status: Accepted
  - use: ConnectorsReported
