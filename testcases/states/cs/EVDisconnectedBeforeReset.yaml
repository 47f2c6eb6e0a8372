state: EVDisconnectedBeforeReset
purpose: The EV is disconnected while a reset is scheduled, so its connector may be kept Unavailable.
# Part 6 uses EVDisconnected here, which wants Available. Part 2 leads, and use case B12 (step 3a) closes free EVSEs.

main:
  - use: EVDisconnected
    with: {status: null}
  # A connector that was closed when its transaction ended has nothing new to report.
  - step: 1-2
    when: status_of(connector) != "Unavailable"
    expect_status: {is: [Available, Unavailable]}
