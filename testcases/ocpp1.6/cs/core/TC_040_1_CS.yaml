id: TC_040_1_CS
name: Configuration key - NotSupported
purpose: An unknown key cannot be set.
source: {edition: "2024-04", page: 43}
profile: core
main:
  - step: 1-2
    send: ChangeConfiguration
    with: {key: Testing, value: "true"}
    check:
      status: NotSupported
