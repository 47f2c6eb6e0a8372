id: TC_N_45_CS
name: Alert Event - Delta value exceeded
purpose: A station reports a number that has changed by more than a Delta monitor's value.
source: {edition: 2025-12-03, page: 518}
use_cases: [N07]
requirements: [N07.FR.06, N07.FR.07, N07.FR.18, N07.FR.19]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      number: "{{ monitored('number') }}"
  - use: MonitorsCleared
    with: {of: "{{ [number] }}", severities: [5]}
  - use: MonitorSet
    with: {like: "{{ monitor(number, value=number.delta, severity=5) }}", is_of_number: true}
    save: delta
  - use: MonitoringLevelSet

main:
  - let: {seen: "{{ len(events_of(delta.installed)) }}"}  # only an event after the change counts
  - step: 1
    use: ValueRaised
    with: {of: "{{ number }}"}
  - step: 2-3
    use: MonitorFired
    with:
      of: "{{ delta.installed }}"
      seen: "{{ seen }}"
      trigger: Delta
  - step: 2
    use: MonitorFired
    requirement: N07.FR.18
    with:
      of: "{{ delta.installed }}"
      seen: "{{ seen }}"
      trigger: Delta
      above: "{{ null if number.moved_by == 'charging' else number.upper }}"  # an idle meter need not read 0

cleanup:
  - when: reached("ValueRaised") and number.moved_by == "hand"
    use: ValueLowered
    with: {of: "{{ number }}"}
