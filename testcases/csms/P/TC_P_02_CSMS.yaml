id: TC_P_02_CSMS
name: Data Transfer to the CSMS - Rejected / Unknown VendorId / Unknown MessageId
purpose: A CSMS declines a data transfer that it does not know.
source: {edition: 2025-12-03, page: 899}
use_cases: [P02]
requirements: [P02.FR.06, P02.FR.07]
certification: {profile: core}

main:
  - step: 1-2
    send: DataTransfer
    with: {vendorId: "{{ values.played_vendor_id }}", messageId: "{{ values.unknown_message_id }}"}
    check:
      status: {one_of: [UnknownVendorId, UnknownMessageId, Rejected]}
