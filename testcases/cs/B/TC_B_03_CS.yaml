id: TC_B_03_CS
name: Cold Boot Charging Station - Rejected
purpose: A rejected station keeps silent for the interval it was given, then boots again.
source: {edition: 2025-12-03, page: 31}
use_cases: [B03]
requirements: [B03.FR.02, B03.FR.04, B03.FR.06]
certification: {profile: core}

main:
  - manual: reboot
  - step: 1-2
    expect: BootNotification
    reply: {status: Rejected, interval: "{{ values.heartbeat_interval }}"}
  # The general rules `registration` and `boot-interval` fail any other request, and a boot that comes too early.
  - step: 3-4
    expect: BootNotification
    within: "{{ values.heartbeat_interval }}"
    reply: {status: Accepted, interval: "{{ values.heartbeat_interval }}"}
  - step: 5-6
    # Use case B01 (step 4) allows Unavailable first.
    expect_status: {of: all_connectors, is: Available, past: Unavailable}

post:
  - use: StatusKept
    with: {level: station, status: Available}
