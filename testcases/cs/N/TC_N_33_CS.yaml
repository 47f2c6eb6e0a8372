id: TC_N_33_CS
name: Clear Customer Information - Invalid
purpose: A station calls a request to clear the data of no customer invalid.
source: {edition: 2025-12-03, page: 502}
use_cases: [N10]
requirements: [N10.FR.01, N10.FR.05]

main:
  # Part 6 wants a station that cannot process the request, which answers Rejected (N10.FR.05).
  # Invalid is the answer to a request that names no customer (N09.FR.09).
  - step: 1-2
    send: CustomerInformation
    with: {requestId: "{{ new_id() }}", report: false, clear: true}
    check:
      status: Invalid
