id: TC_040_1_CSMS
name: Configuration keys
purpose: The central system copes with a key that is not supported.
source: {edition: "2024-04", page: 124}
profile: core
main:
  - request: ChangeConfiguration
    with: {key: Testing, value: "true"}
  - step: 1-2
    expect: ChangeConfiguration
    reply: {status: NotSupported}
post:
  - send: Heartbeat
