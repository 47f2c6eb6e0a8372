id: TC_G_02_CS
name: Connector status Notification - Occupied to Available
purpose: A connector is reported Available when the EV is disconnected.
source: {edition: 2025-12-03, page: 256}
use_cases: [G01, N07]
requirements: [G01.FR.01, N07.FR.19]
certification: {profile: core}

before:
  - use: EVConnectedPreSession

main:
  - manual: unplug
  - step: 3-4
    expect_status: {is: Available}

post:
  - use: StatusKept
    with: {level: connector, status: Available}
