id: TC_004_1_CSMS
name: Regular Charging Session - Identification First
purpose: The central system accepts a transaction for which the tag came first.
source: {edition: "2024-04", page: 101}
profile: core
main:
  - step: 1
    use: Charging
