state: ValueSet
purpose: The harness has given a monitored variable another value. The clean-up puts it back.
params:
  of: null  # a result of monitored()
  to: null

main:
  - send: SetVariables
    with:
      setVariableData: [{component: "{{ of.component }}", variable: "{{ of.variable }}", attributeValue: "{{ to }}"}]
    save: answer
  - when: answer.setVariableResult[0].attributeStatus != "Accepted"
    give_up: >-
      Setting {{ of.name }} to {{ to }} got {{ answer.setVariableResult[0].attributeStatus }}. Name a variable that can
      be moved as values.monitored_number or values.monitored_state.
