id: TC_N_05_CSMS
name: Set Monitoring Base - success
purpose: A CSMS sets each of the three monitoring bases.
source: {edition: 2025-12-03, page: 851}
use_cases: [N03]
requirements: [N03.FR.03, N03.FR.04, N03.FR.05]
certification:
  profile: core
  when: feature("DM-0")

main:
  - request: SetMonitoringBase
    with: {monitoringBase: All}
  - step: 1-2
    expect: SetMonitoringBase
    check:
      monitoringBase: All
    reply: {status: Accepted}
  - request: SetMonitoringBase
    with: {monitoringBase: FactoryDefault}
  - step: 3-4
    expect: SetMonitoringBase
    check:
      monitoringBase: FactoryDefault
    reply: {status: Accepted}
  - request: SetMonitoringBase
    with: {monitoringBase: HardWiredOnly}
  - step: 5-6
    expect: SetMonitoringBase
    check:
      monitoringBase: HardWiredOnly
    reply: {status: Accepted}
