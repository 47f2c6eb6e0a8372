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
  - step: 3
    absent: StartTransaction
    since: 1
    during: "{{ values.transaction_duration }}"
post:
  - use: StaysIdle
    with: {status: [Faulted]}
