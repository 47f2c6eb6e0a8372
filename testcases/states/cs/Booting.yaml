state: Booting
purpose: The station has accepted a reset, and has not booted yet.
source: {edition: 2025-12-03, page: 584}

main:
  - step: 1-2
    send: Reset
    with: {type: Immediate}
    check:
      status: Accepted
