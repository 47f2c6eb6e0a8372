state: MonitorsListed
purpose: The station has reported all its monitors, if it has any. They are `monitors`.
configure:
  MonitoringCtrlr.Enabled: {value: true, if: writable}

main:
  - let: {request_id: "{{ new_id() }}", asked_at: "{{ now() }}"}
  - send: GetMonitoringReport
    with: {requestId: "{{ request_id }}"}
    check:
      status: {one_of: [Accepted, EmptyResultSet]}
    save: answer
  - when: answer.status == "Accepted"
    use: MonitoringReportReceived
    with: {request_id: "{{ request_id }}", asked_at: "{{ asked_at }}"}
    save: report
  - let: {monitors: "{{ report.monitors or [] }}"}
