id: TC_P_01_CS
name: Data Transfer to the Charging Station - Rejected / Unknown VendorId / Unknown MessageId
purpose: A station turns down a DataTransfer that it does not know.
source: {edition: 2025-12-03, page: 572}
use_cases: [P01]
requirements: [P01.FR.05, P01.FR.06]
certification: {profile: core}

main:
  - step: 1-2
    send: DataTransfer
    with: {vendorId: org.openchargealliance.octt, messageId: "{{ values.unknown_message_id }}"}
    check:
      status: {one_of: [UnknownVendorId, UnknownMessageId, Rejected]}
