id: TC_021_CSMS
name: Change/set Configuration
purpose: The central system can change a configuration key.
source: {edition: "2024-04", page: 115}
profile: core
main:
  - request: ChangeConfiguration
    with: {key: MeterValueSampleInterval, value: "60"}
  - step: 1-2
    expect: ChangeConfiguration
    where: {key: MeterValueSampleInterval}
    reply: {status: Accepted}
    check:
      value: "60"
