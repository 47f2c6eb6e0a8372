id: TC_N_20_CS
name: Alert Event - Threshold value exceeded
purpose: A station reports a value that passes a threshold, and one that returns.
source: {edition: 2025-12-03, page: 482}
use_cases: [N07]
requirements: [N07.FR.06, N07.FR.07, N07.FR.16, N07.FR.17]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      number: "{{ monitored('number') }}"
  - use: MonitoringBaseSet
  - use: MonitorsCleared
    with: {of: "{{ [number] }}", severities: [5]}
  - use: MonitorSet
    with: {like: "{{ monitor(number, type='UpperThreshold', value=number.upper, severity=5) }}", is_of_number: true}
    save: upper
  - use: MonitoringLevelSet

main:
  - step: 1
    use: ValueRaised
    with: {of: "{{ number }}"}
  - let:
      transaction_id: "{{ tx.id if number.moved_by == 'charging' else null }}"
  - step: 2-3
    use: MonitorFired
    with:
      of: "{{ upper.installed }}"
      above: "{{ number.upper }}"
      transaction_id: "{{ transaction_id }}"
      in_full: true
  - let:
      wanted: "{{ monitor(number, type='LowerThreshold', value=number.lower, severity=5) }}"
  - step: 4-5
    send: SetVariableMonitoring
    with: {setMonitoringData: ["{{ wanted }}"]}
    check:
      setMonitoringResult[0].status: Accepted
    save: answer
  - let:
      lower: "{{ monitor(wanted, id=answer.setMonitoringResult[0].id) }}"
      seen: "{{ len(events_of(upper.installed)) }}"
  - step: 6
    use: ValueLowered
    with: {of: "{{ number }}"}
  - step: 7-8
    use: MonitorFired
    with:
      of: "{{ upper.installed }}"
      seen: "{{ seen }}"
      cleared: true
      at_most: "{{ number.upper }}"
      is_custom: true
      transaction_id: "{{ transaction_id }}"
      in_full: true
  - step: 7-8
    use: MonitorFired
    with:
      of: "{{ lower }}"
      below: "{{ number.lower }}"
      is_custom: true
      transaction_id: "{{ transaction_id }}"
      in_full: true

cleanup:
  - when: reached("ValueRaised") and number.moved_by == "hand"
    use: ValueLowered
    with: {of: "{{ number }}"}
