state: ValueRaised
purpose: A monitored number has risen past its upper threshold, or a monitored state has changed.
params:
  of: null  # a result of monitored()
leaves: [ValueLowered]

main:
  - when: of.moved_by == "setting"
    use: ValueSet
    with: {of: "{{ of }}", to: "{{ of.high }}"}
  - when: of.moved_by == "charging"
    use: EnergyTransferStarted
  - when: of.moved_by == "availability"
    use: Unavailable
    with: {level: "{{ of.level }}"}
  - when: of.moved_by == "hand" and of.upper != null
    manual: raise_value
    with: {variable: "{{ of.name }}", above: "{{ of.upper }}"}
  - when: of.moved_by == "hand" and of.upper == null
    manual: change_value
    with: {variable: "{{ of.name }}"}
