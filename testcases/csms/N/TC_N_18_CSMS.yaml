id: TC_N_18_CSMS
name: Clear Monitoring - Too many elements
purpose: A CSMS splits the clearing of more monitors than a station takes in one request.
source: {edition: 2025-12-03, page: 856}
use_cases: [N06]
requirements: [N06.FR.04]
certification:
  profile: core
  when: feature("DM-0")

main:
  - step: 1-2
    use: MonitoringLimitRead
  - wait: 2  # an automated operator is quicker than a CSMS that stores the limit
  - let: {limit: "{{ int(played_value('MonitoringCtrlr.ItemsPerMessage[ClearVariableMonitoring]')) }}"}
  - request: ClearVariableMonitoring
    with: {id: "{{ [each for each in range(1001, 1002 + limit)] }}"}
  - step: 3-4
    expect: ClearVariableMonitoring
    times: 2
    save: first_two
  - step: 3-4
    expect: ClearVariableMonitoring
    optional: true
    during: 2
    save: further
  # Part 6 lists this validation under step 1.
  - step: 3
    assert: max([len(each.id) for each in first_two + further]) <= limit
    says: no request has more ids than ItemsPerMessage
    proved_by: ignores-items-per-message
  - let: {ids: "{{ [each for request in first_two + further for each in request.id] }}"}
  - step: 3
    assert: len(ids) > limit and any([each not in first_two[0].id for each in ids])
    says: the further requests clear the monitors that did not fit in the first
    proved_by: repeats-first-batch
