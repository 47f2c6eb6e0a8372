id: TC_B_23_CS
name: Reset Charging Station - Unavailable persists reset
purpose: A connector that was made inoperative is still so after a reset.
source: {edition: 2025-12-03, page: 61}
use_cases: [B11]
requirements: [B11.FR.01, B11.FR.02, B11.FR.03, B11.FR.04, B01.FR.03]
certification: {profile: core}

before:
  - use: Unavailable
    with: {level: connector}

main:
  - step: 1-2
    send: Reset
    with: {type: OnIdle}
    check:
      status: Accepted
  - step: 3-4
    expect: BootNotification
    check:
      reason: RemoteReset
    reply: {status: Accepted}
  - step: 5-6
    # Use case B01 (step 4) allows Unavailable first.
    expect_status: {is: Unavailable, others: Available, past: Unavailable}
  # Any station may report Unavailable first after a boot, so only what follows shows that the order has lasted.
  - step: 5
    use: StatusKept
    with: {level: connector, status: Unavailable, during: "{{ timeouts.message }}"}
  - step: 5
    use: StillUnavailable
    with: {level: connector}
