state: StaysCharging
purpose: The transaction goes on for a while, and the connector's status says so throughout.
params:
  status: [Charging, SuspendedEV, SuspendedEVSE]
main:
  - let: {seen: "{{ len(status_reports()) }}"}
  - absent: StopTransaction
    during: "{{ values.transaction_duration }}"
  - absent: StartTransaction
    where: {connectorId: {one_of: "{{ [each.connector_id for each in connectors if each != connector] }}"}}
    when: len(connectors) > 1
    requirement: OCPP 1.6, 4.1
  - verify: status_reports()[seen:-1] + status_reports()[-1:]
    check:
      status: {one_of: "{{ status }}"}
