id: TC_B_20_CSMS
name: Reset Charging Station - Without ongoing transaction - OnIdle
purpose: A CSMS resets an idle station, and accepts its boot.
source: {edition: 2025-12-03, page: 644}
use_cases: [B11]
requirements: [B11.FR.04]
certification: {profile: core}

main:
  - request: Reset
    with: {type: OnIdle}
  - step: 1-2
    expect: Reset
    check:
      evseId: absent
    reply: {status: Accepted}
  - step: 3
    use: Connected
  - step: 3-4
    send: BootNotification
    with: {reason: RemoteReset}
    check:
      status: Accepted
  - step: 5-6
    report_status: {of: all_connectors, is: Available}
