id: TC_040_2_CSMS
name: Configuration keys
purpose: The central system copes with a value that is refused.
source: {edition: "2026-02", page: 134}
profile: core
main:
  - request: ChangeConfiguration
    with: {key: MeterValueSampleInterval, value: "-1"}
  - step: 1-2
    expect: ChangeConfiguration
    where: {key: MeterValueSampleInterval}
    reply: {status: Rejected}
post:
  - send: Heartbeat
