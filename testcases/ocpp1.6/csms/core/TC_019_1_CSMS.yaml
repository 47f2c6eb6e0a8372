id: TC_019_1_CSMS
name: Retrieve all configuration keys
purpose: The central system can read all configuration keys.
source: {edition: "2024-04", page: 113}
profile: core
main:
  - request: GetConfiguration
  - step: 1-2
    expect: GetConfiguration
    where: {key: {count: 0}}
