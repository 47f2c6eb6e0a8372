id: TC_C_38_CSMS
name: Clear Authorization Data in Authorization Cache - Rejected
purpose: A CSMS copes with a station that will not clear its cache.
source: {edition: 2025-12-03, page: 661}
use_cases: [C11]
certification: {profile: core}

main:
  - request: ClearCache
  - step: 1-2
    expect: ClearCache
    reply: {status: Rejected}
