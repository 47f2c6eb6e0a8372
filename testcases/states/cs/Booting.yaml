state: Booting
purpose: The station has accepted a reset, and has not booted yet.
source: {edition: 2023-06-30, page: 297}

main:
  - step: 1-2
    send: Reset
    with: {type: Immediate}
    check:
      status: Accepted
