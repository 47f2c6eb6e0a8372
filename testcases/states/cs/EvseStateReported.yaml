state: EvseStateReported
purpose: A custom report has given the AvailabilityState of EVSE 1, in the form that Part 2 defines.
params:
  criteria: null

main:
  - step: 1-4
    use: Reported
    with:
      criteria: "{{ criteria }}"
      variables: [{component: {name: EVSE, evse: {id: 1}}, variable: {name: AvailabilityState}}]
    save: custom
  - step: 3
    verify: custom.reports
    some:
      reportData: present
  - step: 3
    verify: custom.reports
    where: {reportData: present}
    check:
      reportData:
        each:
          component.name: EVSE
          component.evse.id: 1
          variable.name: AvailabilityState
          variableCharacteristics.dataType: OptionList
          variableCharacteristics.valuesList:
            holds: sorted(split(value or "")) == ["Available", "Faulted", "Occupied", "Reserved", "Unavailable"]
            says: Available, Occupied, Reserved, Unavailable and Faulted, in any order
          variableAttribute:
            each: {mutability: ReadOnly, type: Actual}
