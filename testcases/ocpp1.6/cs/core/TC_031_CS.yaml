id: TC_031_CS
name: Unlock Connector - Unknown Connector
purpose: An unknown connector cannot be unlocked.
source: {edition: "2026-02", page: 38}
profile: core
main:
  - step: 1-2
    send: UnlockConnector
    with: {connectorId: "{{ len(connectors) + 1 }}"}
    check:
      status: NotSupported
