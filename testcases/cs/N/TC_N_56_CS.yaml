id: TC_N_56_CS
name: Alert Event - Delta value NOT numeric exceeded
purpose: A Delta monitor reports any change of a variable that is not a number.
source: {edition: 2025-12-03, page: 527}
use_cases: [N07]
requirements: [N07.FR.06, N07.FR.07, N07.FR.18, N07.FR.19]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      state: "{{ monitored('state') }}"
  - use: MonitorsCleared
    with: {of: "{{ [state] }}", severities: [5]}
  - use: MonitorSet
    with: {like: "{{ monitor(state, severity=5) }}"}
    save: delta
  - use: MonitoringLevelSet

main:
  - let: {seen: "{{ len(events_of(delta.installed)) }}"}  # only an event after the change counts
  - use: ValueRaised
    with: {of: "{{ state }}"}
  - step: 1-2
    use: MonitorFired
    with:
      of: "{{ delta.installed }}"
      seen: "{{ seen }}"
      trigger: Delta
  - step: 1
    use: MonitorFired
    requirement: N07.FR.19
    with:
      of: "{{ delta.installed }}"
      seen: "{{ seen }}"
      trigger: Delta
      to: "{{ 'Unavailable' if state.moved_by == 'availability' else null }}"
