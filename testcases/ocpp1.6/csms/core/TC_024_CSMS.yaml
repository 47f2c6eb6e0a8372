id: TC_024_CSMS
name: Start Charging Session Lock Failure
purpose: The central system takes the report of a lock that has failed.
source: {edition: "2024-04", page: 117}
profile: core
before:
  - use: Authorized
main:
  - step: 1-2
    report_status: {is: Preparing}
  - step: 3-4
    send: StatusNotification
    with: {status: Faulted, errorCode: ConnectorLockFailure}
