state: GetConfiguration
purpose: A configuration key has been read.
source: {edition: "2026-02", page: 100}
params:
  key: NumberOfConnectors
main:
  - step: 1-2
    send: GetConfiguration
    with: {key: ["{{ key }}"]}
