id: TC_042_1_CS
name: Get Local List Version (not supported)
purpose: Without a local list, the version is -1.
source: {edition: "2024-04", page: 45}
profile: core  # it is for a charge point that lacks the other profile
prerequisites:
  applies:
    - that: not feature("LocalAuthListManagement") or supports("LocalAuthListEnabled", false)
      says: it has no local list, or can switch it off
configure:
  LocalAuthListEnabled: {value: false, if: implemented}
main:
  - step: 1-2
    send: GetLocalListVersion
    check:
      listVersion: -1
    or_error: NotSupported
