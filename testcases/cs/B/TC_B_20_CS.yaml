id: TC_B_20_CS
name: Reset Charging Station - Without ongoing transaction - OnIdle
purpose: An idle station accepts a reset, boots, and reports every connector.
source: {edition: 2025-12-03, page: 56}
use_cases: [B11]
requirements: [B11.FR.01, B11.FR.03, B11.FR.04, B01.FR.03]
certification: {profile: core}

main:
  - step: 1-2
    send: Reset
    with: {type: OnIdle}
    check:
      status: Accepted
  - step: 3-4
    expect: BootNotification
    reply: {status: Accepted}
  - step: 5-6
    # Use case B01 (step 4) allows Unavailable first.
    expect_status: {of: all_connectors, is: Available, past: Unavailable}

post:
  - use: StatusKept
    with: {level: station, status: Available}
