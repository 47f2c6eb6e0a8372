id: TC_061_CSMS
name: Clear Authorization Data in Authorization Cache
purpose: The central system can have the cache cleared.
source: {edition: "2024-04", page: 103}
profile: core
main:
  - request: ClearCache
  - step: 1-2
    expect: ClearCache
    reply: {status: Accepted}
