id: TC_019_2_CSMS
name: Retrieve specific configuration key
purpose: The central system can read one configuration key.
source: {edition: "2024-04", page: 114}
profile: core
main:
  - request: GetConfiguration
    with: {key: [SupportedFeatureProfiles]}
  - step: 1-2
    expect: GetConfiguration
    where: {key: {contains: SupportedFeatureProfiles}}
    check:
      key: {count: 1}
