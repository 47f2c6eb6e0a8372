state: CacheCleared
purpose: No token that an earlier session left in the authorization cache can decide the case.

main:
  - when: feature("C-49") and var("AuthCacheCtrlr.Enabled") != false
    send: ClearCache
    check:
      status: Accepted
