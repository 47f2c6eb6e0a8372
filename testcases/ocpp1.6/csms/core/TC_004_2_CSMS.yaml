id: TC_004_2_CSMS
name: Regular Charging Session - Identification First - ConnectionTimeOut
purpose: The central system follows an authorization that runs out.
source: {edition: "2024-04", page: 101}
profile: core
before:
  - use: Authorized
main:
  - step: 1-2
    report_status: {is: Preparing}
  - wait: "{{ values.played_connection_timeout }}"
  - step: 3-4
    report_status: {is: Available}
