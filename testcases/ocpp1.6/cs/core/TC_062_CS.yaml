id: TC_062_CS
name: Data Transfer to a Charge Point
purpose: A DataTransfer of an unknown vendor is not accepted.
source: {edition: "2024-04", page: 77}
profile: core
main:
  - step: 1-2
    send: DataTransfer
    with: {vendorId: "{{ values.played_vendor_id }}"}
    check:
      status: {not: Accepted, warn: true}
