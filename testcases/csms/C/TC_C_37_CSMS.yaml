id: TC_C_37_CSMS
name: Clear Authorization Data in Authorization Cache - Accepted
purpose: A CSMS has the authorization cache cleared.
source: {edition: 2025-12-03, page: 660}
use_cases: [C11]
certification: {profile: core}

main:
  - request: ClearCache
  - step: 1-2
    expect: ClearCache
    reply: {status: Accepted}
