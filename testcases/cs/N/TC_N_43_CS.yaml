id: TC_N_43_CS
name: Set Variable Monitoring - First SetMonitoringData and third SetMonitoringData are valid, but the second contains an out of range value
purpose: A station sets the valid monitors of a request, and refuses the one between them.
source: {edition: 2025-12-03, page: 515}
use_cases: [N04]
certification:
  profile: core
  when: feature("DM-0")

before:
  - let:
      number: "{{ monitored('number') }}"
      upper: "{{ monitor(number, type='UpperThreshold', value=number.upper) }}"
      negative: "{{ monitor(number, value=-1) }}"
      lower: "{{ monitor(number, type='LowerThreshold', value=number.lower) }}"
  - use: MonitorsCleared
    with: {of: "{{ [number] }}", severities: ["{{ values.monitor_severity }}"]}
  # Part 6 has the vendor name the variable. One that the harness chose is no ground for a failure.
  - when: values.monitored_number == null
    use: MonitorsTried
    with: {like: "{{ [upper, lower] }}"}

main:
  - step: 1-2
    send: SetVariableMonitoring
    with: {setMonitoringData: "{{ [upper, negative, lower] }}"}
    check:
      setMonitoringResult:
        - some:
            status: Accepted
            type: UpperThreshold
            statusInfo.reasonCode: {is: NoError, or_absent: true}
        - some:
            status: Rejected
            type: Delta
        - some:
            status: Accepted
            type: LowerThreshold
            statusInfo.reasonCode: {is: NoError, or_absent: true}

post:
  - use: MonitorsListed
    requirement: N04.FR.08
