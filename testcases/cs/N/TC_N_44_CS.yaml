id: TC_N_44_CS
name: Clear Monitoring - Rejected
purpose: A station does not clear a hard-wired monitor.
source: {edition: 2025-12-03, page: 517}
use_cases: [N06]
requirements: [N06.FR.03]
certification:
  profile: core
  when: feature("DM-0") and feature("AQ-5")

before:
  # A report does not say which monitors are hard-wired: they are those that this base leaves.
  - use: MonitoringBaseSet
    with: {base: HardWiredOnly}
  - use: MonitorsListed
    save: hard_wired
  - when: not hard_wired.monitors
    give_up: The station reports no hard-wired monitor. If it has none, declare "AQ-5" as false under [features].

main:
  - step: 1-2
    send: ClearVariableMonitoring
    with: {id: ["{{ hard_wired.monitors[0].id }}"]}
    check:
      clearMonitoringResult[0].status: Rejected

post:
  - use: MonitorsListed
    requirement: N06.FR.03
