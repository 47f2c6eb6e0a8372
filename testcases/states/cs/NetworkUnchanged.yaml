state: NetworkUnchanged
purpose: A station that has refused a network profile or a priority does not act on it.
params:
  security_profile: null  # as before the request
  priority: null

main:
  - absent: Connection
    where: {endpoint: "{{ link.other_endpoint }}"}
    during: "{{ values.follow_up_wait }}"
    proved_by: uses-refused-profile
  - send: GetVariables
    with: {getVariableData: ["{{ ref('SecurityCtrlr.SecurityProfile') }}"]}
    check:
      getVariableResult[0].attributeValue: "{{ security_profile }}"
  - when: priority
    send: GetVariables
    with: {getVariableData: ["{{ ref('OCPPCommCtrlr.NetworkConfigurationPriority') }}"]}
    check:
      getVariableResult[0].attributeValue:
        holds: split(value) == priority
        says: "{{ text(priority) }}"
