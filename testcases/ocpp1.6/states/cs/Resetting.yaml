state: Resetting
purpose: The charge point has accepted a hard reset.

main:
  - send: Reset
    with: {type: Hard}
    check:
      status: Accepted
