state: ConnectorsReported
purpose: The played charge point has reported a status for connector 0 and for every connector.
params:
  status: Available

main:
  - report_status: {is: "{{ status }}", of: "{{ charge_point }}"}
  - report_status: {is: "{{ status }}", of: all_connectors}
