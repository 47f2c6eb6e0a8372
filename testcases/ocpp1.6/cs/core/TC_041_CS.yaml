id: TC_041_CS
name: Fault Behavior
purpose: A faulted charge point starts no transaction.
source: {edition: "2024-04", page: 45}
profile: core
main:
  - step: 1
    use: SetConnectorFaulted
  - step: 3
    manual: plug_in
  - step: 3
    manual: present_token
    when: values.authorization == "local"
  - step: 3
    send: RemoteStartTransaction
    with: {connectorId: "{{ connector_id }}", idTag: "{{ tags.valid }}"}
    when: values.authorization == "remote"
  - step: 3
    absent: StartTransaction
    since: 1
    during: "{{ values.transaction_duration }}"
  - step: 3
    absent: StatusNotification
    where: {connectorId: "{{ connector_id }}", status: {one_of: [Charging, SuspendedEV, SuspendedEVSE]}}
    since: 1
post:
  - use: StaysIdle
    with: {status: [Faulted]}
