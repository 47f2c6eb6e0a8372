id: TC_N_29_CS
name: Get Customer Information - Not Accepted
purpose: A station calls a request to report on no customer invalid.
source: {edition: 2025-12-03, page: 494}
use_cases: [N09]
requirements: [N09.FR.03]

main:
  # Part 6 wants a station that cannot process the request, which answers Rejected (N09.FR.03).
  # Invalid is the answer to a request that names no customer (N09.FR.09).
  - step: 1-2
    send: CustomerInformation
    with: {requestId: "{{ new_id() }}", report: true, clear: false}
    check:
      status: Invalid
