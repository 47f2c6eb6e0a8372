id: TC_064_CSMS
name: Data Transfer to a Central System
purpose: A DataTransfer of an unknown vendor is not accepted.
source: {edition: "2024-04", page: 146}
profile: core
main:
  - step: 1-2
    send: DataTransfer
    with: {vendorId: "{{ values.played_vendor_id }}"}
    check:
      status: {not: Accepted, warn: true}
